package io.troymm.calibration.optimiser;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * The pseudo-inverse I⁺ of the information about the coordinates that are free to move, by a
 * truncated singular value decomposition.
 *
 * <pre>
 * D I D = Σ σₖ vₖvₖᵀ,    I⁺ = D (Σ vₖvₖᵀ / σₖ) D
 * </pre>
 *
 * <p>The diagonal D is one over the square root of the model's reference information, and is 0 for
 * a coordinate that a bound holds. The second sum leaves out the <em>flat</em> directions, whose σₖ
 * is only rounding. The data say nothing about those, as when only the product of two parameters
 * matters.
 */
public final class InformationPseudoInverse {
  /** Less information than this, as a share of the reference, is rounding. */
  private static final double FLAT = 1e-12;

  /** A function that moves this much along a flat direction is not identified. */
  private static final double LEAK = 1e-4;

  private final QuadraticModel model;
  private final boolean[] held;
  private final double[] scale;
  private final double[] values;
  private final RealVector[] directions;

  /** Decomposes the information of the model at u. */
  public InformationPseudoInverse(QuadraticModel model, BoundedLikelihood bounds, double[] u) {
    this.model = model;
    int p = u.length;
    held = new boolean[p];
    scale = new double[p];
    for (int j = 0; j < p; j++) {
      boolean pullsDown = model.score[j] / model.units[j] < 0;
      held[j] = pullsDown ? u[j] <= bounds.lowest(j) : u[j] >= bounds.highest(j);
      scale[j] = held[j] ? 0 : model.reference[j] > 0 ? 1 / Math.sqrt(model.reference[j]) : 1;
    }
    directions = new RealVector[p];
    if (p == 0) {
      values = new double[0];
      return;
    }
    RealMatrix scaled = MatrixUtils.createRealMatrix(p, p);
    for (int j = 0; j < p; j++) {
      for (int k = 0; k < p; k++) {
        scaled.setEntry(j, k, scale[j] * model.information[j][k] * scale[k]);
      }
    }
    var decomposition = new SingularValueDecomposition(scaled);
    values = decomposition.getSingularValues();
    Arrays.setAll(directions, decomposition.getV()::getColumnVector);
  }

  /** Returns whether a coordinate is at a bound and the score pushes it further. */
  public boolean isHeld(int index) {
    return held[index];
  }

  /** Returns ½ gᵀI⁺g, which is what the model predicts for a step with no damping. */
  public double fullStepGain() {
    double[] s = step(0);
    return IntStream.range(0, s.length)
            .mapToDouble(j -> s[j] / model.units[j] * model.score[j])
            .sum()
        / 2;
  }

  /** Returns I⁺g with the damping added to each σₖ. */
  double[] step(double damping) {
    RealVector scaled = scaled(model.score);
    RealVector step = new ArrayRealVector(scale.length);
    for (int k = 0; k < values.length; k++) {
      if (values[k] > FLAT) {
        step =
            step.combine(
                1, directions[k].dotProduct(scaled) / (values[k] + damping), directions[k]);
      }
    }
    return scaled(step.toArray()).ebeMultiply(new ArrayRealVector(model.units)).toArray();
  }

  /**
   * Returns the variance of a function of the coordinates by the delta method, as xᵀI⁺x. It is
   * infinite if the function changes along a flat direction.
   *
   * @param gradient x, the function's derivatives, in the form in which the model has the score
   */
  public double variance(double[] gradient) {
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
