package io.troymm.solver;

import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Side;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;

/**
 * A class of clients who see one ladder on one instrument.
 *
 * @param name the tier's name, unique in its model
 * @param instrument the instrument quoted
 * @param sizes the sizes quoted, in the instrument's unit and in any order
 * @param bid the clients who sell to the dealer
 * @param ask the clients who buy from the dealer
 */
public record Tier(String name, String instrument, List<Double> sizes, Demand bid, Demand ask) {
  /** Checks that the sizes are positive and distinct, and that each has its rates. */
  public Tier {
    sizes = List.copyOf(sizes);
    for (double size : sizes) {
      Checks.positive("sizes", size);
    }
    if (sizes.isEmpty() || new HashSet<>(sizes).size() < sizes.size()) {
      throw new InvalidInputException(
          "sizes", "is " + sizes + "; it must hold at least one size, and none twice");
    }
    for (Demand demand : List.of(bid, ask)) {
      int rates = demand.arrivalsPerDay().size();
      if (rates != sizes.size()) {
        throw new InvalidInputException(
            "arrivals_per_day",
            "has " + rates + " entries and sizes has " + sizes.size() + "; give one for each size");
      }
    }
  }

  /** Returns a tier whose two sides are alike. */
  public static Tier of(String name, String instrument, double[] sizes, Demand eachSide) {
    return new Tier(name, instrument, Arrays.stream(sizes).boxed().toList(), eachSide, eachSide);
  }

  /** Returns the clients on one side. */
  public Demand demand(Side side) {
    return side == Side.BID ? bid : ask;
  }
}
