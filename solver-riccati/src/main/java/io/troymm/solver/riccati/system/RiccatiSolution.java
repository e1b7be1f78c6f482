package io.troymm.solver.riccati.system;

import io.troymm.api.ComputationException;
import io.troymm.numerics.RiccatiFlow;
import io.troymm.solver.ValueFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * θ = −xᵀAx − xᵀB − C for a {@link RiccatiSystem}. Thread-safe.
 *
 * <p>With a 1 appended to the state, θ is the quadratic form of the <em>bordered</em> matrix [[A,
 * B/2], [Bᵀ/2, C]]. If V and W are constant, A and B together follow one Riccati equation of that
 * size, and doubling reaches time 0 in a dozen steps. That is all a live dealer needs, so the
 * {@link TimeTable} for other times and for C is built only when it is first asked for.
 */
public final class RiccatiSolution implements ValueFunction {
  private final RiccatiSystem system;
  private final int size;
  private final RiccatiFlow flow;

  /** The bordered matrix at time 0, row by row. Its corner is not C. */
  private final double[] atStart;

  private volatile @Nullable TimeTable table;

  /** Solves a system, which must not be changed afterwards. */
  public RiccatiSolution(RiccatiSystem system) {
    this.system = system;
    size = system.size;
    DMatrixRMaj u = bordered(system.u);
    DMatrixRMaj r = bordered(system.r);
    for (int i = 0; i < size; i++) {
      u.set(i, size, system.v[i] / 2);
      r.set(i, size, system.w[i] / 2);
      r.set(size, i, system.w[i] / 2);
    }
    flow = new RiccatiFlow(bordered(system.m), u, r, system.horizon);
    DMatrixRMaj start =
        system.hasConstantForcing() && system.causeOfPole.isEmpty()
            ? flow.over(system.horizon).apply(bordered(system.terminal))
            : table().atStart();
    if (MatrixFeatures_DDRM.hasUncountable(start)) {
      throw new ComputationException("the solution of the Riccati equation overflows");
    }
    atStart = start.data;
  }

  @Override
  public double value(double time, double[] state) {
    TimeTable over = table();
    double form = over.row(time, size, state);
    for (int i = 0; i < size; i++) {
      form += state[i] * over.row(time, i, state);
    }
    if (!Double.isFinite(form)) {
      throw new ComputationException("the value is not finite: the state is too large or is NaN");
    }
    return 0 - form;
  }

  /** Returns the derivative of θ in any entry of the state, a factor included. */
  @Override
  public double slope(double time, double[] state, int entry) {
    if (time != 0) {
      return -2 * table().row(time, entry, state);
    }
    int row = entry * (size + 1);
    double sum = atStart[row + size];
    for (int j = 0; j < size; j++) {
      sum += atStart[row + j] * state[j];
    }
    return -2 * sum;
  }

  @Override
  public double change(double time, double[] state, int entry, double quantity) {
    return change(slope(time, state, entry), a(time, entry, entry), quantity);
  }

  /** Returns how much θ rises when a quantity is added to an entry with a given slope and Aᵢᵢ. */
  public static double change(double slope, double a, double quantity) {
    return quantity * (slope - a * quantity);
  }

  /** Returns an entry of A. */
  public double a(double time, int row, int column) {
    return time == 0 ? atStart[row * (size + 1) + column] : table().entry(time, row, column);
  }

  /** Returns an entry of B. */
  public double b(double time, int row) {
    return 2 * a(time, row, size);
  }

  RiccatiFlow flow() {
    return flow;
  }

  /** Returns the bordered matrix at the horizon, in a new matrix. */
  DMatrixRMaj terminal() {
    return bordered(system.terminal);
  }

  private TimeTable table() {
    TimeTable known = table;
    if (known == null) {
      // Threads that race here build equal tables.
      known = new Tabulation(system, flow, bordered(system.terminal)).table();
      table = known;
    }
    return known;
  }

  private static DMatrixRMaj bordered(DMatrixRMaj a) {
    DMatrixRMaj result = new DMatrixRMaj(a.numRows + 1, a.numCols + 1);
    CommonOps_DDRM.insert(a, result, 0, 0);
    return result;
  }
}
