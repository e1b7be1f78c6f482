package io.troymm.calibration.markout;

import io.troymm.calibration.markout.Markouts.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The level as a function of the size, in which sizes with few fills borrow from their neighbours.
 * It is ordinary kriging: regression by a Gaussian process with an unknown mean.
 *
 * <pre>
 * ζ(z) = m + b x + c x² + τ W(x),    x = √(z / the largest size)
 * </pre>
 *
 * <p>Here W is a Brownian motion, so ζ is a trend in the size and its square root, plus a random
 * walk. The slopes b and c have wide normal priors, because shrinking them would understate the
 * markouts of the largest sizes. The scale τ says how far the sizes stray from the trend. It is not
 * fitted but averaged over, with its restricted likelihood and a half-Cauchy prior, so the standard
 * errors include the doubt about it.
 */
final class SizeKriging {
  /** The values of τ are the prior's scale times e to these powers. */
  private static final double LOWEST_POWER = -5;

  private static final double HIGHEST_POWER = 5;
  private static final double POWER_STEP = 0.25;

  /** The prior's scale, in units of the size of the mean level. */
  private static final double PRIOR_SCALE = 2;

  /** The prior standard deviation of b and of c, in the same units. */
  private static final double SLOPE_SCALE = 8;

  private static final double JITTER = 1e-10;

  private final double largest;
  private final double slope;
  private final double[] places;
  private final RealVector levels;
  private final List<GivenScale> scales = new ArrayList<>();

  /**
   * @param sizes rising
   * @param covariance of the errors of the levels
   * @param mean the level over all sizes
   */
  SizeKriging(double[] sizes, double[] levels, double[][] covariance, Value mean) {
    largest = sizes[sizes.length - 1];
    places = Arrays.stream(sizes).map(this::place).toArray();
    this.levels = new ArrayRealVector(levels);
    double unit = Math.hypot(mean.estimate(), mean.standardError());
    double scale = PRIOR_SCALE * unit;
    slope = SLOPE_SCALE * unit;
    for (int k = 0; LOWEST_POWER + k * POWER_STEP <= HIGHEST_POWER; k++) {
      double power = LOWEST_POWER + k * POWER_STEP;
      // On a grid of ln τ, the half-Cauchy density is proportional to 1 / cosh.
      scales.add(new GivenScale(scale * Math.exp(power), -Math.log(Math.cosh(power)), covariance));
    }
  }

  /**
   * Returns the level at a size. The trend is not followed beyond the sizes that traded, where it
   * would magnify their noise: the level stays that of the nearest, and only its error grows.
   */
  Value at(double size) {
    double x = place(size);
    Value own = posterior(x);
    double held = posterior(Math.max(places[0], Math.min(1, x))).estimate();
    return new Value(held, Math.hypot(own.standardError(), own.estimate() - held));
  }

  private Value posterior(double x) {
    double highest = scales.stream().mapToDouble(each -> each.logWeight).max().orElseThrow();
    double total = 0;
    double mean = 0;
    double square = 0;
    for (GivenScale scale : scales) {
      double weight = Math.exp(scale.logWeight - highest);
      Value value = scale.at(x);
      total += weight;
      mean += weight * value.estimate();
      square += weight * (Math.pow(value.estimate(), 2) + Math.pow(value.standardError(), 2));
    }
    mean /= total;
    return new Value(mean, Math.sqrt(Math.max(0, square / total - mean * mean)));
  }

  private double place(double size) {
    return Math.sqrt(size / largest);
  }

  /** The kriging at one value of τ. */
  private final class GivenScale {
    final double logWeight;
    private final double tau;
    private final DecompositionSolver solver;
    private final RealVector solvedOnes;
    private final double precision;
    private final double mean;
    private final RealVector solvedResiduals;

    GivenScale(double tau, double logPrior, double[][] errors) {
      this.tau = tau;
      int n = places.length;
      RealMatrix covariance = MatrixUtils.createRealMatrix(n, n);
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          double entry = prior(places[i], places[j]) + (errors[i][j] + errors[j][i]) / 2;
          covariance.setEntry(i, j, i == j ? entry * (1 + JITTER) : entry);
        }
      }
      var cholesky = new CholeskyDecomposition(covariance, JITTER, 0);
      solver = cholesky.getSolver();
      RealVector ones = new ArrayRealVector(n, 1);
      solvedOnes = solver.solve(ones);
      precision = solvedOnes.dotProduct(ones);
      mean = solvedOnes.dotProduct(levels) / precision;
      RealVector residuals = levels.mapSubtract(mean);
      solvedResiduals = solver.solve(residuals);
      double logRoot = 0;
      for (int i = 0; i < n; i++) {
        logRoot += Math.log(cholesky.getL().getEntry(i, i));
      }
      logWeight =
          logPrior - logRoot - (Math.log(precision) + residuals.dotProduct(solvedResiduals)) / 2;
    }

    private double prior(double x, double y) {
      return slope * slope * x * y * (1 + x * y) + tau * tau * Math.min(x, y);
    }

    Value at(double x) {
      RealVector k = new ArrayRealVector(Arrays.stream(places).map(y -> prior(x, y)).toArray());
      double unexplained = 1 - solvedOnes.dotProduct(k);
      double variance =
          prior(x, x) - solver.solve(k).dotProduct(k) + unexplained * unexplained / precision;
      return new Value(mean + k.dotProduct(solvedResiduals), Math.sqrt(Math.max(0, variance)));
    }
  }
}
