package io.troymm.analysis;

import io.troymm.analysis.validation.ValidationFindings;
import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;
import io.troymm.solver.grid.Validation;

/**
 * The validation gate: the most that a solver's policy may lose against the optimum, in certainty
 * equivalent over the model's horizon. Immutable.
 *
 * @since 0.2.0
 * @see Validation#run
 */
public final class LossLimit {
  private final double number;
  private final boolean isPercentage;

  private LossLimit(double number, boolean isPercentage) {
    this.number = Checks.nonNegative("loss limit", number);
    this.isPercentage = isPercentage;
  }

  /**
   * Returns a limit in bp times the model's unit.
   *
   * @throws InvalidInputException if the amount is negative or not finite
   */
  public static LossLimit ofAmount(double amount) {
    return new LossLimit(amount, false);
  }

  /**
   * Returns a limit as a percentage of the optimum's size: 5 allows a loss of 5%.
   *
   * @throws InvalidInputException if the percentage is negative or not finite
   */
  public static LossLimit ofPercentage(double percentage) {
    return new LossLimit(percentage, true);
  }

  /**
   * Judges every solver of a validation. A policy that could not be valued does not pass, and a
   * solver that refused the model is not judged. The gate does not pass if no solver is left to
   * judge.
   */
  public GateResult judge(Validation validation) {
    ValidationFindings findings = new ValidationFindings(validation);
    double allowed = allowedLoss(validation.optimum().value());
    return new GateResult(findings, allowed, findings.breaches(allowed));
  }

  /** Returns the greatest loss allowed from an optimum, both in bp times the model's unit. */
  public double allowedLoss(double optimum) {
    return isPercentage ? number / 100 * Math.abs(optimum) : number;
  }
}
