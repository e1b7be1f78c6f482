package io.troymm.solver.riccati.system;

import io.troymm.intensity.QuoteHamiltonian.Expansion;
import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;

/**
 * What the paper's quadratics leave out of the value, to first order:
 *
 * <pre>
 * ∫ Σ w z λ E[H(p) − α₀ − α₁p − ½α₂p²] + Σ w E[𝓗(p) − p²/4η] dτ
 * </pre>
 *
 * <p>Each price p is taken as normal, with the spread that it has in the {@link ClosedLoop}. The
 * integral is by the midpoint rule on steps that halve towards the horizon, where a penalty makes
 * the prices large.
 */
public final class TaylorError {
  private static final int HALVINGS = 30;
  private static final NormalMean NORMAL = new NormalMean(12, 4);

  private TaylorError() {}

  /**
   * Returns the size of the error from a time on, given the solution for the paper's quadratics.
   */
  public static double of(Model model, RiccatiSolution solution, double time) {
    ClosedLoop loop = ClosedLoop.atZero(model);
    double toGo = model.horizon() - time;
    double sum = 0;
    for (Hedge hedge : model.hedges()) {
      double missing =
          NORMAL
              .fit(
                  p -> hedge.cost().hamiltonian(p) - p * p / (4 * hedge.curvature()),
                  0,
                  loop.priceScale(hedge))
              .mean();
      sum += toGo * model.weight(hedge.instrument()) * missing;
    }
    for (Flow flow : model.flows()) {
      int i = flow.instrument();
      Expansion alpha = flow.hamiltonian().atZero();
      for (int halving = 1; halving <= HALVINGS; halving++) {
        double step = Math.scalb(toGo, -halving);
        double a = solution.a(model.horizon() - 1.5 * step, i, i);
        double centre = Quadratics.centre(flow, a);
        double missing =
            NORMAL
                .fit(
                    p -> flow.hamiltonian().value(p) - Quadratics.at(alpha, p),
                    centre,
                    loop.priceScale(flow))
                .mean();
        sum += step * flow.weightedDemand() * missing;
      }
    }
    return Math.abs(sum);
  }
}
