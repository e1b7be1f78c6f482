package io.troymm.calibration;

import java.util.Arrays;
import java.util.List;

/**
 * A local maximum of a likelihood, found by Fisher scoring in a trust region that respects bounds.
 *
 * <p>One sweep of the data gives the score and the information together, and ten or twenty sweeps
 * are enough. A search without derivatives takes several times as many passes.
 */
final class Maximum {
  /** The step of the finite differences, in the search's coordinates. */
  private static final double PROBE = 1e-4;

  /** The search ends when the log-likelihood has this little left to gain: 0.02 standard errors. */
  private static final double TOLERANCE = 2e-4;

  /** A gain this small may go unfound on a curved ridge, and changes no inference. */
  private static final double NEGLIGIBLE = 0.02;

  private static final int MOST_SWEEPS = 200;
  private static final double WIDEST = 1.5;
  private static final double NARROWEST = 1e-4;

  final Likelihood likelihood;
  final double logLikelihood;
  final boolean converged;

  private final List<Coordinate> coordinates;
  private double[] u;

  /** Climbs from a point, and calls back after each sweep. */
  Maximum(Likelihood likelihood, double[] start, Runnable onSweep) {
    this.likelihood = likelihood;
    coordinates = likelihood.family.free;
    u = new double[start.length];
    Arrays.setAll(u, i -> coordinates.get(i).clamp(coordinates.get(i).toSearch(start[i])));
    double value = likelihood.at(point());
    double radius = WIDEST;
    double left = Double.POSITIVE_INFINITY;
    double gain = Double.POSITIVE_INFINITY;
    for (int sweep = 0; sweep < MOST_SWEEPS && Double.isFinite(value); sweep++) {
      Likelihood.Slopes slopes = likelihood.slopes(point(), probes());
      onSweep.run();
      left = predictedGain(slopes, step(slopes, Math.max(radius, 0.05)));
      if (left < TOLERANCE || radius < NARROWEST || (gain < TOLERANCE && left < NEGLIGIBLE)) {
        break;
      }
      for (gain = 0; gain <= 0 && radius >= NARROWEST; ) {
        double[] step = step(slopes, radius);
        double[] next = new double[u.length];
        Arrays.setAll(next, i -> coordinates.get(i).clamp(u[i] + step[i]));
        gain = likelihood.at(valuesAt(next)) - value;
        double achieved = gain / predictedGain(slopes, step);
        double length = Arrays.stream(step).map(Math::abs).max().orElse(0);
        radius =
            achieved > 0.6 ? Math.min(WIDEST, 2 * radius) : achieved > 0.3 ? radius : length / 2;
        if (gain > 0) {
          u = next;
          value += gain;
        }
      }
    }
    logLikelihood = value;
    converged = left < NEGLIGIBLE;
  }

  /** Returns the values of the free parameters. */
  double[] point() {
    return valuesAt(u);
  }

  /** Returns a value close to each of the point's, for finite differences. */
  double[] probes() {
    double[] moved = new double[u.length];
    Arrays.setAll(moved, i -> u[i] + probe(i));
    return valuesAt(moved);
  }

  boolean isAtBound(int index) {
    return coordinates.get(index).isAtBound(u[index]);
  }

  private double probe(int index) {
    return u[index] + PROBE > coordinates.get(index).highest ? -PROBE : PROBE;
  }

  private double[] valuesAt(double[] position) {
    double[] values = new double[position.length];
    Arrays.setAll(values, i -> coordinates.get(i).toValue(position[i]));
    return values;
  }

  /** Maximises the quadratic model within a box, one coordinate at a time. */
  private double[] step(Likelihood.Slopes slopes, double radius) {
    double[] step = new double[u.length];
    double moved = 1;
    for (int round = 0; round < 5000 && moved > 1e-9; round++) {
      moved = 0;
      for (int i = 0; i < step.length; i++) {
        // The floor keeps a parameter that changes nothing from following rounding errors.
        double curvature = slopes.information[i][i] / (PROBE * PROBE) + 1e-6;
        double gradient = (slopes.score[i] - pull(slopes, i, step)) / probe(i) - 1e-6 * step[i];
        Coordinate coordinate = coordinates.get(i);
        double wanted = Math.max(-radius, Math.min(radius, step[i] + gradient / curvature));
        double allowed = coordinate.clamp(u[i] + wanted) - u[i];
        moved = Math.max(moved, Math.abs(allowed - step[i]));
        step[i] = allowed;
      }
    }
    return step;
  }

  private double predictedGain(Likelihood.Slopes slopes, double[] step) {
    double gain = 0;
    for (int i = 0; i < step.length; i++) {
      gain += step[i] / probe(i) * (slopes.score[i] - pull(slopes, i, step) / 2);
    }
    return gain;
  }

  /** Returns one row of the information times a step. */
  private double pull(Likelihood.Slopes slopes, int row, double[] step) {
    double sum = 0;
    for (int j = 0; j < step.length; j++) {
      sum += slopes.information[row][j] * step[j] / probe(j);
    }
    return sum;
  }
}
