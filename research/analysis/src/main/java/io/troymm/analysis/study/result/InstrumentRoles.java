package io.troymm.analysis.study.result;

import io.troymm.api.InvalidInputException;
import io.troymm.dynamics.Basis;
import io.troymm.dynamics.Dynamics;
import io.troymm.solver.Model;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Which of a model's instruments and factors play the parts of the paper's spot, futures and EFP.
 *
 * @param quoted the instrument of the first tier of clients
 * @param partner another instrument in which the dealer can come to hold a position
 * @param basis a basis to which the dealer can be exposed
 */
public record InstrumentRoles(int quoted, OptionalInt partner, Optional<Basis> basis) {
  public static InstrumentRoles of(Model model) {
    Dynamics dynamics = model.dynamics();
    List<String> underlyings =
        IntStream.range(0, model.instrumentCount())
            .filter(i -> dynamics.underlying(i) == i)
            .mapToObj(dynamics.instruments()::get)
            .toList();
    if (underlyings.size() > 1) {
      throw new InvalidInputException(
          "a report covers one underlying, and this model has "
              + String.join(", ", underlyings)
              + "; report on each in a file of its own, or use `troy simulate` for the book");
    }
    int quoted = model.flows().get(0).instrument();
    OptionalInt partner =
        IntStream.range(0, model.instrumentCount())
            .filter(i -> i != quoted && isTraded(model, i))
            .findFirst();
    Optional<Basis> basis =
        dynamics.bases().stream()
            .filter(each -> isTraded(model, each.derivative()))
            .min(Comparator.comparing(each -> !isTraded(model, each.underlying())));
    return new InstrumentRoles(quoted, partner, basis);
  }

  /** Returns whether clients or hedges can move the position in an instrument. */
  public static boolean isTraded(Model model, int instrument) {
    return isHedged(model, instrument)
        || model.flows().stream().anyMatch(flow -> flow.instrument() == instrument);
  }

  public static boolean isHedged(Model model, int instrument) {
    return model.hedges().stream().anyMatch(hedge -> hedge.instrument() == instrument);
  }
}
