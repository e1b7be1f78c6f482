package io.troymm.backtest;

import io.troymm.api.InvalidInputException;
import io.troymm.backtest.CarryTracker.Verdict;
import io.troymm.dynamics.Dynamics;
import io.troymm.marketdata.PriceSeries;
import io.troymm.solver.Model;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Recorded prices made ready to trade on: with the carry as it was known at each row, spikes set
 * aside, and the hours at which the market was open. Nothing at a row depends on a later price.
 * Immutable.
 */
public final class Tape {
  private static final long SHORTEST_BREAK = Duration.ofMinutes(15).toNanos();

  final PriceSeries prices;

  /** A longer gap between rows, in nanoseconds, is a break. */
  final long longestGap;

  /** The first and last rows that are traded; both are accepted. */
  final int first;

  final int last;

  private final long bar;
  private final double[] carries;
  private final double[] financings;
  private final BitSet setAside = new BitSet();
  private final List<Roll> rolls = new ArrayList<>();
  private final Duration openTime;

  private Tape(Model model, PriceSeries prices, CarryMode carry, Instant from) {
    this.prices = prices;
    int history = prices.between(Instant.MIN, from).size();
    bar = prices.typicalStep().toNanos();
    longestGap = Math.max(SHORTEST_BREAK, bar + bar / 2);
    carries = new double[prices.size()];
    financings = new double[prices.size()];
    if (model.instrumentCount() == 2) {
      if (carry == CarryMode.TRACKED) {
        track(new CarryTracker(model), history);
      } else {
        Arrays.fill(carries, model.basisTerms(basisName(model)).carry());
      }
    }
    first = setAside.nextClearBit(history);
    last = setAside.previousClearBit(prices.size() - 1);
    if (first >= last) {
      throw new InvalidInputException(
          "a backtest needs at least two rows of prices, other than spikes, in its date range"
              + (prices.size() == 0
                  ? ""
                  : "; the last price is at " + prices.time(prices.size() - 1)));
    }
    long open = 0;
    for (int row = first; row < last; row++) {
      open += openUntil(row) - prices.epochNanos(row);
    }
    openTime = Duration.ofNanos(open);
  }

  /** Returns a tape that is traded from its first row. */
  public static Tape of(Model model, PriceSeries prices, CarryMode carry) {
    return of(model, prices, carry, Instant.MIN);
  }

  /**
   * Returns a tape that is traded from a given time. Earlier rows warm the filters up.
   *
   * @param model has one underlying, which takes the spot prices, and at most one derivative
   */
  public static Tape of(Model model, PriceSeries prices, CarryMode carry, Instant from) {
    requireTwoLegs(model);
    return new Tape(model, prices, carry, from);
  }

  /** Returns the time of the first row that is traded. */
  public Instant start() {
    return prices.time(first);
  }

  /** Returns the time of the last row, at which positions are marked. */
  public Instant end() {
    return prices.time(last);
  }

  /** Returns the number of rows from the start to the end. */
  public int rows() {
    return last - first + 1;
  }

  /** Returns the time from the start to the end, less the breaks. */
  public Duration openTime() {
    return openTime;
  }

  /** Returns the number of rows since the start that were spikes, or a roll not yet confirmed. */
  public int rowsSetAside() {
    return setAside.get(first, prices.size()).cardinality();
  }

  /** Returns the rolls that were confirmed since the start. */
  public List<Roll> rolls() {
    return List.copyOf(rolls);
  }

  static void requireTwoLegs(Model model) {
    Dynamics dynamics = model.dynamics();
    if (model.instrumentCount() > 2 || dynamics.underlying(model.instrumentCount() - 1) != 0) {
      throw new InvalidInputException(
          "a backtest has the prices of one underlying and one derivative, but the model has "
              + String.join(", ", dynamics.instruments())
              + "; test each underlying with a model of its own");
    }
  }

  static String basisName(Model model) {
    return model.dynamics().factors().get(model.dynamics().bases().get(0).factor());
  }

  static Instant instant(long epochNanos) {
    return Instant.ofEpochSecond(0, epochNanos);
  }

  boolean isAccepted(int row) {
    return !setAside.get(row);
  }

  /** Returns the price of the underlying (0) or the derivative (1). */
  double price(int row, int instrument) {
    return instrument == 0 ? prices.spot(row) : prices.futures(row);
  }

  /** Returns the carry at an accepted row, in bp. */
  double carry(int row) {
    return carries[row];
  }

  /** Returns the carry and rolls in the move from the accepted row before, in bp. */
  double financing(int row) {
    return financings[row];
  }

  /** Returns when trading on a row ends: at the next row, or after one bar if a break follows. */
  long openUntil(int row) {
    long time = prices.epochNanos(row);
    long next = prices.epochNanos(row + 1);
    return next - time > longestGap ? time + bar : next;
  }

  private void track(CarryTracker tracker, int history) {
    for (int row = 0; row < prices.size(); row++) {
      Verdict verdict = tracker.next(prices.epochNanos(row), prices.basisBp(row));
      setAside.set(row, verdict == Verdict.SET_ASIDE);
      carries[row] = tracker.carry();
      financings[row] = tracker.financing();
      if (verdict == Verdict.ROLLED && row >= history) {
        rolls.add(tracker.roll());
      }
    }
  }
}
