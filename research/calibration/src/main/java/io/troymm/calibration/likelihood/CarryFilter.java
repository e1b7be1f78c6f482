package io.troymm.calibration.likelihood;

import io.troymm.calibration.Accrual;
import io.troymm.calibration.Carry;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.KalmanFilter;
import java.util.function.UnaryOperator;

/**
 * One pass of the Kalman filter over prices whose basis includes carry. A pass allocates nothing.
 *
 * <pre>
 * futures over spot = factor + level + rate × clock + noise
 * </pre>
 *
 * <p>The level and the rate are two more states, constant and at first unknown. A roll makes the
 * level unknown again. So the likelihood is the restricted one: carry is integrated out, and a
 * fitted line cannot pass for fast reversion.
 */
final class CarryFilter {
  /** Standard deviations, in bp and bp a day, wide enough to stand for "unknown". */
  static final double UNKNOWN_LEVEL = 1000;

  static final double UNKNOWN_RATE = 100;

  /** The change in the rate from one contract to the next, in bp a day: about 1% a year. */
  static final double RATE_CHANGE = 0.3;

  /** The forecast errors of the last row and their variances: spot's, then the basis's. */
  final double[] errors;

  final double[] variances;

  private final Observations rows;
  private final double[] clock;
  private final double noise;
  private final KalmanFilter filter;
  private final int spot;
  private final int level;
  private final int rate;
  private final double[] weights;

  /** What the wide priors took from the log-likelihood. */
  private double priorCost;

  CarryFilter(Observations rows, double[] clock, Dynamics dynamics, double noise) {
    this.rows = rows;
    this.clock = clock;
    this.noise = noise;
    Dynamics extended =
        Dynamics.builder()
            .include(dynamics.physical(), UnaryOperator.identity())
            .factor("(carry level)", 0)
            .factor("(carry rate)", 0)
            .build();
    filter = new KalmanFilter(extended);
    spot = extended.underlying(0);
    level = dynamics.factors().size();
    rate = level + 1;
    weights = new double[rate + 1];
    weights[level] = 1;
    dynamics.bases().forEach(basis -> weights[basis.factor()] = 1);
    errors = new double[1 + dynamics.bases().size()];
    variances = new double[errors.length];
  }

  /** Runs over every row and returns the log-likelihood. */
  double pass() {
    for (int row = 0; row < rows.size; row++) {
      step(row);
    }
    return filter.logLikelihood() + priorCost;
  }

  /** Takes in the next row. Row 0 starts afresh. */
  void step(int row) {
    if (row == 0) {
      filter.reset();
      priorCost = 0;
    } else {
      filter.advance(rows.steps[row]);
      filter.observeMove(spot, rows.moves[row]);
    }
    errors[0] = filter.innovation();
    variances[0] = filter.innovationVariance();
    if (errors.length > 1) {
      observeBasis(row);
    }
  }

  private void observeBasis(int row) {
    if (row == 0) {
      forget(level, UNKNOWN_LEVEL);
      if (clock[rows.size - 1] > 0) {
        forget(rate, UNKNOWN_RATE);
      }
    } else if (rows.followsRoll(row)) {
      forget(level, UNKNOWN_LEVEL);
      filter.widen(rate, clock[row] > 0 ? RATE_CHANGE : 0);
    }
    weights[rate] = clock[row];
    filter.observeSum(weights, rows.bases[row] - rows.bases[0], noise);
    errors[1] = filter.innovation();
    variances[1] = filter.innovationVariance();
  }

  private void forget(int state, double deviation) {
    filter.widen(state, deviation);
    priorCost += Math.log(deviation * Math.sqrt(2 * Math.PI));
  }

  /** Returns the carry at the row last taken in. */
  Carry carry(Accrual accrual) {
    double days = weights[rate];
    double variance =
        filter.covariance(level, level)
            + days * (2 * filter.covariance(level, rate) + days * filter.covariance(rate, rate));
    return new Carry(
        accrual,
        rows.bases[0] + filter.mean(level) + days * filter.mean(rate),
        Math.sqrt(Math.max(0, variance)),
        filter.mean(rate),
        Math.sqrt(filter.covariance(rate, rate)));
  }
}
