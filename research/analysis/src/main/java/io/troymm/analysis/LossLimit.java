package io.troymm.analysis;

import io.troymm.analysis.validation.ValidationFindings;
import io.troymm.analysis.validation.ValidationWarnings;
import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;
import io.troymm.solver.grid.Assessment;
import io.troymm.solver.grid.Validation;
import java.util.ArrayList;
import java.util.List;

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
    double allowed = isPercentage ? number / 100 * Math.abs(validation.optimum().value()) : number;
    return new GateResult(findings, allowed, breaches(findings, allowed));
  }

  private static List<String> breaches(ValidationFindings findings, double allowed) {
    List<String> lines = new ArrayList<>();
    for (Assessment solver : findings.validation().assessments()) {
      if (solver.loss() > allowed) {
        lines.add(
            "%s loses %s bp*%s, more than the limit of %s%s"
                .formatted(
                    solver.solver(),
                    findings.amount(solver.loss()),
                    findings.model().unit(),
                    findings.amount(allowed),
                    solver.loss() - solver.lossError() > allowed
                        ? ""
                        : ", but by less than the error"
                            + ValidationWarnings.remedy(findings.validation().preset())));
      }
    }
    for (String failed : findings.validation().failures().keySet()) {
      lines.add(failed + " has no value, so it does not meet the limit");
    }
    if (lines.isEmpty() && findings.validation().assessments().isEmpty()) {
      lines.add("no solver took the model, so none is shown to meet the limit");
    }
    return lines;
  }
}
