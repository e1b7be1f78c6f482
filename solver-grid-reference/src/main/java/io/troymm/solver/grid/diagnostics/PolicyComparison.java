package io.troymm.solver.grid.diagnostics;

import io.troymm.api.Policy;
import io.troymm.api.Side;
import io.troymm.api.State;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import io.troymm.solver.grid.GridPolicy;
import io.troymm.solver.grid.HedgeThreshold;
import io.troymm.solver.grid.QuoteErrors;
import io.troymm.solver.grid.mesh.Scales;
import java.util.List;

/** Compares the controls of policies with those of the optimal one. */
public final class PolicyComparison {
  private final Model model;
  private final Scales scales;
  private final List<State> states;
  private final double[][] optimalOffsets;

  public PolicyComparison(GridPolicy optimal) {
    model = optimal.model();
    scales = new Scales(model, model.flat().toVector());
    states = StateSample.sample(model, optimal, scales);
    optimalOffsets = states.stream().map(state -> offsets(optimal, state)).toArray(double[][]::new);
  }

  public List<State> states() {
    return states;
  }

  private static double[] offsets(Policy policy, State state) {
    double[] offsets = new double[policy.layout().flowCount()];
    double[] rates = new double[policy.layout().instruments().size()];
    policy.controls(state.time(), state.toVector(), offsets, rates);
    return offsets;
  }

  /** A quote that is withdrawn, or that no client ever asks for, is left out. */
  public QuoteErrors quoteErrors(Policy policy) {
    double sum = 0;
    int count = 0;
    QuoteErrors worst = new QuoteErrors(0, 0, model.flat(), 0);
    for (int s = 0; s < states.size(); s++) {
      double[] offsets = offsets(policy, states.get(s));
      for (int flow = 0; flow < offsets.length; flow++) {
        double error = Math.abs(offsets[flow] - optimalOffsets[s][flow]);
        if (Double.isFinite(error) && model.flows().get(flow).arrivalsPerDay() > 0) {
          sum += error;
          count++;
          worst = error > worst.max() ? new QuoteErrors(0, error, states.get(s), flow) : worst;
        }
      }
    }
    return new QuoteErrors(
        sum / Math.max(count, 1), worst.max(), worst.worstState(), worst.worstFlow());
  }

  public List<HedgeThreshold> hedgeThresholds(Policy policy) {
    return model.hedges().stream().map(hedge -> threshold(policy, hedge)).toList();
  }

  private HedgeThreshold threshold(Policy policy, Hedge hedge) {
    int traded = hedge.instrument();
    int moved = scales.coordinates().slot(scales.netRiskAxis(model, traded));
    return new HedgeThreshold(
        model.layout().instruments().get(traded),
        model.layout().instruments().get(moved),
        scales.onset(model, policy, hedge, Side.BID),
        scales.onset(model, policy, hedge, Side.ASK));
  }
}
