package io.troymm.calibration.flow;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/** The information about the parameters that are free to move, which may be singular. */
final class Curvature {
  /** Less information than this, as a share of what known rates would give, is rounding. */
  private static final double FLAT = 1e-12;

  /** A function that moves this much along a flat direction is not identified. */
  private static final double LEAK = 1e-4;

  private final double[] scale;
  private final double[] values;
  private final RealVector[] directions;

  /** Parameters that are {@code held} get no weight. */
  Curvature(Scores scores, boolean[] held) {
    int p = held.length;
    scale =
        IntStream.range(0, p)
            .mapToDouble(
                j -> held[j] ? 0 : scores.gross[j] > 0 ? 1 / Math.sqrt(scores.gross[j]) : 1)
            .toArray();
    directions = new RealVector[p];
    if (p == 0) {
      values = new double[0];
      return;
    }
    RealMatrix scaled = MatrixUtils.createRealMatrix(p, p);
    for (int j = 0; j < p; j++) {
      for (int k = 0; k < p; k++) {
        scaled.setEntry(j, k, scale[j] * scores.information[j][k] * scale[k]);
      }
    }
    var decomposition = new SingularValueDecomposition(scaled);
    values = decomposition.getSingularValues();
    Arrays.setAll(directions, decomposition.getV()::getColumnVector);
  }

  /** Returns the damped Newton step for a gradient; it does not move in flat directions. */
  double[] step(double[] gradient, double damping) {
    RealVector scaled = scaled(gradient);
    RealVector step = new ArrayRealVector(gradient.length);
    for (int k = 0; k < values.length; k++) {
      if (values[k] > FLAT) {
        step =
            step.combine(
                1, directions[k].dotProduct(scaled) / (values[k] + damping), directions[k]);
      }
    }
    return scaled(step.toArray()).toArray();
  }

  /** Returns the variance of a function of the parameters from its gradient; infinite if flat. */
  double variance(double[] gradient) {
    RealVector scaled = scaled(gradient);
    double variance = 0;
    for (int k = 0; k < values.length; k++) {
      double along = directions[k].dotProduct(scaled);
      if (values[k] > FLAT) {
        variance += along * along / values[k];
      } else if (Math.abs(along) > LEAK * scaled.getNorm()) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return variance;
  }

  private RealVector scaled(double[] vector) {
    return new ArrayRealVector(vector).ebeMultiply(new ArrayRealVector(scale));
  }
}
