package io.troymm.solver.twoscale;

import io.troymm.solver.Flow;
import io.troymm.solver.twoscale.Backdrop.Affine;
import java.util.Arrays;

/** The term w z λ H(p) that one flow adds to the {@link StepEquation}. For one thread. */
final class Trades {
  private final Flow flow;
  private final HamiltonianTable hamiltonian;
  private final Mesh fast;
  private final Mesh slow;

  /** Where a trade lands from each node of each mesh. */
  private final Stencil[] fastLandings;

  private final Stencil[] slowLandings;
  private double fastJump = Double.NaN;
  private Affine price = new Affine(0, 0, 0);

  Trades(Flow flow, HamiltonianTable hamiltonian, Mesh fast, Mesh slow) {
    this.flow = flow;
    this.hamiltonian = hamiltonian;
    this.fast = fast;
    this.slow = slow;
    fastLandings = new Stencil[fast.size()];
    slowLandings = new Stencil[slow.size()];
  }

  /** Moves to the time of a backdrop. */
  void prepare(Backdrop backdrop) {
    price = backdrop.reservationPrice(flow);
    double dn = flow.quantity() * backdrop.plane.fast()[flow.instrument()];
    double du = flow.quantity() * backdrop.plane.slow()[flow.instrument()];
    if (dn != fastJump) {
      fastJump = dn;
      Arrays.setAll(fastLandings, i -> Stencil.value(fast, fast.node(i) + dn));
    }
    Arrays.setAll(
        slowLandings, j -> du == 0 ? Stencil.at(j) : Stencil.value(slow, slow.node(j) + du));
  }

  /** Adds the term to each residual, and subtracts its derivatives from each row. */
  void addTo(double[] phi, double[] residuals, double[][] rows) {
    int length = fast.size();
    double inverseSize = 1 / flow.weightedSize();
    double arrivals = flow.arrivalsPerDay();
    double volume = arrivals * flow.weightedSize();
    for (int j = 0, node = 0; node < rows.length; j++) {
      Stencil across = slowLandings[j];
      for (int i = 0; i < length && node < rows.length; i++, node++) {
        double change = across.of(phi, length, fastLandings[i]) - phi[node];
        double p = price.at(fast.node(i), slow.node(j)) - change * inverseSize;
        residuals[node] += volume * hamiltonian.value(p);
        double rate = -arrivals * hamiltonian.lastSlope();
        rows[node][node] += rate;
        across.addTo(rows[node], length, fastLandings[i], -rate);
      }
    }
  }
}
