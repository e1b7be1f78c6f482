package io.troymm.calibration;

import io.troymm.calibration.likelihood.Observations;
import io.troymm.carry.screening.Medians;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.KalmanFilter;
import io.troymm.dynamics.Transition;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The fitted rows, split into carry and factors, in bp. Immutable.
 *
 * <p>The factors are filtered from the rows so far, but the carry and the parameters come from all
 * the rows. So this describes a fit; it is not what a dealer could have known.
 */
public final class FittedPath {
  /** Pairs of rows count towards a lag if their distance in time is within this share of it. */
  private static final double LAG_TOLERANCE = 0.2;

  /**
   * How far the basis, net of carry, moves over some time.
   *
   * @param days the time
   * @param observed the root mean square of the moves in the prices, in bp
   * @param fitted what the fitted dynamics and noise expect of that
   */
  public record Move(double days, double observed, double fitted) {}

  private final Observations rows;
  private final double[] carries;
  private final Dynamics dynamics;
  private final double noise;
  private final int basis;
  private final double[][] means;
  private final double[][] deviations;

  FittedPath(Observations rows, double[] carries, Dynamics dynamics, double noise) {
    this.rows = rows;
    this.carries = carries;
    this.dynamics = dynamics.physical();
    this.noise = noise;
    basis = dynamics.bases().get(0).factor();
    means = new double[dynamics.factors().size()][rows.size];
    deviations = new double[means.length][rows.size];
    KalmanFilter filter = new KalmanFilter(dynamics);
    for (int row = 0; row < rows.size; row++) {
      filter.advance(rows.steps[row]);
      filter.observeMove(dynamics.underlying(0), rows.moves[row]);
      filter.observeFactor(basis, net(row), noise);
      for (int factor = 0; factor < means.length; factor++) {
        means[factor][row] = filter.mean(factor);
        deviations[factor][row] = Math.sqrt(filter.covariance(factor, factor));
      }
    }
  }

  /** Returns the number of rows. */
  public int size() {
    return rows.size;
  }

  /** Returns the time of a row. */
  public Instant time(int row) {
    return Instant.ofEpochSecond(0, rows.epochNanos[row]);
  }

  /** Returns the carry at a row. */
  public double carry(int row) {
    return carries[row];
  }

  /** Returns the basis as it was read, net of carry. */
  public double net(int row) {
    return rows.bases[row] - carries[row];
  }

  /** Returns the filter's estimate of a factor. */
  public double mean(int factor, int row) {
    return means[factor][row];
  }

  /** Returns the standard deviation of the error in that estimate. */
  public double deviation(int factor, int row) {
    return deviations[factor][row];
  }

  /**
   * Returns the moves over 1, 2, 4, … typical steps, up to an eighth of the rows. The move over a
   * time h is √(mean of (net(t + h) − net(t))²), the square root of the variogram.
   */
  public List<Move> moves() {
    double step = Medians.of(1, rows.size, row -> rows.steps[row]);
    double[] times = rows.steps.clone();
    Arrays.parallelPrefix(times, Double::sum);
    List<Move> moves = new ArrayList<>();
    for (int lag = 1; lag <= rows.size / 8; lag *= 2) {
      double days = lag * step;
      double squares = 0;
      int pairs = 0;
      int later = 0;
      for (int row = 0; row < rows.size; row++) {
        while (later < rows.size - 1 && times[later] + times[later + 1] < 2 * (times[row] + days)) {
          later++;
        }
        if (Math.abs(times[later] - times[row] - days) < LAG_TOLERANCE * days) {
          squares += Math.pow(net(later) - net(row), 2);
          pairs++;
        }
      }
      if (pairs > 0) {
        moves.add(new Move(days, Math.sqrt(squares / pairs), expectedMove(days)));
      }
    }
    return List.copyOf(moves);
  }

  /** A move is (Φ − I)Y from the long-run law, plus the step's noise, plus that of two readings. */
  double expectedMove(double days) {
    Transition step = Transition.of(dynamics, days);
    KalmanFilter longRun = new KalmanFilter(dynamics);
    int first = dynamics.instruments().size();
    double[] pull = new double[means.length];
    Arrays.setAll(pull, j -> step.slope(first + basis, first + j) - (j == basis ? 1 : 0));
    double variance = step.covariance(first + basis, first + basis) + 2 * noise * noise;
    for (int i = 0; i < pull.length; i++) {
      for (int j = 0; j < pull.length; j++) {
        variance += pull[i] * longRun.covariance(i, j) * pull[j];
      }
    }
    return Math.sqrt(variance);
  }
}
