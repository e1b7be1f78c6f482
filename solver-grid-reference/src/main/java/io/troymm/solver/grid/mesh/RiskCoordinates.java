package io.troymm.solver.grid.mesh;

import io.troymm.solver.Flow;
import io.troymm.solver.Model;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Coordinates u = T q in which the risks of a book are uncorrelated: Σ_PP = Tᵀ D T, with T unit
 * triangular and D diagonal. This is the LDLᵀ form of the Cholesky factorisation.
 *
 * <p>The first is the book's exposure in units of the leading instrument; the next is what that
 * leaves unexplained, and so on. For spot and futures they are net risk, q^S + β q^F, and the basis
 * position q^F. The value function is nearly kinked across u₀ = 0, and smooth along it.
 */
public final class RiskCoordinates {
  private static final double RANK_TOLERANCE = 1e-13;

  private final int[] order;
  private final double[][] shear;
  private final double[] variances;

  /** Leads with the instrument through which clients bring the most risk. */
  public RiskCoordinates(Model model) {
    int n = model.instrumentCount();
    this.order =
        IntStream.range(0, n)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(i -> -clientRisk(model, i))
                    .thenComparing(
                        i -> model.hedges().stream().noneMatch(h -> h.instrument() == i)))
            .mapToInt(Integer::intValue)
            .toArray();
    this.shear = new double[n][n];
    this.variances = new double[n];
    for (int a = 0; a < n; a++) {
      shear[a][a] = 1;
      double left = unexplained(model, a, a);
      variances[a] = left > RANK_TOLERANCE * covariance(model, order[a], order[a]) ? left : 0;
      for (int b = a + 1; b < n && variances[a] > 0; b++) {
        shear[a][b] = unexplained(model, a, b) / variances[a];
      }
    }
  }

  /** The covariance per day of the P&amp;L on one unit of each of two instruments. */
  public static double covariance(Model model, int i, int j) {
    return model.weight(i) * model.weight(j) * model.dynamics().covariance(i, j);
  }

  private static double clientRisk(Model model, int instrument) {
    double variance = 0;
    for (Flow flow : model.flows()) {
      if (flow.instrument() == instrument) {
        variance += flow.arrivalsPerDay() * flow.size() * flow.size();
      }
    }
    return variance * covariance(model, instrument, instrument);
  }

  private double unexplained(Model model, int a, int b) {
    double left = covariance(model, order[a], order[b]);
    for (int c = 0; c < a; c++) {
      left -= shear[c][a] * variances[c] * shear[c][b];
    }
    return left;
  }

  /** The number of inventories. */
  public int size() {
    return order.length;
  }

  /** The entry of a state vector that an axis is measured in; factors keep their places. */
  public int slot(int axis) {
    return axis < order.length ? order[axis] : axis;
  }

  /** The variance per day of one unit of a coordinate, in bp². */
  double variance(int axis) {
    return variances[axis];
  }

  /** How far a coordinate moves when one unit of an instrument is bought. */
  public double loading(int axis, int instrument) {
    int column = 0;
    while (order[column] != instrument) {
      column++;
    }
    return shear[axis][column];
  }

  /** How far a coordinate jumps when a client trades. */
  public double jump(int axis, Flow flow) {
    return loading(axis, flow.instrument()) * flow.quantity();
  }

  /** The coordinate of a state on any axis. */
  public double coordinate(int axis, double[] state) {
    double u = state[slot(axis)];
    for (int b = axis + 1; b < order.length; b++) {
      u += shear[axis][b] * state[order[b]];
    }
    return u;
  }

  /** Turns coordinates, each held in its axis's {@link #slot}, into inventories. */
  void unshear(double[] state) {
    for (int a = order.length - 2; a >= 0; a--) {
      for (int b = a + 1; b < order.length; b++) {
        state[order[a]] -= shear[a][b] * state[order[b]];
      }
    }
  }
}
