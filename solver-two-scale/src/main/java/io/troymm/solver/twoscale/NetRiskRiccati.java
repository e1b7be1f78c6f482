package io.troymm.solver.twoscale;

import io.troymm.solver.Model;
import io.troymm.solver.riccati.system.Quadratics;
import io.troymm.solver.riccati.system.RiccatiSolution;
import io.troymm.solver.riccati.system.RiccatiSystem;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The Riccati equation of a book's net risks alone, A′ = AMA − R, with one row for each underlying.
 * R is (γ/2) WΣW, and M is the diagonal of liquidities, each the sum over an underlying's clients
 * and hedges. It says how the underlyings share their risk. Immutable.
 */
final class NetRiskRiccati {
  private final double horizon;
  private final double[][] risks;
  private final double[] liquidities;
  private final RiccatiSolution solution;

  private NetRiskRiccati(double horizon, double[][] risks, double[] liquidities) {
    this.horizon = horizon;
    this.risks = risks;
    this.liquidities = liquidities;
    RiccatiSystem system = new RiccatiSystem(risks.length, horizon);
    for (int k = 0; k < risks.length; k++) {
      system.m.set(k, k, liquidities[k]);
      for (int l = 0; l < risks.length; l++) {
        system.r.set(k, l, -risks[k][l]);
      }
    }
    solution = new RiccatiSolution(system);
  }

  /** Solves it with the paper's quadratics, for the underlyings with the given indices. */
  static NetRiskRiccati of(Model book, int[] roots) {
    RiccatiSystem whole = Quadratics.atZero(book).system(book);
    double[][] risks = new double[roots.length][roots.length];
    double[] liquidities = new double[roots.length];
    for (int k = 0; k < roots.length; k++) {
      for (int l = 0; l < roots.length; l++) {
        double weights = book.weight(roots[k]) * book.weight(roots[l]);
        risks[k][l] =
            book.riskAversion() / 2 * weights * book.dynamics().covariance(roots[k], roots[l]);
      }
      for (int i = 0; i < book.instrumentCount(); i++) {
        if (book.dynamics().underlying(i) == roots[k]) {
          liquidities[k] += Math.max(whole.m.get(i, i), 0);
        }
      }
    }
    return new NetRiskRiccati(book.horizon(), risks, liquidities);
  }

  /** Solves it again with each liquidity multiplied by a factor. */
  NetRiskRiccati withLiquiditiesTimes(double[] factors) {
    double[] scaled = new double[factors.length];
    Arrays.setAll(scaled, k -> liquidities[k] * factors[k]);
    return new NetRiskRiccati(horizon, risks, scaled);
  }

  /** Returns Rₖₖ. */
  double risk(int k) {
    return risks[k][k];
  }

  /** Returns an entry of A at time 0. */
  double a(int k, int l) {
    return solution.a(0, k, l);
  }

  /**
   * Returns the share of an underlying's variance that it must bear itself. The equation's diagonal
   * reads Aₖₖ′ = mₖ Aₖₖ² − (Rₖₖ − Σ mₗ Aₖₗ²), and the sum over the others is what they take off.
   *
   * @param counted which others to count on
   */
  double ownShare(int k, IntPredicate counted) {
    double taken = 0;
    for (int l = 0; l < risks.length; l++) {
      taken += l == k || !counted.test(l) ? 0 : liquidities[l] * a(k, l) * a(k, l);
    }
    return risks[k][k] > 0 ? Math.max(1 - taken / risks[k][k], 0) : 1;
  }
}
