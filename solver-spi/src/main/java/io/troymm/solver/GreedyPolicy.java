package io.troymm.solver;

import io.troymm.api.InvalidInputException;
import io.troymm.api.Policy;
import io.troymm.api.State;
import java.util.Arrays;
import java.util.List;

/**
 * The controls that are best, under the exact Hamiltonians, if a given value function is right.
 *
 * <p>A subclass may override {@link #controls} to share work between the quotes.
 */
public class GreedyPolicy implements Policy {
  private final Model model;
  private final ValueFunction theta;

  /** Creates the policy of a model for a value function. */
  public GreedyPolicy(Model model, ValueFunction theta) {
    this.model = model;
    this.theta = theta;
  }

  /** Returns the model that was solved. */
  public final Model model() {
    return model;
  }

  @Override
  public final State flat() {
    return model.flat();
  }

  @Override
  public final double horizon() {
    return model.horizon();
  }

  @Override
  public double offset(double time, double[] state, int flow) {
    check(time, state);
    Flow quoted = model.flows().get(flow);
    return quoted.offset(theta.change(time, state, quoted.instrument(), quoted.quantity()), state);
  }

  @Override
  public void hedgeRates(double time, double[] state, double[] rates) {
    check(time, state);
    Arrays.fill(rates, 0, model.instrumentCount(), 0);
    List<Hedge> hedges = model.hedges();
    for (int h = 0; h < hedges.size(); h++) {
      Hedge hedge = hedges.get(h);
      int i = hedge.instrument();
      rates[i] = hedge.rate(theta.slope(time, state, i), state);
    }
  }

  @Override
  public double value(double time, double[] state) {
    check(time, state);
    return theta.value(time, state);
  }

  /**
   * Returns the policy that a desk is to run, which rounds its quotes outwards to a model's ticks
   * and sends its hedges in whole lots. Unless a solver allows for that, it is this policy.
   *
   * @param traded has this policy's layout, and gives the ticks and lots
   * @throws io.troymm.api.ComputationException if no such policy was found
   * @since 0.2.0
   */
  public Policy asTraded(Model traded) {
    return this;
  }

  /**
   * Refuses a time outside the horizon, give or take rounding, and a vector of the wrong length.
   */
  protected final void check(double time, double[] state) {
    if (!(time >= 0 && time <= model.horizon() * (1 + 1e-9))) {
      throw new InvalidInputException(
          "time", "is " + time + " days; it must be from 0 to the horizon, " + model.horizon());
    }
    if (state.length != model.dimension()) {
      throw new InvalidInputException(
          "state", "has " + state.length + " entries; the model needs " + model.dimension());
    }
  }
}
