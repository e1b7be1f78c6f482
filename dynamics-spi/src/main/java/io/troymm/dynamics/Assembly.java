package io.troymm.dynamics;

import static io.troymm.numerics.Matrices.plus;
import static io.troymm.numerics.Matrices.symmetric;
import static io.troymm.numerics.Matrices.times;
import static io.troymm.numerics.Matrices.transposed;

import io.troymm.api.InvalidInputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** Turns named variables into the matrices of {@link Dynamics}. */
final class Assembly {
  /** How far below zero an eigenvalue of the correlations may fall through rounding. */
  private static final double ROUNDING = 1e-12;

  private final List<Variable> instruments = new ArrayList<>();
  private final List<Variable> factors = new ArrayList<>();
  private final List<Variable> all = new ArrayList<>();

  Assembly(Collection<Variable> variables) {
    for (Variable variable : variables) {
      (variable.isFactor ? factors : instruments).add(variable);
    }
    all.addAll(instruments);
    all.addAll(factors);
  }

  Dynamics dynamics() {
    if (instruments.isEmpty()) {
      throw new InvalidInputException("dynamics need at least one instrument");
    }
    int size = all.size();
    DMatrixRMaj constant = new DMatrixRMaj(size, 1);
    DMatrixRMaj slope = new DMatrixRMaj(size, factors.size());
    DMatrixRMaj covariance = correlations();
    DMatrixRMaj sums = new DMatrixRMaj(size, size);
    for (int a = 0; a < size; a++) {
      Variable variable = all.get(a);
      constant.set(a, variable.drift);
      for (int j = 0; j < factors.size(); j++) {
        slope.set(a, j, variable.loadings.getOrDefault(factors.get(j), 0.0));
      }
      for (int b = 0; b < size; b++) {
        covariance.times(a * size + b, variable.volatility * all.get(b).volatility);
      }
      addDrivers(sums, a, variable);
    }
    if (MatrixFeatures_DDRM.hasUncountable(covariance)) {
      throw new InvalidInputException("a volatility is so large that its square overflows");
    }
    Dynamics.Structure structure = structure();
    Dynamics physical =
        new Dynamics(
            structure,
            times(sums, constant).data,
            factors.isEmpty() ? slope : times(sums, slope),
            summed(sums, covariance),
            longRunMeans(constant, slope),
            null);
    if (structure.filtered().isEmpty()) {
      return physical;
    }
    DMatrixRMaj estimated = StationaryFilter.covariance(all, instruments.size(), slope, covariance);
    return physical.filteredTo(summed(sums, estimated));
  }

  /** Marks, in one row, the drivers whose sum a variable is. */
  private void addDrivers(DMatrixRMaj sums, int row, Variable variable) {
    if (variable.parts.isEmpty()) {
      sums.add(row, all.indexOf(variable), 1);
    }
    for (Variable part : variable.parts) {
      addDrivers(sums, row, part);
    }
  }

  private static DMatrixRMaj summed(DMatrixRMaj sums, DMatrixRMaj covariance) {
    return symmetric(times(times(sums, covariance), transposed(sums)));
  }

  private Dynamics.Structure structure() {
    List<Basis> bases = new ArrayList<>();
    List<String> instrumentNames = new ArrayList<>();
    for (Variable instrument : instruments) {
      if (!instrument.parts.isEmpty()) {
        int underlying = instruments.indexOf(instrument.parts.get(0));
        int factor = factors.indexOf(instrument.parts.get(1));
        bases.add(new Basis(factor, instrumentNames.size(), underlying));
      }
      instrumentNames.add(instrument.name);
    }
    Set<Integer> filtered = new HashSet<>();
    List<String> factorNames = new ArrayList<>();
    for (Variable factor : factors) {
      if (factor.isFiltered) {
        filtered.add(factorNames.size());
      }
      factorNames.add(factor.name);
    }
    return new Dynamics.Structure(
        List.copyOf(instrumentNames), List.copyOf(factorNames), List.copyOf(bases), filtered);
  }

  private DMatrixRMaj correlations() {
    DMatrixRMaj matrix = CommonOps_DDRM.identity(all.size());
    List<String> given = new ArrayList<>();
    for (int a = 0; a < all.size(); a++) {
      for (int b = a + 1; b < all.size(); b++) {
        double correlation = all.get(a).correlations.getOrDefault(all.get(b), 0.0);
        if (correlation != 0) {
          matrix.set(a, b, correlation);
          matrix.set(b, a, correlation);
          given.add(all.get(a) + "/" + all.get(b) + " = " + correlation);
        }
      }
    }
    DMatrixRMaj shifted = plus(matrix, ROUNDING, CommonOps_DDRM.identity(all.size()));
    if (!given.isEmpty() && !MatrixFeatures_DDRM.isPositiveDefinite(shifted)) {
      throw new InvalidInputException(
          "the correlations "
              + String.join(", ", given)
              + " are impossible together: the correlation matrix must be positive semidefinite");
    }
    return matrix;
  }

  /** Returns the declared levels, moved as little as is needed to make the factors' drift zero. */
  private double[] longRunMeans(DMatrixRMaj constant, DMatrixRMaj slope) {
    int k = factors.size();
    if (k == 0) {
      return new double[0];
    }
    DMatrixRMaj levels = new DMatrixRMaj(k, 1);
    for (int j = 0; j < k; j++) {
      Variable leader = factors.get(j);
      for (int hops = 0; hops < k && leader.follows != null; hops++) {
        leader = leader.follows;
      }
      levels.set(j, leader.level);
    }
    int n = instruments.size();
    DMatrixRMaj factorSlope = CommonOps_DDRM.extract(slope, n, n + k, 0, k);
    DMatrixRMaj drift =
        plus(CommonOps_DDRM.extract(constant, n, n + k, 0, 1), 1, times(factorSlope, levels));
    if (CommonOps_DDRM.elementMaxAbs(drift) == 0) {
      return levels.data;
    }
    DMatrixRMaj inverse = new DMatrixRMaj(k, k);
    CommonOps_DDRM.pinv(factorSlope, inverse);
    return plus(levels, -1, times(inverse, drift)).data;
  }
}
