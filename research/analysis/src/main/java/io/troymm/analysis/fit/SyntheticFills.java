package io.troymm.analysis.fit;

import io.troymm.api.InvalidInputException;
import io.troymm.marketdata.PriceSeries;
import io.troymm.solver.Flow;
import io.troymm.solver.Model;
import io.troymm.solver.internal.Books;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Fills of a model's clients, and prices that bear their markouts.
 *
 * <p>Each flow trades at its Poisson rate, at the offset of a dealer who prices the markout and no
 * risk. Its markout then arrives as 1 − exp(−t / 10 s), in every price of its underlying.
 *
 * @param fills in the order of time
 * @param prices one series for each underlying, in the model's order
 */
public record SyntheticFills(List<Trade> fills, List<PriceSeries> prices) {
  private static final double RISE_NANOS = 10e9;
  private static final double NANOS_PER_DAY = 86_400e9;
  private static final long NANOS_PER_MILLI = 1_000_000;
  private static final double MOST_FILLS = 2e6;

  /** One fill, at a whole millisecond. */
  public record Trade(long epochNanos, Flow flow) {}

  /**
   * Draws fills in every step that has a price at both ends.
   *
   * @param prices one series for each underlying, without markouts and all at the same times
   */
  public static SyntheticFills draw(
      Model model, List<PriceSeries> prices, Duration step, long seed) {
    PriceSeries clock = prices.get(0);
    double days = clock.days(clock.size() - 1);
    double expected = days * model.flows().stream().mapToDouble(SyntheticFills::rate).sum();
    if (expected > MOST_FILLS) {
      throw new InvalidInputException(
          "--fills",
          "would have about %d rows, and the most is %d; take fewer --days"
              .formatted((long) expected, (long) MOST_FILLS));
    }
    // A split stream is independent of the one that drew the prices from the same seed.
    SplittableRandom random = new SplittableRandom(seed).split();
    List<Trade> fills = new ArrayList<>();
    for (Flow flow : model.flows()) {
      double meanWait = NANOS_PER_DAY / rate(flow);
      double wait = meanWait * random.nextExponential();
      for (int row = 1; row < clock.size(); row++) {
        long gap = clock.epochNanos(row) - clock.epochNanos(row - 1);
        if (gap <= step.toNanos()) {
          for (; wait < (double) gap; wait += meanWait * random.nextExponential()) {
            long time = clock.epochNanos(row - 1) + (long) wait;
            fills.add(new Trade(time - time % NANOS_PER_MILLI, flow));
          }
          wait -= (double) gap;
        }
      }
    }
    fills.sort(Comparator.comparingLong(Trade::epochNanos));
    List<PriceSeries> moved = new ArrayList<>();
    for (String spot : Books.underlyings(model)) {
      int underlying = model.layout().positionIndex(spot);
      List<Trade> own =
          fills.stream()
              .filter(fill -> model.dynamics().underlying(fill.flow().instrument()) == underlying)
              .toList();
      moved.add(withMarkouts(prices.get(moved.size()), own));
    }
    return new SyntheticFills(fills, moved);
  }

  private static double rate(Flow flow) {
    return flow.fillRate(flow.hamiltonian().offset(flow.markout()));
  }

  private static PriceSeries withMarkouts(PriceSeries prices, List<Trade> fills) {
    long[] times = new long[prices.size()];
    double[] spot = new double[times.length];
    double[] futures = new double[times.length];
    double total = 0;
    double toCome = 0;
    int next = 0;
    for (int row = 0; row < times.length; row++) {
      times[row] = prices.epochNanos(row);
      toCome *= remaining(times[row] - times[Math.max(0, row - 1)]);
      for (; next < fills.size() && fills.get(next).epochNanos() < times[row]; next++) {
        Trade fill = fills.get(next);
        total += fill.flow().priceMove();
        toCome += fill.flow().priceMove() * remaining(times[row] - fill.epochNanos());
      }
      double factor = Math.exp((total - toCome) / 1e4);
      spot[row] = prices.spot(row) * factor;
      futures[row] = prices.futures(row) * factor;
    }
    return PriceSeries.of(times, spot, futures);
  }

  private static double remaining(long nanos) {
    return Math.exp(-(double) nanos / RISE_NANOS);
  }
}
