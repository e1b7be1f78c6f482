package io.troymm.marketdata.prices;

import io.troymm.marketdata.Dropped;
import io.troymm.marketdata.table.MessageText;
import io.troymm.marketdata.time.EpochNanos;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds where a feed stalled, or a gap was filled forward, so that one leg repeats its last price
 * while the other moves on. The basis then takes on the whole volatility of the price.
 *
 * <p>A run of equal prices is frozen if it passes two tests, and a quiet market or a coarse tick
 * fails one of them.
 *
 * <ol>
 *   <li>It is too long for chance. If elsewhere the leg stands still at a share p of the other
 *       leg's M moves, about M pⁿ runs last for n such moves, and that must be below 0.01.
 *   <li>The other leg went too far for this one not to follow: further than two ticks and six times
 *       the median change of the basis over as many rows.
 * </ol>
 *
 * <p>In daily closes, a run of up to two weeks is how a holiday of one market looks. Its last close
 * then still stands, so those rows are named and kept.
 */
public final class FrozenStretches {
  private static final int SHORTEST = 3;
  private static final double EXPECTED_BY_CHANCE = 0.01;
  private static final double TICKS = 2;
  private static final double BASIS_CHANGES = 6;
  private static final int SAMPLED_CHANGES = 2000;
  private static final int FEWEST_CHANGES = 10;
  private static final int MOST_NAMED = 3;
  private static final long DAILY_STEP = Duration.ofHours(20).toNanos();
  private static final long LONGEST_HOLIDAY = Duration.ofDays(14).toNanos();

  /** The rows that repeat a price, both ends included. */
  private record Stretch(int first, int last) {
    int size() {
      return last - first + 1;
    }
  }

  private final PriceRows rows;
  private final BitSet frozen = new BitSet();
  private final List<Dropped> dropped = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** Searches rows of spot and futures. */
  public FrozenStretches(PriceRows rows) {
    this.rows = rows;
    judge(search(rows.prices[0], rows.prices[1]), "spot frozen at one price while futures moved");
    judge(search(rows.prices[1], rows.prices[0]), "futures frozen at one price while spot moved");
  }

  /** Returns the rows without the frozen ones. The first price of a run was real, and stays. */
  public PriceRows kept() {
    return rows.without(frozen);
  }

  public List<Dropped> dropped() {
    return dropped;
  }

  public List<String> warnings() {
    return warnings;
  }

  private void judge(List<Stretch> stretches, String reason) {
    List<Stretch> faults = stretches.stream().filter(stretch -> !isHoliday(stretch)).toList();
    if (!faults.isEmpty()) {
      faults.forEach(stretch -> frozen.set(stretch.first(), stretch.last() + 1));
      dropped.add(new Dropped(reason, size(faults), time(faults.get(0).first())));
      warnings.add(
          "%s, %s: dropped %s, which look filled forward or from a stalled feed"
              .formatted(reason, spans(faults), MessageText.count(size(faults), "row")));
    }
    List<Stretch> holidays = stretches.stream().filter(this::isHoliday).toList();
    if (!holidays.isEmpty()) {
      warnings.add(
          "%s, %s: kept %s, which look like holidays of that market; they widen the basis, so remove them if nothing traded"
              .formatted(reason, spans(holidays), MessageText.count(size(holidays), "row")));
    }
  }

  private boolean isHoliday(Stretch stretch) {
    long[] times = rows.times;
    return times[stretch.last()] - times[stretch.first()] < LONGEST_HOLIDAY
        && IntStream.rangeClosed(stretch.first(), stretch.last())
            .allMatch(row -> times[row] - times[row - 1] >= DAILY_STEP);
  }

  private static long size(List<Stretch> stretches) {
    return stretches.stream().mapToLong(Stretch::size).sum();
  }

  private String spans(List<Stretch> stretches) {
    int unnamed = stretches.size() - MOST_NAMED;
    return stretches.stream()
            .limit(MOST_NAMED)
            .map(stretch -> "from " + time(stretch.first()) + " to " + time(stretch.last()))
            .collect(Collectors.joining(", "))
        + (unnamed > 0 ? " and " + MessageText.count(unnamed, "more time") : "");
  }

  private List<Stretch> search(double[] leg, double[] other) {
    int moves = 0;
    int missed = 0;
    double tick = Double.POSITIVE_INFINITY;
    for (int row = 1; row < leg.length; row++) {
      double change = Math.abs(leg[row] - leg[row - 1]);
      int moved = other[row] == other[row - 1] ? 0 : 1;
      moves += moved;
      missed += change == 0 ? moved : 0;
      tick = change > 0 && change < tick ? change : tick;
    }
    List<Stretch> found = new ArrayList<>();
    Map<Integer, Double> basisChanges = new HashMap<>();
    for (int start = 0, end = 1; start < leg.length; start = end++) {
      int run = 0;
      for (; end < leg.length && leg[end] == leg[start]; end++) {
        run += other[end] == other[end - 1] ? 0 : 1;
      }
      // A power of two, so that few lags are ever measured, and short enough to be measured.
      int lag = Integer.highestOneBit(Math.min(end - start, (leg.length - end + start) / 4 + 1));
      if (run >= SHORTEST
          && moves * Math.pow((missed - run + 1.0) / (moves - run + 2.0), run) < EXPECTED_BY_CHANCE
          && excursion(other, start, end)
              > TICKS * tick / leg[start]
                  + BASIS_CHANGES
                      * basisChanges.computeIfAbsent(lag, over -> basisChange(leg, over))) {
        found.add(new Stretch(start + 1, end - 1));
      }
    }
    return found;
  }

  /** Returns the furthest that prices go from the first, as a share of it. */
  private static double excursion(double[] prices, int start, int end) {
    return IntStream.range(start, end)
        .mapToDouble(row -> Math.abs(prices[row] / prices[start] - 1))
        .max()
        .orElse(0);
  }

  /**
   * Returns the median change of ln(futures / spot) over a number of rows, between rows at which a
   * leg has a new price. It is infinite if there are too few such rows to judge by.
   */
  private double basisChange(double[] leg, int lag) {
    int stride = 1 + leg.length / SAMPLED_CHANGES;
    DoubleStream.Builder sample = DoubleStream.builder();
    for (int from = nextNew(leg, 1), to = 0;
        from < leg.length;
        from = nextNew(leg, from + stride)) {
      to = nextNew(leg, Math.max(to, from + lag));
      if (to < leg.length) {
        sample.add(Math.abs(logBasis(to) - logBasis(from)));
      }
    }
    double[] changes = sample.build().sorted().toArray();
    return changes.length < FEWEST_CHANGES ? Double.POSITIVE_INFINITY : changes[changes.length / 2];
  }

  private static int nextNew(double[] leg, int from) {
    int row = from;
    while (row < leg.length && leg[row] == leg[row - 1]) {
      row++;
    }
    return row;
  }

  private double logBasis(int row) {
    return Math.log(rows.prices[1][row] / rows.prices[0][row]);
  }

  private String time(int row) {
    return EpochNanos.instant(rows.times[row]).toString();
  }
}
