package io.troymm.solver.riccati.system;

import io.troymm.numerics.RiccatiFlow;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * A and B at a few times, for much less than a table over the horizon costs. Immutable.
 *
 * <p>It keeps the exact flow over the horizon, its half, its quarter and so on. A time to go that
 * is a short binary fraction of the horizon is then one or two of those steps away.
 */
public final class Snapshots {
  private final RiccatiSystem system;
  private final RiccatiSolution solution;

  /** Step k spans the horizon over 2ᵏ. There are none if B does not follow from the flow. */
  private final List<RiccatiFlow.Step> steps = new ArrayList<>();

  /** A and B at one time. */
  public static final class Snapshot {
    private final DMatrixRMaj bordered;

    private Snapshot(DMatrixRMaj bordered) {
      this.bordered = bordered;
    }

    /** Returns an entry of A. */
    public double a(int row, int column) {
      return bordered.get(row, column);
    }

    /** Returns the derivative of θ in an entry of the state. */
    public double slope(double[] state, int entry) {
      double sum = a(entry, state.length);
      for (int j = 0; j < state.length; j++) {
        sum += a(entry, j) * state[j];
      }
      return -2 * sum;
    }
  }

  /** Solves a system, and prepares for multiples of the horizon over two to a power. */
  public Snapshots(RiccatiSystem system, int halvings) {
    this.system = system;
    solution = new RiccatiSolution(system);
    if (system.hasConstantForcing()) {
      steps.add(solution.flow().over(Math.scalb(system.horizon, -halvings)));
      while (steps.size() <= halvings) {
        steps.add(0, steps.get(0).twice());
      }
    }
  }

  /** Returns the solution at all times. */
  public RiccatiSolution solution() {
    return solution;
  }

  /** Returns A and B when any share of the horizon, from 0 to 1, is still to go. */
  public Snapshot at(double share) {
    DMatrixRMaj bordered = solution.terminal();
    if (steps.isEmpty()) {
      for (int i = 0; i < system.size; i++) {
        for (int j = 0; j <= system.size; j++) {
          bordered.set(i, j, solution.a(system.horizon * (1 - share), i, j));
        }
      }
      return new Snapshot(bordered);
    }
    double left = share;
    for (int k = 0; k < steps.size(); k++) {
      if (left >= Math.scalb(1.0, -k)) {
        left -= Math.scalb(1.0, -k);
        bordered = steps.get(k).apply(bordered);
      }
    }
    return new Snapshot(
        left > 0 ? solution.flow().over(left * system.horizon).apply(bordered) : bordered);
  }
}
