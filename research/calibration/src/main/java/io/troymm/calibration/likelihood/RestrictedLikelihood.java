package io.troymm.calibration.likelihood;

import io.troymm.api.ComputationException;
import io.troymm.api.InvalidInputException;
import io.troymm.calibration.Accrual;
import java.util.Arrays;
import java.util.Map;

/**
 * The restricted log-likelihood of a family of dynamics on some rows, and its derivatives. It comes
 * from the prediction-error decomposition
 *
 * <pre>
 * ℓ = −½ Σ (ln 2πS + v² / S) + Σ ln(w √(2π))
 * </pre>
 *
 * <p>The first sum is over the forecast errors v of a {@link CarryFilter}, whose variances are S.
 * The second is over the unknown terms of carry, and gives back what each one's wide prior, of
 * standard deviation w, took from the first. Carry is thus integrated out under a flat prior, as in
 * restricted maximum likelihood (REML).
 */
public final class RestrictedLikelihood {
  public final DynamicsFamily family;
  public final Observations rows;
  final Accrual accrual;
  final double[] clock;

  /** The derivatives at a point. Each is for one probe's worth of its parameter. */
  static final class Derivatives {
    final double[] score;

    /** Fisher's information. */
    final double[][] information;

    /** The covariance of the score as the data show it, from blocks of √n rows. */
    final double[][] scatter;

    private Derivatives(int size) {
      score = new double[size];
      information = new double[size][size];
      scatter = new double[size][size];
    }
  }

  RestrictedLikelihood(DynamicsFamily family, Observations rows, Accrual accrual) {
    this.family = family;
    this.rows = rows;
    this.accrual = accrual;
    clock = rows.clock(accrual);
  }

  CarryFilter filter(double[] point) {
    Map<String, Object> values = family.values(point);
    return new CarryFilter(rows, clock, family.dynamics(values), DynamicsFamily.noise(values));
  }

  /** Returns the log-likelihood; −∞ where the plugin refuses the values or the filter overflows. */
  double at(double[] point) {
    try {
      double value = filter(point).pass();
      return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
    } catch (InvalidInputException | ComputationException outside) {
      return Double.NEGATIVE_INFINITY;
    }
  }

  /**
   * Runs one filter at the point and, beside it, one with each parameter moved to its probe. With v
   * a forecast error, S its variance and Δ the change to a probe, an observation adds −vΔv/S +
   * ½(v²/S − 1)ΔS/S to the score and ΔvΔvᵀ/S + ½ΔSΔSᵀ/S² to the information.
   */
  Derivatives derivatives(double[] point, double[] probes) {
    int size = point.length;
    CarryFilter centre = filter(point);
    CarryFilter[] others = new CarryFilter[size];
    Arrays.setAll(others, i -> probe(point, i, probes[i]));
    Derivatives derivatives = new Derivatives(size);
    double[] ofError = new double[size];
    double[] ofVariance = new double[size];
    double[] block = new double[size];
    int blockRows = (int) Math.sqrt(rows.size);
    for (int row = 0; row < rows.size; row++) {
      centre.step(row);
      for (CarryFilter other : others) {
        other.step(row);
      }
      for (int series = 0; series < centre.errors.length; series++) {
        double v = centre.errors[series];
        double s = centre.variances[series];
        double precision = s > 0 ? 1 / s : 0;
        for (int i = 0; i < size; i++) {
          ofError[i] = others[i].errors[series] - v;
          ofVariance[i] = (others[i].variances[series] - s) * precision;
          block[i] += (v * v * precision - 1) * ofVariance[i] / 2 - v * ofError[i] * precision;
        }
        addSquare(derivatives.information, ofError, precision);
        addSquare(derivatives.information, ofVariance, 0.5);
      }
      if ((rows.size - 1 - row) % blockRows == 0) {
        addSquare(derivatives.scatter, block, 1);
        for (int i = 0; i < size; i++) {
          derivatives.score[i] += block[i];
          block[i] = 0;
        }
      }
    }
    return derivatives;
  }

  /** A probe that the plugin refuses stays at the point, and so finds no information. */
  private CarryFilter probe(double[] point, int index, double value) {
    double[] moved = point.clone();
    moved[index] = value;
    try {
      return filter(moved);
    } catch (InvalidInputException | ComputationException outside) {
      return filter(point);
    }
  }

  private static void addSquare(double[][] sum, double[] vector, double weight) {
    for (int i = 0; i < vector.length; i++) {
      double factor = weight * vector[i];
      for (int j = 0; factor != 0 && j < vector.length; j++) {
        sum[i][j] += factor * vector[j];
      }
    }
  }
}
