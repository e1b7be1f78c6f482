package io.troymm.backtest;

import io.troymm.api.Days;
import io.troymm.api.InvalidInputException;
import io.troymm.carry.CarryTracker;
import io.troymm.carry.events.Dislocation;
import io.troymm.carry.events.KnownRolls;
import io.troymm.carry.screening.GapSeries;
import io.troymm.carry.screening.Screening;
import io.troymm.dynamics.Dynamics;
import io.troymm.marketdata.PriceSeries;
import io.troymm.solver.Model;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Recorded prices made ready to trade on: with their rolls, the spikes to set aside, the carry as
 * it was known at each row, and the hours at which the market was open. Immutable.
 *
 * <p>Rolls and spikes are told from real moves with hindsight, as a calibration tells them. Given
 * those, nothing at a row depends on a later price.
 */
public final class Tape {
  private static final long SHORTEST_BREAK = Duration.ofMinutes(15).toNanos();
  private static final long HOUR = Duration.ofHours(1).toNanos();
  private static final int FEWEST_MOVES = 12;

  final PriceSeries prices;

  /** A longer gap between rows, in nanoseconds, is a break. */
  final long longestGap;

  /** The first and last rows that are traded; both are accepted. */
  final int first;

  final int last;

  /** What is kept out of the P&amp;L after the first row and up to the last, in order. */
  final List<Jump> jumps;

  /** Whether carry is estimated, and rolls and spikes are looked for. */
  final boolean isTracked;

  private final long bar;
  private final double[] carries;
  private final double[] financings;
  private final Screening screening;
  private final BitSet setAside;
  private final BitSet flicker;
  private final BitSet rollRows = new BitSet();
  private final Duration openTime;

  private Tape(Model model, PriceSeries prices, CarryMode carry, Instant from, KnownRolls known) {
    this.prices = prices;
    int history = prices.between(Instant.MIN, from).size();
    bar = prices.typicalStep().toNanos();
    longestGap = Math.max(SHORTEST_BREAK, bar + bar / 2);
    boolean hasBasis = model.instrumentCount() == 2;
    isTracked = hasBasis && carry == CarryMode.TRACKED;
    GapSeries gaps = new GapSeries(prices.size(), prices::epochNanos, prices::basisBp);
    screening =
        isTracked
            ? Screening.of(gaps, known.orCalendar(model.contract(basisName(model))))
            : Screening.none(gaps);
    setAside = screening.untrustedRows();
    flicker = screening.flickerRows();
    screening.rolls().forEach(roll -> rollRows.set(roll.row()));
    carries = new double[prices.size()];
    financings = new double[prices.size()];
    if (isTracked) {
      track(new CarryTracker(model, model.dynamics().bases().get(0).factor()));
    } else if (hasBasis) {
      Arrays.fill(carries, model.basisTerms(basisName(model)).carry());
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
    jumps = Jump.between(first, last, screening, prices);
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
    return of(model, prices, carry, from, KnownRolls.unknown());
  }

  /**
   * Returns a tape whose rolls are known, or partly known. The model's calendar, if it has one,
   * serves where nothing better is given.
   *
   * @param rolls is not used if the carry is fixed
   * @since 0.2.0
   */
  public static Tape of(
      Model model, PriceSeries prices, CarryMode carry, Instant from, KnownRolls rolls) {
    requireTwoLegs(model);
    return new Tape(model, prices, carry, from, rolls);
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

  /** Returns the number of rows since the start that are spikes or flicker. */
  public int rowsSetAside() {
    return setAside.get(first, prices.size()).cardinality();
  }

  /** Returns the rolls since the start. */
  public List<Roll> rolls() {
    return screening.rolls().stream()
        .filter(roll -> roll.row() >= first)
        .map(roll -> new Roll(prices.time(roll.row()), roll.jump(), roll.source()))
        .toList();
  }

  /**
   * Returns the dislocations that are not over by the start. They are traded like any other rows.
   *
   * @since 0.2.0
   */
  public List<Dislocation> dislocations() {
    return screening.dislocations(first);
  }

  /**
   * Returns the doubts about the rolls, each with its remedy.
   *
   * @since 0.2.0
   */
  public List<String> warnings() {
    return screening.warnings();
  }

  /**
   * Returns the underlying's volatility in bp/√day, over the hour of open market after a time or
   * over 12 rows if those are longer. It is empty if the prices end before that.
   *
   * @since 0.2.0
   */
  public OptionalDouble volatilityAfter(Instant time) {
    double squares = 0;
    long nanos = 0;
    int moves = 0;
    for (int row = prices.between(Instant.MIN, time).size(); row + 1 < prices.size(); row++) {
      if (openUntil(row) == prices.epochNanos(row + 1)) {
        squares += Math.pow(1e4 * Math.log(prices.spot(row + 1) / prices.spot(row)), 2);
        nanos += openUntil(row) - prices.epochNanos(row);
        if (++moves >= FEWEST_MOVES && nanos >= HOUR) {
          return OptionalDouble.of(Math.sqrt(squares / Days.of(Duration.ofNanos(nanos))));
        }
      }
    }
    return OptionalDouble.empty();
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

  /** Returns whether positions are marked at a row: it is neither a spike nor flicker. */
  boolean isAccepted(int row) {
    return !setAside.get(row);
  }

  /** Returns whether a roll takes effect at a row, which is then an accepted one. */
  boolean isRoll(int row) {
    return rollRows.get(row);
  }

  /** Returns whether a row's derivative price is of another contract than the one in force. */
  boolean isFlicker(int row) {
    return flicker.get(row);
  }

  /** Returns the price of the underlying (0) or the derivative (1), as it was recorded. */
  double price(int row, int instrument) {
    return instrument == 0 ? prices.spot(row) : prices.futures(row);
  }

  /** Returns the carry at an accepted row as the ledger's financing takes it, in bp. */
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

  /**
   * Financing is the whole move into a roll, and otherwise the accrual that was expected
   * <em>before</em> the row. The estimate's revisions are left out: they follow the basis, and
   * taking them off it would make it seem to revert.
   */
  private void track(CarryTracker tracker) {
    int previous = -1;
    for (int row = 0; row < prices.size(); row++) {
      long time = prices.epochNanos(row);
      if (isRoll(row)) {
        financings[row] = prices.basisBp(row) - prices.basisBp(previous);
        tracker.roll();
      } else if (previous >= 0) {
        financings[row] = tracker.carry(time) - carries[previous];
      }
      if (isAccepted(row)) {
        tracker.observe(time, prices.basisBp(row));
        previous = row;
      }
      carries[row] = tracker.carry(time);
    }
  }
}
