package io.troymm.backtest;

import io.troymm.api.State;
import io.troymm.simulation.Part;
import java.time.Instant;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A dealer at one row of prices. P&amp;L and cash are since the start, in bp times the model's
 * unit. In a book, the state is the whole book's, and all else is one underlying's.
 *
 * @param time the row's time
 * @param spot the underlying's price, with the markouts so far
 * @param futures the derivative's price, likewise
 * @param carry the carry as it was known then, in bp
 * @param state the positions, and the dealer's estimates of the factors
 * @param bid the first rung's bid, or NaN if it is withdrawn
 * @param ask the first rung's ask, or NaN if it is withdrawn
 * @param cash what trades and financing have brought in; with the positions' value, the P&amp;L
 * @param split the P&amp;L by source
 * @param volatilityForecast the desk's for the underlying, in bp/√day, if it tracks volatility
 * @param underlying its name as an instrument, such as {@code spot} or {@code gold_spot}
 */
public record Mark(
    Instant time,
    double spot,
    double futures,
    double carry,
    State state,
    double bid,
    double ask,
    double cash,
    Map<Part, Double> split,
    OptionalDouble volatilityForecast,
    String underlying) {
  /** Copies the split. */
  public Mark {
    split = Map.copyOf(split);
  }

  /** Creates a mark of the first instrument, with no forecast. */
  public Mark(
      Instant time,
      double spot,
      double futures,
      double carry,
      State state,
      double bid,
      double ask,
      double cash,
      Map<Part, Double> split) {
    this(
        time,
        spot,
        futures,
        carry,
        state,
        bid,
        ask,
        cash,
        split,
        OptionalDouble.empty(),
        state.layout().instruments().get(0));
  }

  /** Returns one part of the P&amp;L. */
  public double pnl(Part part) {
    return split.getOrDefault(part, 0.0);
  }

  /** Returns the P&amp;L. */
  public double pnl() {
    double sum = 0;
    for (Part part : Part.values()) {
      sum += pnl(part);
    }
    return sum;
  }
}
