package io.troymm.solver;

/**
 * What the dealer maximises. Both objectives take the risk aversion γ. Later releases may add more.
 *
 * @see Model#utilityRiskAversion
 * @since 0.2.0
 */
public enum Objective {
  /** The certainty equivalent −ln E[exp(−γ P&amp;L)] / γ. */
  EXPONENTIAL_UTILITY("exponential-utility", "certainty equivalent"),

  /** The mean P&amp;L less the mean integral of {@link Model#runningPenalty}. */
  RUNNING_PENALTY("running-penalty", "penalised P&L");

  private final String id;
  private final String valueName;

  Objective(String id, String valueName) {
    this.id = id;
    this.valueName = valueName;
  }

  /** Returns the name that a model file gives as {@code objective.type}. */
  public String id() {
    return id;
  }

  /** Returns what θ is called under this objective, for people, as it stands within a sentence. */
  public String valueName() {
    return valueName;
  }

  /** Returns the same with a capital, for a heading. */
  public String valueTitle() {
    return Character.toUpperCase(valueName.charAt(0)) + valueName.substring(1);
  }
}
