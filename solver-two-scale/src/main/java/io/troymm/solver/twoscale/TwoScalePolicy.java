package io.troymm.solver.twoscale;

import io.troymm.api.ComputationException;
import io.troymm.api.Policy;
import io.troymm.api.State;
import io.troymm.solver.Flow;
import io.troymm.solver.GreedyPolicy;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The greedy policy, with a ladder that finds the state's coordinates once for all its quotes. */
final class TwoScalePolicy extends GreedyPolicy {
  private final ModelReduction reduction;
  private final TwoScaleWarnings warnings;
  private final TwoScaleValue theta;
  private final SlopeTable table;
  private final Flow[] flows;
  private final Hedge[] hedges;

  /** The last result of {@link #asTraded}, as each path of a backtest opens a desk of its own. */
  private volatile @Nullable LotPolicy traded;

  TwoScalePolicy(ModelReduction reduction) {
    this(reduction, BackwardInduction.solve(reduction));
  }

  private TwoScalePolicy(ModelReduction reduction, TwoScaleValue theta) {
    super(reduction.model, theta);
    Model model = reduction.model;
    warnings = new TwoScaleWarnings(reduction, theta);
    this.reduction = reduction;
    this.theta = theta;
    table = theta.table;
    flows = model.flows().toArray(new Flow[0]);
    hedges = model.hedges().toArray(new Hedge[0]);
  }

  @Override
  public void controls(double time, double[] state, double[] offsets, double[] rates) {
    check(time, state);
    double when = theta.when(time);
    double n = theta.fastOf(when, state);
    double where = table.slow.place(theta.slowOf(when, state));
    writeRates(when, where, n, state, rates);
    double now = table.integral(when, where, n);
    for (int f = 0; f < flows.length; f++) {
      Flow flow = flows[f];
      offsets[f] =
          flow.instrument() == theta.main
              ? flow.offset(table.integral(when, where, n + flow.quantity()) - now)
              : offset(time, state, f);
    }
  }

  @Override
  public void hedgeRates(double time, double[] state, double[] rates) {
    check(time, state);
    double when = theta.when(time);
    double where = table.slow.place(theta.slowOf(when, state));
    writeRates(when, where, theta.fastOf(when, state), state, rates);
  }

  @Override
  public List<String> warnings(State state) {
    double[] vector = state.toVector();
    check(state.time(), vector);
    try {
      return warnings.at(state.time(), vector);
    } catch (ComputationException e) {
      return List.of("two-scale's own value cannot be found: " + e.getMessage());
    }
  }

  @Override
  public Policy asTraded(Model model) {
    LotTerms terms = LotTerms.of(model);
    if (terms.isContinuous()) {
      return this;
    }
    LotPolicy last = traded;
    if (last == null || !last.terms.equals(terms)) {
      last = new LotPolicy(this, reduction, theta, terms);
      traded = last;
    }
    return last;
  }

  /** Refuses a time or a state that does not fit the model. */
  void require(double time, double[] state) {
    check(time, state);
  }

  /** Writes the hedge rates at a place in the slope table. */
  void writeRates(double when, double where, double n, double[] state, double[] rates) {
    Arrays.fill(rates, 0, model().instrumentCount(), 0);
    for (Hedge hedge : hedges) {
      int i = hedge.instrument();
      rates[i] = hedge.rate(table.slope(when, where, n, i == theta.main), state);
    }
  }
}
