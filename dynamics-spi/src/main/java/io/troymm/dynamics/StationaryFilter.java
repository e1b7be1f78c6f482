package io.troymm.dynamics;

import static io.troymm.numerics.Matrices.plus;
import static io.troymm.numerics.Matrices.scaled;
import static io.troymm.numerics.Matrices.select;
import static io.troymm.numerics.Matrices.solve;
import static io.troymm.numerics.Matrices.symmetric;
import static io.troymm.numerics.Matrices.times;
import static io.troymm.numerics.Matrices.transposed;

import io.troymm.numerics.RiccatiFlow;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The Kalman–Bucy filter after a long history.
 *
 * <p>Hidden factors Z have the drift FZ + … and noise Q. The observed drivers have the drift CZ + …
 * and noise R, and S is the covariance of the two noises. The error of the estimate has the
 * covariance P, with P′ = FP + PFᵀ + Q − JR⁻¹Jᵀ and J = PCᵀ + S. The estimate keeps the drift of Z.
 * Its noise has the covariance JR⁻¹Jᵀ, and J with that of the observations.
 */
final class StationaryFilter {
  private static final double HISTORY_DAYS = 1e7;

  /** Makes R invertible when an observation is free of noise; the limit is then met to 1e-5. */
  private static final double NOISE_FLOOR = 1e-11;

  private StationaryFilter() {}

  /** Returns the covariance of the drivers, with each filtered one replaced by its estimate. */
  static DMatrixRMaj covariance(
      List<Variable> variables, int instruments, DMatrixRMaj slope, DMatrixRMaj covariance) {
    int[] hidden =
        IntStream.range(0, variables.size()).filter(i -> variables.get(i).isFiltered).toArray();
    int[] seen =
        IntStream.range(0, variables.size())
            .filter(i -> !variables.get(i).isFiltered && variables.get(i).parts.isEmpty())
            .toArray();
    int[] hiddenFactors = Arrays.stream(hidden).map(i -> i - instruments).toArray();
    DMatrixRMaj f = select(slope, hidden, hiddenFactors);
    DMatrixRMaj c = select(slope, seen, hiddenFactors);
    DMatrixRMaj q = select(covariance, hidden, hidden);
    DMatrixRMaj s = select(covariance, hidden, seen);
    DMatrixRMaj r = select(covariance, seen, seen);
    for (int i = 0; i < seen.length; i++) {
      r.add(i, i, NOISE_FLOOR * (r.get(i, i) > 0 ? r.get(i, i) : 1));
    }
    DMatrixRMaj precision = symmetric(solve(r, CommonOps_DDRM.identity(seen.length)));

    DMatrixRMaj regression = times(s, precision);
    RiccatiFlow flow =
        new RiccatiFlow(
            times(transposed(c), times(precision, c)),
            transposed(plus(times(regression, c), -1, f)),
            scaled(-1, plus(q, -1, times(regression, transposed(s)))),
            HISTORY_DAYS);
    DMatrixRMaj p = flow.over(HISTORY_DAYS).apply(q.createLike());

    DMatrixRMaj j = plus(s, 1, times(p, transposed(c)));
    DMatrixRMaj result = covariance.copy();
    DMatrixRMaj own = symmetric(times(j, times(precision, transposed(j))));
    CommonOps_DDRM.insert(own, result, hidden, hidden.length, hidden, hidden.length);
    CommonOps_DDRM.insert(j, result, hidden, hidden.length, seen, seen.length);
    CommonOps_DDRM.insert(transposed(j), result, seen, seen.length, hidden, hidden.length);
    return result;
  }
}
