package io.troymm.backtest;

import io.troymm.api.Days;
import io.troymm.api.InvalidInputException;
import io.troymm.carry.CarryTracker;
import io.troymm.carry.events.KnownRolls;
import io.troymm.carry.screening.GapSeries;
import io.troymm.carry.screening.Screening;
import io.troymm.dynamics.Basis;
import io.troymm.dynamics.Dynamics;
import io.troymm.marketdata.PriceSeries;
import io.troymm.solver.Model;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The part of a {@link Tape} that has one underlying and its derivative. Immutable. */
final class UnderlyingTape {
  private static final long SHORTEST_BREAK = Duration.ofMinutes(15).toNanos();
  private static final long HOUR = Duration.ofHours(1).toNanos();
  private static final int FEWEST_MOVES = 12;

  /** The underlying's name as an instrument. */
  final String name;

  /** The model's index of the underlying (leg 0), and then of its derivative (leg 1), if any. */
  final int[] instruments;

  final PriceSeries prices;

  /** The usual gap between rows, in nanoseconds. */
  final long bar;

  /** A longer gap between rows, in nanoseconds, is a break. */
  final long longestGap;

  /** The first and last rows that are traded; both are accepted. */
  final int first;

  final int last;

  /** What is kept out of the P&amp;L after the first row and up to the last, in order. */
  final List<Jump> jumps;

  /** Whether carry is estimated, and rolls and spikes are looked for. */
  final boolean isTracked;

  private final double[] carries;
  private final double[] financings;
  final Screening screening;
  private final BitSet setAside;
  private final BitSet flicker;
  private final BitSet rollRows;

  UnderlyingTape(
      Model model,
      int underlying,
      PriceSeries prices,
      CarryMode carry,
      Instant from,
      KnownRolls known) {
    name = model.dynamics().instruments().get(underlying);
    instruments = instruments(model, underlying);
    this.prices = prices;
    int history = prices.between(Instant.MIN, from).size();
    bar = prices.typicalStep().toNanos();
    longestGap = Math.max(SHORTEST_BREAK, bar + bar / 2);
    boolean hasBasis = instruments.length == 2;
    int factor =
        model.dynamics().bases().stream()
            .filter(basis -> basis.underlying() == underlying)
            .mapToInt(Basis::factor)
            .findAny()
            .orElse(-1);
    String basisName = hasBasis ? model.dynamics().factors().get(factor) : "";
    isTracked = hasBasis && carry == CarryMode.TRACKED;
    GapSeries gaps = new GapSeries(prices.size(), prices::epochNanos, prices::basisBp);
    screening =
        isTracked
            ? Screening.of(gaps, known.orCalendar(model.contract(basisName)))
            : Screening.none(gaps);
    setAside = screening.untrustedRows();
    flicker = screening.flickerRows();
    rollRows = new BitSet();
    screening.rolls().forEach(roll -> rollRows.set(roll.row()));
    carries = new double[prices.size()];
    financings = new double[prices.size()];
    if (isTracked) {
      track(new CarryTracker(model, factor));
    } else if (hasBasis) {
      Arrays.fill(carries, model.basisTerms(basisName).carry());
    }
    first = setAside.nextClearBit(history);
    last = setAside.previousClearBit(prices.size() - 1);
    if (first >= last) {
      throw new InvalidInputException(
          "a backtest needs at least two rows of prices"
              + (instruments.length < model.instrumentCount() ? " of " + name : "")
              + ", other than spikes, in its date range"
              + (prices.size() == 0
                  ? ""
                  : "; the last price is at " + prices.time(prices.size() - 1)));
    }
    jumps = Jump.between(first, last, screening, prices);
  }

  /** Shares another's rows, for the instruments of another model. */
  UnderlyingTape(UnderlyingTape other, String name, int[] instruments) {
    this.name = name;
    this.instruments = instruments;
    prices = other.prices;
    bar = other.bar;
    longestGap = other.longestGap;
    first = other.first;
    last = other.last;
    jumps = other.jumps;
    isTracked = other.isTracked;
    carries = other.carries;
    financings = other.financings;
    screening = other.screening;
    setAside = other.setAside;
    flicker = other.flicker;
    rollRows = other.rollRows;
  }

  /** Returns an underlying's index, then its derivative's. */
  static int[] instruments(Model model, int underlying) {
    Dynamics dynamics = model.dynamics();
    int[] found =
        IntStream.concat(
                IntStream.of(underlying),
                IntStream.range(0, model.instrumentCount())
                    .filter(i -> i != underlying && dynamics.underlying(i) == underlying))
            .toArray();
    if (found.length > 2) {
      throw new InvalidInputException(
          "a backtest has the prices of one derivative for each underlying, but the model has "
              + Arrays.stream(found)
                  .mapToObj(dynamics.instruments()::get)
                  .collect(Collectors.joining(", ")));
    }
    return found;
  }

  /** Returns the number of rows since the start that are spikes or flicker. */
  int rowsSetAside() {
    return setAside.get(first, prices.size()).cardinality();
  }

  /** Returns the rolls since the start. */
  List<Roll> rolls() {
    return screening.rolls().stream()
        .filter(roll -> roll.row() >= first)
        .map(roll -> new Roll(prices.time(roll.row()), roll.jump(), roll.source()))
        .toList();
  }

  /** See {@link Tape#volatilityAfter}. */
  OptionalDouble volatilityAfter(Instant time) {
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

  /** Returns the first row that is accepted, which may be before any that is traded. */
  int firstAccepted() {
    return setAside.nextClearBit(0);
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
  double price(int row, int leg) {
    return leg == 0 ? prices.spot(row) : prices.futures(row);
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
