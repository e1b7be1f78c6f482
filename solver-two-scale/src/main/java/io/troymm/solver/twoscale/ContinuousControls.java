package io.troymm.solver.twoscale;

import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;

/** The controls that are greedy for θ, for a dealer who can trade any quantity at any price. */
final class ContinuousControls implements Controls {
  private final Underlying underlying;
  private final SlopeTable table;

  ContinuousControls(Underlying underlying) {
    this.underlying = underlying;
    table = underlying.theta.table;
  }

  @Override
  public double offset(double time, Location at, double[] state, Flow flow) {
    return flow.offset(underlying.change(at, flow.instrument(), flow.quantity()), state);
  }

  @Override
  public void writeOffsets(double time, Location at, double[] state, double[] offsets) {
    double now = table.integral(at.when, at.where, at.n);
    Flow[] flows = underlying.flows;
    int[] places = underlying.flowIndices;
    // Two short loops let the processor read the tables of several flows at once.
    for (int f = 0; f < flows.length; f++) {
      offsets[places[f]] = change(at, now, flows[f]);
    }
    for (int f = 0; f < flows.length; f++) {
      offsets[places[f]] = flows[f].offset(offsets[places[f]], state);
    }
  }

  @Override
  public void writeRates(double time, Location at, double[] state, double[] rates) {
    for (Hedge hedge : underlying.hedges) {
      rates[hedge.instrument()] = hedge.rate(underlying.slope(at, hedge.instrument()), state);
    }
  }

  /** Returns how much a trade raises θ, given the slope table's integral where it starts. */
  double change(Location at, double now, Flow flow) {
    double quantity = flow.quantity();
    return flow.instrument() == underlying.main
        ? table.integral(at.when, at.where, at.n + quantity)
            - now
            + at.crossChange(underlying.theta.main, quantity)
        : underlying.change(at, flow.instrument(), quantity);
  }
}
