package io.troymm.carry;

import java.nio.DoubleBuffer;

/**
 * Tells a {@link CarryTracker} how much of a surprise its model cannot explain, and when a
 * dislocation has lasted long enough to count as carry. It allocates nothing.
 *
 * <p>A jump shows as one innovation beyond its bound. A blow-out that builds over hours shows in
 * the <em>run</em>, an exponentially weighted cumulative sum (CUSUM) of the filter's revisions.
 * Either one lets the dislocation move, with a volatility that then fades over days.
 */
final class DislocationMonitor {
  static final int SAVED_NUMBERS = 6;

  /** A move is ordinary if it is within either of these. */
  private static final double ORDINARY_BP = 5;

  private static final double ORDINARY_DEVIATIONS = 4;
  private static final double RUN_MEMORY_DAYS = 0.25;

  /** The dislocation's volatility, per √day, for each bp of its size. */
  private static final double VOLATILITY_PER_BP = 3;

  private static final double VOLATILITY_MEMORY_DAYS = 1;

  /** A dislocation over this size stays out of the carry until it is this old. */
  private static final double LARGE_BP = 15;

  private static final double PATIENCE_DAYS = 5;
  private static final double ABSORPTION_DAYS = 0.5;

  private double run;
  private double runVariance;
  private double rateRun;
  private double volatility;
  private double daysLarge;
  private double absorbed;

  /** Returns the part of the filter's dislocation that now counts as carry, in bp. */
  double absorbed() {
    return absorbed;
  }

  /**
   * Lets time pass.
   *
   * @return the standard deviation of the dislocation's move in that time
   */
  double advance(double days, double dislocation) {
    double decay = StrictMath.exp(-days / RUN_MEMORY_DAYS);
    run *= decay;
    rateRun *= decay;
    runVariance *= decay * decay;
    double open = dislocation - absorbed;
    boolean isLarge = Math.abs(open) > LARGE_BP;
    daysLarge = isLarge ? daysLarge + days : 0;
    double absorbing = isLarge ? Math.min(days, Math.max(0, daysLarge - PATIENCE_DAYS)) : days;
    absorbed -= open * StrictMath.expm1(-absorbing / ABSORPTION_DAYS);
    volatility = Math.max(volatility, VOLATILITY_PER_BP * (Math.abs(open) - ORDINARY_BP));
    double deviation = volatility * Math.sqrt(days);
    volatility *= StrictMath.exp(-days / VOLATILITY_MEMORY_DAYS);
    return deviation;
  }

  /** Returns the standard deviation of the jump in the dislocation that a surprise calls for. */
  static double jump(double surprise, double variance) {
    return Math.max(0, Math.abs(surprise) - bound(variance));
  }

  /**
   * Adds to the run what an innovation changed in the estimate of the gap without its noise.
   *
   * @param rateRevision what it changed in the estimate of the rate
   * @return the recent revisions of the rate if they now prove to be a dislocation's, or else 0
   */
  double record(double innovation, double variance, double noise, double rateRevision) {
    double gain = 1 - noise * noise / variance;
    run += gain * innovation;
    runVariance += gain * gain * variance;
    rateRun += rateRevision;
    if (Math.abs(run) <= bound(runVariance)) {
      return 0;
    }
    volatility = Math.max(volatility, VOLATILITY_PER_BP * Math.abs(run));
    double mistaken = rateRun;
    rateRun = 0;
    return mistaken;
  }

  void save(DoubleBuffer numbers) {
    numbers.put(run).put(runVariance).put(rateRun).put(volatility).put(daysLarge).put(absorbed);
  }

  void restore(DoubleBuffer numbers) {
    run = numbers.get();
    runVariance = numbers.get();
    rateRun = numbers.get();
    volatility = numbers.get();
    daysLarge = numbers.get();
    absorbed = numbers.get();
  }

  private static double bound(double variance) {
    return Math.max(ORDINARY_BP, ORDINARY_DEVIATIONS * Math.sqrt(Math.max(0, variance)));
  }
}
