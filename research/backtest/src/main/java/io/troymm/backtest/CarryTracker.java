package io.troymm.backtest;

import io.troymm.api.Days;
import io.troymm.calibration.Accrual;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.KalmanFilter;
import io.troymm.solver.Model;
import java.time.Duration;

/**
 * Separates carry, rolls and spikes from the basis, one row at a time and with no hindsight.
 *
 * <p>The gap between the two prices is the model's basis, plus its noise, plus a carry of
 *
 * <pre>
 * level + step × (days of value date),    d level = rate dt + noise
 * </pre>
 *
 * <p>One Kalman filter estimates the level, the rate and the step beside the model's factors, so
 * carry can come evenly, at the daily break, or both. A row far from the forecast is set aside as a
 * spike. If the rows stay there, the contract has rolled, and the level moves to meet them.
 */
final class CarryTracker {
  /** What is known beforehand of the rate and the step, in bp a day: 2 is 7% a year. */
  private static final double RATE_DEVIATION = 2;

  private static final double RATE_MEMORY_DAYS = 200;

  /** In bp/√day: the moves of interest rates, and the holidays that the steps ignore. */
  private static final double LEVEL_VOLATILITY = 1;

  /** A spike is further from the forecast than both of these. */
  private static final double SPIKE_BP = 15;

  private static final double SPIKE_DEVIATIONS = 6;

  /** A roll lasts at least as long as both of these. */
  private static final int ROLL_ROWS = 3;

  private static final long ROLL_NANOS = Duration.ofMinutes(30).toNanos();
  private static final double ROLL_DEVIATION = 1e3;

  enum Verdict {
    ACCEPTED,
    SET_ASIDE,
    ROLLED
  }

  private final KalmanFilter filter;
  private final double noise;
  private final double[] weights;
  private final int level;
  private final int step;

  private boolean started;
  private double origin;
  private long time;
  private double acceptedGap;
  private double accrued;
  private double financing;
  private double surprise;
  private int rowsAway;
  private long awaySince;

  CarryTracker(Model model) {
    Dynamics dynamics = model.dynamics();
    int basis = dynamics.bases().get(0).factor();
    noise = model.basisTerms(dynamics.factors().get(basis)).observationNoise();
    filter =
        new KalmanFilter(
            Dynamics.builder()
                .include(dynamics.physical(), name -> "model's " + name)
                .factor("level", LEVEL_VOLATILITY)
                .factor("rate", RATE_DEVIATION * Math.sqrt(2 / RATE_MEMORY_DAYS))
                .factor("step", 0)
                .revertsTo("rate", 1 / RATE_MEMORY_DAYS, 0)
                .loading("level", "rate", 1)
                .build());
    level = dynamics.factors().size();
    step = level + 2;
    filter.widen(step, RATE_DEVIATION);
    weights = new double[step + 1];
    weights[basis] = 1;
    weights[level] = 1;
  }

  /** Takes the next row's gap between the two prices, in bp. */
  Verdict next(long epochNanos, double gap) {
    advance(epochNanos);
    Verdict verdict = started ? judge(gap) : Verdict.ACCEPTED;
    if (verdict == Verdict.SET_ASIDE) {
      return verdict;
    }
    if (verdict == Verdict.ROLLED) {
      filter.widen(level, ROLL_DEVIATION);
    }
    filter.observeSum(weights, gap, noise);
    financing = verdict == Verdict.ROLLED ? gap - acceptedGap : accrued;
    acceptedGap = gap;
    accrued = 0;
    rowsAway = 0;
    started = true;
    return verdict;
  }

  /** Returns the estimate of the carry, in bp. */
  double carry() {
    return filter.mean(level) + filter.mean(step) * weights[step];
  }

  /**
   * Returns how much of the move to the last accepted row is carry, in bp: all of a roll, and
   * otherwise what was expected <em>before</em> the row. The estimate's revisions are left out:
   * they follow the basis, and taking them off it would make it seem to revert.
   */
  double financing() {
    return financing;
  }

  /** Returns the roll that the last row confirmed. */
  Roll roll() {
    return new Roll(Tape.instant(awaySince), surprise);
  }

  private void advance(long epochNanos) {
    double valueDays = Accrual.DAILY.days(epochNanos);
    if (started) {
      double before = carry();
      filter.advance(Days.of(Duration.ofNanos(epochNanos - time)));
      weights[step] = valueDays - origin;
      accrued += carry() - before;
    } else {
      origin = valueDays;
    }
    time = epochNanos;
  }

  private Verdict judge(double gap) {
    double forecast = 0;
    double variance = noise * noise;
    for (int j = 0; j < weights.length; j++) {
      forecast += weights[j] * filter.mean(j);
      for (int l = 0; l < weights.length; l++) {
        variance += weights[j] * filter.covariance(j, l) * weights[l];
      }
    }
    double bound = Math.max(SPIKE_BP, SPIKE_DEVIATIONS * Math.sqrt(Math.max(0, variance)));
    double previous = surprise;
    surprise = gap - forecast;
    if (Math.abs(surprise) <= bound) {
      return Verdict.ACCEPTED;
    }
    if (rowsAway == 0 || Math.abs(surprise - previous) > bound) {
      rowsAway = 0;
      awaySince = time;
    }
    rowsAway++;
    boolean settled = rowsAway >= ROLL_ROWS && time - awaySince >= ROLL_NANOS;
    return settled ? Verdict.ROLLED : Verdict.SET_ASIDE;
  }
}
