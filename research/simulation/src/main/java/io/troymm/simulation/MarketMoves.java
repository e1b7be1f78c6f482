package io.troymm.simulation;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Moves the prices and factors of a path, and marks its positions.
 *
 * <p>Each step's whole move comes at the step's middle. That is Strang's splitting, so the bias is
 * of second order in the step.
 */
final class MarketMoves {
  private final PathState book;
  private final MarketStep move;
  private final double step;
  private final int[] underlyings;
  private final double[] change;

  /** The draws of ξ for the steps that make up one standard step. */
  private final double[][] draws;

  private long steps;

  MarketMoves(PathState book, MarketStep move) {
    this.book = book;
    this.move = move;
    step = book.plan.step();
    underlyings = new int[book.weights.length];
    Arrays.setAll(underlyings, book.model.dynamics()::underlying);
    change = new double[book.state.length];
    draws = new double[book.plan.refinement()][change.length - underlyings.length];
  }

  void open() {
    steps = 0;
  }

  /** Returns the time of the next move. */
  double nextTime() {
    return (steps + 0.5) * step;
  }

  /**
   * Makes the next move.
   *
   * <p>If tilted, the move is drawn from the law that the dealer's marginal utility gives it, in
   * which ξ has the mean −γBᵀWq. By Girsanov's theorem the P&amp;L of ξ then counts as a variance
   * and not as a draw. That is right for the certainty equivalent, and for nothing else. Under a
   * running penalty nothing is tilted, and that P&amp;L, whose mean is zero, is left out.
   */
  void move(RandomGenerator noise, RandomGenerator bridge, boolean tilted) {
    int part = (int) (steps++ % draws.length);
    if (part == 0) {
      draw(noise, bridge);
    }
    double[] xi = draws[part];
    double[] x = book.state;
    int n = underlyings.length;
    double variance = book.variance(move.varianceCorrection, x);
    for (int j = 0; tilted && j < xi.length; j++) {
      double exposure = 0;
      for (int i = 0; i < n; i++) {
        exposure += book.weights[i] * x[i] * move.shock[i][j];
      }
      xi[j] -= book.model.utilityRiskAversion() * exposure;
      variance += exposure * exposure;
    }
    for (int i = 0; i < x.length; i++) {
      double drift = move.shift[i];
      double shock = 0;
      for (int j = 0; j < xi.length; j++) {
        drift += move.slope[i][j] * x[n + j];
        shock += move.shock[i][j] * xi[j];
      }
      change[i] = tilted && i < n ? drift : drift + shock;
    }
    double spot = 0;
    double basis = 0;
    for (int i = 0; i < n; i++) {
      double exposure = book.weights[i] * x[i];
      spot += exposure * change[underlyings[i]];
      basis += exposure * (change[i] - change[underlyings[i]]);
    }
    for (int i = n; i < x.length; i++) {
      x[i] += change[i];
    }
    book.outcome.add(Part.SPOT, spot);
    book.outcome.add(Part.BASIS, basis);
    book.outcome.addVariance(variance);
  }

  /** Returns what the last move did to a price, in bp, without the noise that is not drawn. */
  double lastMove(int instrument) {
    return change[instrument];
  }

  /** Draws a standard step, then its parts given their sum: refining keeps the same market. */
  private void draw(RandomGenerator noise, RandomGenerator bridge) {
    int parts = draws.length;
    for (int j = 0; j < draws[0].length; j++) {
      double whole = noise.nextGaussian();
      if (parts == 1) {
        draws[0][j] = whole;
        continue;
      }
      double excess = -whole * Math.sqrt(parts);
      for (double[] xi : draws) {
        xi[j] = bridge.nextGaussian();
        excess += xi[j];
      }
      for (double[] xi : draws) {
        xi[j] -= excess / parts;
      }
    }
  }
}
