package io.troymm.solver.grid.scheme;

import io.troymm.intensity.QuoteHamiltonian;
import io.troymm.solver.Flow;
import io.troymm.solver.Model;
import java.util.IdentityHashMap;
import java.util.List;

/** How the dealer quotes. Lines may be evaluated on several threads at once. */
@FunctionalInterface
public interface Quoting {
  /**
   * Adds the earnings per day of one flow along a line.
   *
   * @param gain θ after the trade less θ before it, plus its markout's P&amp;L, at each node
   * @param slope receives the derivative of the earnings in the gain
   */
  void addEarnings(int flow, int line, double[] gain, double[] earnings, double[] slope);

  /** The best quotes, whose earnings are the Hamiltonians. */
  static Quoting optimal(Model model) {
    List<Flow> flows = model.flows();
    IdentityHashMap<QuoteHamiltonian, HamiltonianTable> shared = new IdentityHashMap<>();
    HamiltonianTable[] tables = new HamiltonianTable[flows.size()];
    for (int f = 0; f < tables.length; f++) {
      double riskPerBp = model.utilityRiskAversion() * flows.get(f).weightedSize();
      tables[f] =
          shared.computeIfAbsent(
              flows.get(f).hamiltonian(), exact -> new HamiltonianTable(exact, riskPerBp));
    }
    return (f, line, gain, earnings, slope) ->
        tables[f].addEarnings(flows.get(f), gain, earnings, slope);
  }
}
