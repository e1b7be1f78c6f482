package io.troymm.simulation;

import io.troymm.api.Policy;
import io.troymm.solver.Flow;
import io.troymm.solver.Model;
import java.util.Arrays;

/** One path in progress: the time, the state and the account. It belongs to one thread. */
final class PathState {
  final Plan plan;
  final Model model;
  final Policy policy;
  final double[] weights;

  /** The positions, then the factors. */
  final double[] state;

  /** The days since the start of the path. */
  double time;

  PathOutcome outcome;

  private final double[] start;

  PathState(Plan plan, Policy policy) {
    this.plan = plan;
    this.policy = policy;
    model = plan.model();
    weights = new double[model.instrumentCount()];
    Arrays.setAll(weights, model::weight);
    start = plan.start().toVector();
    state = start.clone();
    outcome = new PathOutcome(model);
  }

  void open(PathOutcome account) {
    outcome = account;
    time = 0;
    System.arraycopy(start, 0, state, 0, state.length);
  }

  /** Makes a client's trade at an offset in bp, and books its spread and its markout. */
  void trade(Flow flow, double offset) {
    outcome.add(Part.SPREAD, flow.pnl(offset));
    outcome.add(Part.MARKOUT, flow.markoutPnl(state));
    outcome.addClientVolume(flow.weightedSize());
    flow.applyTo(state);
  }

  /** Returns (Wq)ᵀC(Wq): the variance of the P&amp;L of positions q if prices have covariance C. */
  double variance(double[][] covariance, double[] positions) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      double exposure = weights[i] * positions[i];
      double row = covariance[i][i] * exposure;
      for (int j = 0; j < i; j++) {
        row += 2 * covariance[i][j] * weights[j] * positions[j];
      }
      sum += exposure * row;
    }
    return sum;
  }
}
