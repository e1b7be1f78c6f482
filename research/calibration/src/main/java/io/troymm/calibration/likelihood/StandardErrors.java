package io.troymm.calibration.likelihood;

import java.util.Arrays;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * The standard errors at a maximum: for each parameter, the larger of Fisher's and the sandwich's,
 * which allows for fat tails and clustered volatility.
 *
 * <pre>
 * Fisher: V = I⁻¹        Huber–White sandwich: V = I⁻¹ J I⁻¹
 * </pre>
 *
 * <p>Here I is the information, and J = Σ ggᵀ adds up the scores g of blocks of √n rows. An error
 * is the square root of a diagonal entry of V.
 *
 * <p>Near 0 the likelihood of a volatility is flat, so its tangent misleads: it gives an endless
 * error at the bound, and too small a one a little way off. A parameter near a bound is therefore
 * probed by a chord that spans the longer side of its own 95% interval.
 */
final class StandardErrors {
  private static final double Z_95 = 1.96;
  private static final int CHORD_ROUNDS = 6;
  private static final double LONGEST_CHORD = 3;

  /** Beyond this many errors from a bound, the tangent will do. */
  private static final double NEAR = 5;

  /** Added to the unit diagonal of the information, so that it can always be inverted. */
  private static final double RIDGE = 1e-9;

  /** A variance that others inflate this much belongs to a direction with no information. */
  private static final double COLLINEAR = 1e8;

  private StandardErrors() {}

  static double[] at(LocalMaximum maximum) {
    double[] errors = withChordsFromBounds(maximum);
    double[] point = maximum.point();
    double[] probes = maximum.probes();
    double[] rooms = new double[point.length];
    for (int i = 0; i < point.length; i++) {
      ParameterTransform coordinate = maximum.likelihood.family.free.get(i);
      double room = coordinate.room(point[i]);
      if (room > errors[i] && room < NEAR * errors[i]) {
        rooms[i] = room;
        probes[i] = coordinate.inwards(point[i], -Math.min(0.99 * room, Z_95 * errors[i]));
      }
    }
    if (Arrays.stream(rooms).anyMatch(room -> room > 0)) {
      double[] towardsBounds = errors(maximum.likelihood, point, probes);
      Arrays.setAll(errors, i -> Math.max(errors[i], Math.min(rooms[i], towardsBounds[i])));
    }
    return errors;
  }

  /** Returns the errors from tangents, or from chords for what is within one error of a bound. */
  private static double[] withChordsFromBounds(LocalMaximum maximum) {
    double[] point = maximum.point();
    double[] probes = maximum.probes();
    double[] errors = errors(maximum.likelihood, point, probes);
    boolean[] isNear = new boolean[point.length];
    for (int round = 0; round < CHORD_ROUNDS; round++) {
      boolean moved = false;
      for (int i = 0; i < point.length; i++) {
        ParameterTransform coordinate = maximum.likelihood.family.free.get(i);
        double room = coordinate.room(point[i]);
        isNear[i] |= room < errors[i];
        double chord = Math.abs(probes[i] - point[i]);
        double wanted = Math.min(Z_95 * errors[i], LONGEST_CHORD * coordinate.extent(point[i]));
        if (isNear[i] && Double.isFinite(errors[i]) && Math.abs(wanted / chord - 1) > 0.1) {
          probes[i] = coordinate.inwards(point[i], Math.sqrt(wanted * Math.max(chord, room)));
          moved = true;
        }
      }
      if (!moved) {
        break;
      }
      errors = errors(maximum.likelihood, point, probes);
    }
    return errors;
  }

  private static double[] errors(RestrictedLikelihood likelihood, double[] point, double[] probes) {
    int size = point.length;
    if (size == 0) {
      return new double[0];
    }
    RestrictedLikelihood.Derivatives derivatives = likelihood.derivatives(point, probes);
    double[] scales = new double[size];
    Arrays.setAll(
        scales,
        i -> derivatives.information[i][i] > 0 ? 1 / Math.sqrt(derivatives.information[i][i]) : 0);
    RealMatrix scale = MatrixUtils.createRealDiagonalMatrix(scales);
    RealMatrix information =
        scale
            .multiply(MatrixUtils.createRealMatrix(derivatives.information))
            .multiply(scale)
            .add(MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(RIDGE));
    RealMatrix fisher = new LUDecomposition(information, 0).getSolver().getInverse();
    RealMatrix bread = fisher.multiply(scale);
    RealMatrix sandwich =
        bread.multiply(MatrixUtils.createRealMatrix(derivatives.scatter)).multiplyTransposed(bread);
    double[] errors = new double[size];
    for (int i = 0; i < size; i++) {
      double variance = Math.max(fisher.getEntry(i, i), sandwich.getEntry(i, i));
      double error = Math.sqrt(variance) * scales[i] * Math.abs(probes[i] - point[i]);
      errors[i] =
          fisher.getEntry(i, i) < COLLINEAR
              ? likelihood.family.free.get(i).meaningful(point[i], error)
              : Double.POSITIVE_INFINITY;
    }
    return errors;
  }
}
