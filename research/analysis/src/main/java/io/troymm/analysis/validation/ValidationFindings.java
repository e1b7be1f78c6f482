package io.troymm.analysis.validation;

import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.format.TextTable;
import io.troymm.api.Days;
import io.troymm.api.State;
import io.troymm.solver.Flow;
import io.troymm.solver.Model;
import io.troymm.solver.grid.Assessment;
import io.troymm.solver.grid.Estimate;
import io.troymm.solver.grid.HedgeThreshold;
import io.troymm.solver.grid.QuoteErrors;
import io.troymm.solver.grid.Validation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A validation in words and tables, which the terminal and the page share. The text is ASCII. */
public record ValidationFindings(Validation validation) {
  /** The name of the optimal policy, beside those of the solvers. */
  public static final String OPTIMUM = "optimum";

  private static final double HOURS_PER_DAY = 24;

  public Model model() {
    return validation.model();
  }

  public double perHour(double amount) {
    return amount / (model().horizon() * HOURS_PER_DAY);
  }

  /** An amount, with as many decimals as give the optimum four digits. */
  public String amount(double value) {
    double size = Math.max(Math.abs(validation.optimum().value()), validation.optimum().error());
    return NumberText.fixed(
        value, (int) Math.max(0, Math.min(12, 3 - Math.floor(Math.log10(size)))));
  }

  public String headline() {
    Estimate optimum = validation.optimum();
    return "Over %s from a flat book, the best possible %s is %s +/- %s bp*%s (%s %s)."
        .formatted(
            Days.format(model().horizon()),
            model().objective().valueName(),
            amount(optimum.value()),
            NumberText.significant(optimum.error(), 2),
            model().unit(),
            NumberText.significant(model().inCurrency(optimum.value()), 3),
            model().currency());
  }

  public List<String> warnings() {
    List<String> warnings =
        new ArrayList<>(ValidationWarnings.about(validation, validation.assessments()));
    warnings.addAll(
        ValidationWarnings.lacking(id -> true, validation.refusals(), validation.failures()));
    return warnings;
  }

  /**
   * Returns a sentence for each solver that loses more than is allowed, or was not shown not to.
   */
  public List<String> breaches(double allowed) {
    List<String> lines = new ArrayList<>();
    for (Assessment solver : validation.assessments()) {
      if (solver.loss() > allowed) {
        lines.add(
            "%s loses %s bp*%s, more than the limit of %s%s"
                .formatted(
                    solver.solver(),
                    amount(solver.loss()),
                    model().unit(),
                    amount(allowed),
                    solver.loss() - solver.lossError() > allowed
                        ? ""
                        : ", but by less than the error"
                            + ValidationWarnings.remedy(validation.preset())));
      }
    }
    lines.addAll(
        ValidationWarnings.unjudged(
            validation.failures().keySet(), validation.assessments().size()));
    return lines;
  }

  /** Returns a solver's value in per cent of the optimum; empty unless that is surely positive. */
  public String percentOfOptimum(Assessment solver) {
    Estimate optimum = validation.optimum();
    return optimum.value() > optimum.error()
        ? NumberText.fixed(100 * solver.certaintyEquivalent().value() / optimum.value(), 1)
        : "";
  }

  public List<TextTable> tables() {
    return List.of(values(), quotes(), thresholds(), refinement()).stream()
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }

  private TextTable values() {
    String unit = "bp*" + model().unit();
    Estimate optimum = validation.optimum();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            OPTIMUM,
            amount(optimum.value()),
            NumberText.significant(optimum.error(), 2),
            "",
            "",
            "",
            "",
            ""));
    for (Assessment solver : validation.assessments()) {
      Estimate value = solver.certaintyEquivalent();
      rows.add(
          List.of(
              solver.solver(),
              amount(value.value()),
              NumberText.significant(value.error(), 2),
              amount(solver.claimedValue()),
              percentOfOptimum(solver),
              amount(solver.loss()),
              NumberText.significant(perHour(solver.loss()), 3),
              NumberText.significant(model().inCurrency(perHour(solver.loss())), 3)));
    }
    return new TextTable(
        "What each policy is worth",
        1,
        List.of(
            "policy",
            model().objective().valueName(),
            "error",
            "it claims",
            "of optimum",
            "loss",
            "loss",
            "loss"),
        List.of("", unit, unit, unit, "%", unit, unit + "/h", model().currency() + "/h"),
        rows);
  }

  private TextTable quotes() {
    List<List<String>> rows = new ArrayList<>();
    for (Assessment solver : validation.assessments()) {
      QuoteErrors errors = solver.quoteErrors();
      rows.add(
          List.of(
              solver.solver(),
              where(errors),
              NumberText.fixed(errors.max(), 3),
              NumberText.fixed(errors.mean(), 3)));
    }
    return new TextTable(
        "Quote errors, over the states that the optimal dealer visits",
        2,
        List.of("policy", "worst quote", "worst", "mean"),
        List.of("", "", "bp", "bp"),
        rows);
  }

  private String where(QuoteErrors errors) {
    Flow flow = model().flows().get(errors.worstFlow());
    State state = errors.worstState();
    StringJoiner text = new StringJoiner(", ");
    for (String instrument : model().layout().instruments()) {
      text.add(instrument + " " + NumberText.significant(state.position(instrument), 2));
    }
    String tier = model().tiers().size() > 1 ? flow.rung().tier() + " " : "";
    return tier
        + NumberText.plain(flow.size())
        + " "
        + flow.side().name().toLowerCase(Locale.ROOT)
        + " at "
        + text;
  }

  private TextTable thresholds() {
    List<List<String>> rows = new ArrayList<>();
    for (int h = 0; h < model().hedges().size(); h++) {
      rows.add(row(OPTIMUM, validation.hedgeThresholds().get(h)));
      for (Assessment solver : validation.assessments()) {
        rows.add(row(solver.solver(), solver.hedgeThresholds().get(h)));
      }
    }
    return new TextTable(
        "Where hedging starts, as a position moves away from a flat book",
        3,
        List.of("hedge", "policy", "position", "buys below", "sells above"),
        List.of(),
        rows);
  }

  private List<String> row(String policy, HedgeThreshold threshold) {
    String unit = model().terms(model().layout().positionIndex(threshold.position())).unit();
    return List.of(
        threshold.instrument(),
        policy,
        threshold.position(),
        position(threshold.buyBelow(), unit),
        position(threshold.sellAbove(), unit));
  }

  private static String position(OptionalDouble threshold, String unit) {
    return threshold.isEmpty()
        ? "out of range"
        : NumberText.significant(threshold.getAsDouble(), 3) + " " + unit;
  }

  private TextTable refinement() {
    List<List<String>> rows = new ArrayList<>();
    for (Estimate.Level level : validation.optimum().levels()) {
      rows.add(
          List.of(
              level.nodes().stream().map(String::valueOf).collect(Collectors.joining(" x ")),
              Integer.toString(level.timeSteps()),
              NumberText.significant(level.value(), 5)));
    }
    return new TextTable(
        "The %s grid; moving its edges out changed the optimum by %s bp*%s"
            .formatted(
                validation.preset().id(),
                NumberText.significant(validation.optimum().edgeEffect(), 2),
                model().unit()),
        1,
        List.of("nodes", "time steps", OPTIMUM),
        List.of("", "", "bp*" + model().unit()),
        rows);
  }
}
