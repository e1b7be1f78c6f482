package io.troymm.cli.validate;

import io.troymm.api.Checks;
import io.troymm.cli.command.Arguments;
import io.troymm.solver.grid.Assessment;
import io.troymm.solver.grid.Validation;
import java.util.ArrayList;
import java.util.List;

/** The gate that {@code --max-loss} sets: an amount, or a percentage of the optimum's size. */
record LossLimit(double number, boolean isPercentage) {
  private static final String OPTION = "--max-loss";

  static LossLimit parse(String text) {
    String typed = text.strip();
    boolean isPercentage = typed.endsWith("%");
    String digits = isPercentage ? typed.substring(0, typed.length() - 1) : typed;
    return new LossLimit(
        Checks.nonNegative(OPTION, Arguments.number(OPTION, digits)), isPercentage);
  }

  /** The greatest loss allowed over the horizon, in bp times the model's unit. */
  double amount(Validation validation) {
    return isPercentage ? number / 100 * Math.abs(validation.optimum().value()) : number;
  }

  /** One line for each solver that does not pass. A policy that has no value does not. */
  List<String> breaches(Findings findings) {
    double allowed = amount(findings.validation());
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
                        : ", but by less than the error; --grid fine may settle it"));
      }
    }
    for (String failed : findings.validation().failures().keySet()) {
      lines.add(failed + " has no value, so it does not meet the limit");
    }
    return lines;
  }
}
