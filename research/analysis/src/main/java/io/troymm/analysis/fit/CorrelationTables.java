package io.troymm.analysis.fit;

import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.format.TextTable;
import io.troymm.calibration.FittedCorrelation;
import io.troymm.calibration.FittedParameter;
import io.troymm.config.ModelFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A book's correlations in words, the same on the terminal, on the page and in the model file. */
public final class CorrelationTables {
  private static final int MOST_NAMED = 6;

  private CorrelationTables() {}

  /** Returns the estimates. */
  public static TextTable table(List<FittedCorrelation> correlations) {
    return new TextTable(
        "Correlations between underlyings:",
        2,
        List.of("of", "with", "estimate", "standard error", "note"),
        List.of(),
        correlations.stream()
            .map(
                each ->
                    List.of(
                        each.first(),
                        each.second(),
                        NumberText.fixed(each.value(), 3),
                        error(each),
                        note(each)))
            .toList());
  }

  /** Returns a model with these correlations in place of its own. */
  public static ModelFile applyTo(ModelFile base, List<FittedCorrelation> correlations) {
    ModelFile model = base.without("correlation");
    for (FittedCorrelation each : correlations) {
      String key = ModelFile.key("correlation", each.first(), each.second());
      model =
          model
              .with(key, each.value())
              .withComment(key, FitTables.remark("", error(each), note(each)));
    }
    return model;
  }

  /** Names the correlations that are unknown, and any repair. */
  public static List<String> warnings(List<FittedCorrelation> correlations) {
    List<String> warnings = new ArrayList<>();
    List<String> unknown =
        correlations.stream()
            .filter(each -> each.status() == FittedParameter.Status.NOT_IDENTIFIED)
            .map(CorrelationTables::name)
            .toList();
    if (!unknown.isEmpty()) {
      warnings.add(
          ("the prices do not pin down the correlation of "
                  + String.join(", of ", unknown.subList(0, Math.min(MOST_NAMED, unknown.size()))))
              + (unknown.size() > MOST_NAMED
                  ? ", or " + (unknown.size() - MOST_NAMED) + " more"
                  : "")
              + ", so none is assumed; give more prices, or a value with --set correlation.A.B=VALUE");
    }
    correlations.stream()
        .filter(FittedCorrelation::isRepaired)
        .max(Comparator.comparingDouble(each -> Math.abs(each.value() - unrepaired(each))))
        .ifPresent(
            most ->
                warnings.add(
                    "the correlations, estimated pair by pair, were not a valid matrix and have been repaired; the largest change is that of "
                        + (name(most) + ", from " + NumberText.fixed(unrepaired(most), 3))
                        + (" to " + NumberText.fixed(most.value(), 3))));
    return warnings;
  }

  private static double unrepaired(FittedCorrelation correlation) {
    return correlation.status() == FittedParameter.Status.NOT_IDENTIFIED
        ? 0
        : correlation.measured();
  }

  private static String name(FittedCorrelation correlation) {
    return correlation.first() + " with " + correlation.second();
  }

  private static String error(FittedCorrelation correlation) {
    return FitTables.error(correlation.standardError());
  }

  private static String note(FittedCorrelation correlation) {
    String status = FitTables.note(correlation.status());
    return correlation.isRepaired()
        ? (status.isEmpty() ? "" : status + "; ")
            + "repaired from "
            + NumberText.fixed(unrepaired(correlation), 3)
        : status;
  }
}
