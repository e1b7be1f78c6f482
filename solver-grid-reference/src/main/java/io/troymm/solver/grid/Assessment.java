package io.troymm.solver.grid;

import io.troymm.api.Policy;
import java.util.List;

/** One solver's policy beside the optimum. Values are in bp times the model's unit. Immutable. */
public final class Assessment {
  private final String solver;
  private final Policy policy;
  private final Estimate certaintyEquivalent;
  private final Estimate optimum;
  private final QuoteErrors quoteErrors;
  private final List<HedgeThreshold> hedgeThresholds;

  Assessment(
      String solver,
      Policy policy,
      Estimate certaintyEquivalent,
      Estimate optimum,
      QuoteErrors quoteErrors,
      List<HedgeThreshold> hedgeThresholds) {
    this.solver = solver;
    this.policy = policy;
    this.certaintyEquivalent = certaintyEquivalent;
    this.optimum = optimum;
    this.quoteErrors = quoteErrors;
    this.hedgeThresholds = List.copyOf(hedgeThresholds);
  }

  /** Returns the name under which the solver was given. */
  public String solver() {
    return solver;
  }

  /** Returns the policy that was valued. */
  public Policy policy() {
    return policy;
  }

  /** Returns what the policy is really worth over the horizon. */
  public Estimate certaintyEquivalent() {
    return certaintyEquivalent;
  }

  /** Returns what the solver itself says that its policy is worth. */
  public double claimedValue() {
    return policy.value(policy.flat());
  }

  /** Returns the optimum less the certainty equivalent, over the horizon. */
  public double loss() {
    return optimum.value() - certaintyEquivalent.value();
  }

  /** Returns the error of the loss, which is the sum of the errors of its two terms. */
  public double lossError() {
    return optimum.error() + certaintyEquivalent.error();
  }

  /** Returns how far the quotes are from the optimal ones. */
  public QuoteErrors quoteErrors() {
    return quoteErrors;
  }

  /** Returns where each of the model's hedges starts. */
  public List<HedgeThreshold> hedgeThresholds() {
    return hedgeThresholds;
  }
}
