package io.troymm.solver.twoscale;

import io.troymm.solver.Flow;
import io.troymm.solver.twoscale.ProjectedRiccatiValue.Affine;
import java.util.Arrays;

/** The term w z λ H(p) that one flow adds to the {@link StepEquation}. For one thread. */
final class FlowTerm {
  private final Flow flow;
  private final LazyHamiltonianTable hamiltonian;
  private final GradedMesh fast;
  private final GradedMesh slow;

  /** Where a trade lands from each node of each mesh. */
  private final ThreePointStencil[] fastLandings;

  private final ThreePointStencil[] slowLandings;
  private double fastJump = Double.NaN;
  private Affine price = new Affine(0, 0, 0);

  FlowTerm(Flow flow, LazyHamiltonianTable hamiltonian, GradedMesh fast, GradedMesh slow) {
    this.flow = flow;
    this.hamiltonian = hamiltonian;
    this.fast = fast;
    this.slow = slow;
    fastLandings = new ThreePointStencil[fast.size()];
    slowLandings = new ThreePointStencil[slow.size()];
  }

  /** Moves to the time at which Q is given. */
  void prepare(ProjectedRiccatiValue quadratic) {
    price = quadratic.reservationPrice(flow);
    double dn = flow.quantity() * quadratic.plane.fast()[flow.instrument()];
    double du = flow.quantity() * quadratic.plane.slow()[flow.instrument()];
    if (dn != fastJump) {
      fastJump = dn;
      Arrays.setAll(fastLandings, i -> ThreePointStencil.value(fast, fast.node(i) + dn));
    }
    Arrays.setAll(
        slowLandings,
        j -> du == 0 ? ThreePointStencil.at(j) : ThreePointStencil.value(slow, slow.node(j) + du));
  }

  /** Adds the term to each residual, and subtracts its derivatives from each row. */
  void addTo(double[] phi, double[] residuals, double[][] rows) {
    int length = fast.size();
    double arrivals = flow.arrivalsPerDay();
    double volume = flow.weightedDemand();
    for (int j = 0, node = 0; node < rows.length; j++) {
      ThreePointStencil across = slowLandings[j];
      for (int i = 0; i < length && node < rows.length; i++, node++) {
        double change = across.of(phi, length, fastLandings[i]) - phi[node];
        double p = price.at(fast.node(i), slow.node(j)) + flow.pricePerValue() * change;
        residuals[node] += volume * hamiltonian.value(p);
        double rate = -arrivals * hamiltonian.lastSlope();
        rows[node][node] += rate;
        across.addTo(rows[node], length, fastLandings[i], -rate);
      }
    }
  }
}
