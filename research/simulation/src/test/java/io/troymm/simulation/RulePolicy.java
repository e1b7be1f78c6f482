package io.troymm.simulation;

import io.troymm.api.Policy;
import io.troymm.api.State;
import io.troymm.solver.Model;
import java.util.Arrays;

/** A policy given by two formulas: the offset of a flow, and the hedge rate of an instrument. */
record RulePolicy(Model model, Rule offsets, Rule rates) implements Policy {
  static final Rule ZERO = (time, state, index) -> 0;
  static final Rule WITHDRAWN = (time, state, flow) -> Double.POSITIVE_INFINITY;

  interface Rule {
    double at(double time, double[] state, int index);
  }

  @Override
  public State flat() {
    return model.flat();
  }

  @Override
  public double horizon() {
    return model.horizon();
  }

  @Override
  public double offset(double time, double[] state, int flow) {
    return offsets.at(time, state, flow);
  }

  @Override
  public void hedgeRates(double time, double[] state, double[] into) {
    Arrays.setAll(into, i -> rates.at(time, state, i));
  }

  @Override
  public double value(double time, double[] state) {
    throw new UnsupportedOperationException("a simulation must not rely on a policy's own value");
  }
}
