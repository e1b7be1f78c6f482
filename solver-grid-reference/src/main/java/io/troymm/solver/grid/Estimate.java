package io.troymm.solver.grid;

import java.util.List;

/**
 * A certainty equivalent found by refining a grid, with its error. It is θ for a flat book at time
 * 0, in bp times the model's unit. Immutable.
 */
public final class Estimate {
  private final List<Level> levels;
  private final double edgeEffect;
  private final double noise;
  private final double margin;

  /**
   * The result on one mesh.
   *
   * @param nodes the number of nodes on each axis: the risk coordinates, then the factors
   * @param timeSteps the number of time steps
   * @param value the certainty equivalent
   */
  public record Level(List<Integer> nodes, int timeSteps, double value) {
    /** Copies the list. */
    public Level {
      nodes = List.copyOf(nodes);
    }
  }

  /**
   * @param levels three, each with half the error of the one before if the order is 2
   * @param noise what stopping Newton's method early can leave
   * @param margin a factor on the differences between the levels
   */
  Estimate(List<Level> levels, double edgeEffect, double noise, double margin) {
    this.margin = margin;
    this.levels = List.copyOf(levels);
    this.edgeEffect = edgeEffect;
    this.noise = noise;
  }

  /** Returns the two finest results, extrapolated to a spacing of zero. */
  public double value() {
    return levels.get(2).value() + change(2);
  }

  /**
   * Returns an estimate, on the safe side, of the distance to the true value. It is the whole of
   * the correction that extrapolation made, plus the amount by which the three results depart from
   * second-order convergence, plus the {@linkplain #edgeEffect effect of the edges}. Where
   * convergence is known to be irregular, the first two get a margin.
   */
  public double error() {
    double correction = Math.max(Math.abs(change(2)), Math.abs(change(1)) / 2);
    double irregularity = Math.abs(change(2) - change(1) / 2);
    return margin * (correction + irregularity) + Math.abs(edgeEffect) + noise;
  }

  /** Returns how much the result on a coarse mesh moved when its edges were put farther out. */
  public double edgeEffect() {
    return edgeEffect;
  }

  /** Returns the results before extrapolation, from the coarsest mesh to the finest. */
  public List<Level> levels() {
    return levels;
  }

  private double change(int level) {
    return levels.get(level).value() - levels.get(level - 1).value();
  }

  @Override
  public String toString() {
    return value() + " ± " + error();
  }
}
