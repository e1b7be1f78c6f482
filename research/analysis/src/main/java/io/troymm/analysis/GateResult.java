package io.troymm.analysis;

import io.troymm.analysis.validation.ValidationFindings;
import io.troymm.solver.grid.Validation;
import java.util.List;

/**
 * How a validation stands against a {@link LossLimit}. Immutable.
 *
 * @since 0.2.0
 */
public final class GateResult {
  private final ValidationFindings findings;
  private final double allowedLoss;
  private final List<String> breaches;

  GateResult(ValidationFindings findings, double allowedLoss, List<String> breaches) {
    this.findings = findings;
    this.allowedLoss = allowedLoss;
    this.breaches = List.copyOf(breaches);
  }

  /** Returns the validation that was judged. */
  public Validation validation() {
    return findings.validation();
  }

  /** Returns the greatest loss allowed over the horizon, in bp times the model's unit. */
  public double allowedLoss() {
    return allowedLoss;
  }

  /** Returns whether a solver was judged, and every one that was meets the limit. */
  public boolean passed() {
    return breaches.isEmpty();
  }

  /** Returns a sentence for each solver that does not pass, or one to say that none was judged. */
  public List<String> breaches() {
    return breaches;
  }

  /** Returns the reasons to doubt the validation's figures, and the solvers that it lacks. */
  public List<String> warnings() {
    return findings.warnings();
  }

  /** Returns a line for people, whose form may change. */
  @Override
  public String toString() {
    return passed()
        ? "passed: no solver loses more than "
            + findings.amount(allowedLoss)
            + " bp*"
            + findings.model().unit()
        : "not passed: " + String.join("; ", breaches);
  }
}
