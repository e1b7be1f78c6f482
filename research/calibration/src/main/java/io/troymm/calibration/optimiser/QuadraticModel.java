package io.troymm.calibration.optimiser;

import java.util.Arrays;

/**
 * The gain in log-likelihood that the score g and the information I predict for a step s.
 *
 * <pre>
 * m(s) = gᵀs − ½ sᵀIs
 * </pre>
 *
 * <p>It shares the arrays that it is given.
 */
public final class QuadraticModel {
  final double[] score;
  final double[][] information;

  /** The change in each coordinate that the derivatives are for: gᵢ is score[i] / units[i]. */
  final double[] units;

  /** For each coordinate, the information beside which its own counts as much or little. */
  final double[] reference;

  private QuadraticModel(
      double[] score, double[][] information, double[] units, double[] reference) {
    this.score = score;
    this.information = information;
    this.units = units;
    this.reference = reference;
  }

  /** Takes finite differences that have not been divided by their steps, which may be negative. */
  public static QuadraticModel ofDifferences(
      double[] score, double[][] information, double[] steps) {
    double[] diagonal = new double[score.length];
    Arrays.setAll(diagonal, i -> information[i][i]);
    return new QuadraticModel(score, information, steps, diagonal);
  }

  /**
   * Takes the derivatives of a profile likelihood.
   *
   * @param gross the diagonal of the information before other parameters were profiled out
   */
  public static QuadraticModel ofProfile(double[] score, double[][] information, double[] gross) {
    double[] ones = new double[score.length];
    Arrays.fill(ones, 1);
    return new QuadraticModel(score, information, ones, gross);
  }

  /** Returns m(s). */
  double gain(double[] step) {
    double gain = 0;
    for (int i = 0; i < step.length; i++) {
      gain += step[i] / units[i] * (score[i] - informationTimes(i, step) / 2);
    }
    return gain;
  }

  /** Returns (g − Is)ᵢ, the slope of m in one coordinate after a step. */
  double slope(int index, double[] step) {
    return (score[index] - informationTimes(index, step)) / units[index];
  }

  private double informationTimes(int row, double[] step) {
    double sum = 0;
    for (int j = 0; j < step.length; j++) {
      sum += information[row][j] * step[j] / units[j];
    }
    return sum;
  }
}
