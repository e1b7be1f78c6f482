package io.troymm.calibration.markout;

import io.troymm.api.Progress;
import io.troymm.api.Side;
import io.troymm.marketdata.FillLog;
import io.troymm.marketdata.FillLog.Fill;
import io.troymm.marketdata.PriceSeries;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Gold's price second by second, and the fills of an informed and an uninformed tier. A test sets
 * the fields that make its case hard. Each fill of the informed tier moves the price by its
 * markout, along an exponential.
 */
final class SimulatedLog {
  static final double[] SIZES = {100, 200, 500, 1000, 2000, 5000};
  static final double[] TOXIC = {0.15, 0.21, 0.36, 0.6, 0.9, 1.5};

  /** Fills a day of each tier, on both sides together. */
  private static final double[] RATES = {800, 300, 500, 300, 60, 8};

  private static final long START = 1_736_121_600L;
  private static final int DAY = 86_400;

  int days = 3;
  double[] markouts = TOXIC;
  double askFactor = 1;
  double riseSeconds = 8;
  double volatility = 140;
  double driftPerDay;
  double priceNoise;
  double bidShare = 0.5;

  /** The chance that a fill is on the side of the one before it, whichever tier's that was. */
  double herding;

  /** In one hour of six, volatility and flow are so many times greater. */
  double storm = 1;

  int barSeconds = 5;

  /** The share of the bars that are there at all. */
  double kept = 1;

  boolean hasBreaks;
  double clockErrorSeconds;
  Optional<Duration> horizon = Optional.empty();

  final List<Fill> informed = new ArrayList<>();
  final List<Fill> uninformed = new ArrayList<>();

  MarkoutFit fit(long seed) {
    PriceSeries prices = draw(seed);
    return MarkoutCalibration.fit(
        List.of(tier("informed", informed), tier("uninformed", uninformed)),
        prices,
        horizon,
        Progress.NONE);
  }

  static FillLog.Tier tier(String name, List<Fill> fills) {
    return new FillLog.Tier(name, Optional.empty(), fills);
  }

  /** Returns the true mean markout of the informed fills that were last drawn. */
  double meanMarkout() {
    return informed.stream().mapToDouble(this::markout).average().orElseThrow();
  }

  private double markout(Fill fill) {
    int size = IntStream.range(0, 6).filter(z -> SIZES[z] == fill.size()).findAny().orElseThrow();
    return markouts[size] * (fill.side() == Side.ASK ? askFactor : 1);
  }

  PriceSeries draw(long seed) {
    var random = new SplittableRandom(seed);
    informed.clear();
    uninformed.clear();
    List<Long> times = new ArrayList<>();
    List<Double> spots = new ArrayList<>();
    double perSecond = 2 * IntStream.range(0, 6).mapToDouble(z -> RATES[z]).sum() / DAY;
    double decay = Math.exp(-1 / riseSeconds);
    double level = 0;
    double pending = 0;
    double wait = random.nextExponential();
    Side side = Side.BID;
    for (int second = 0; second < days * DAY; second++) {
      boolean isOpen = !hasBreaks || second % DAY < 20 * 3600;
      if (isOpen && second % barSeconds == 0 && random.nextDouble() < kept) {
        times.add((START + second) * 1_000_000_000);
        double seen = level - pending + priceNoise * random.nextGaussian();
        spots.add(2000 * Math.exp(seen / 1e4));
      }
      double pace = second / 3600 % 6 == 0 ? storm : 1;
      level += driftPerDay / DAY + pace * volatility / Math.sqrt(DAY) * random.nextGaussian();
      pending *= decay;
      for (wait -= pace * perSecond; wait < 0; wait += random.nextExponential()) {
        if (random.nextDouble() >= herding) {
          side = random.nextDouble() < bidShare ? Side.BID : Side.ASK;
        }
        double within = random.nextDouble();
        long nanos = (START + second) * 1_000_000_000 + (long) ((within + clockErrorSeconds) * 1e9);
        var fill = new Fill(nanos, side, size(random));
        if (random.nextBoolean()) {
          informed.add(fill);
          double move = -side.sign() * markout(fill);
          level += move;
          pending += move * Math.pow(decay, 1 - within);
        } else {
          uninformed.add(fill);
        }
      }
    }
    double[] prices = spots.stream().mapToDouble(Double::doubleValue).toArray();
    return PriceSeries.of(times.stream().mapToLong(Long::longValue).toArray(), prices, prices);
  }

  private static double size(SplittableRandom random) {
    double left = random.nextDouble(IntStream.range(0, 6).mapToDouble(z -> RATES[z]).sum());
    int z = 0;
    while (left >= RATES[z]) {
      left -= RATES[z++];
    }
    return SIZES[z];
  }
}
