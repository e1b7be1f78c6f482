package io.troymm.analysis.fit;

import static io.troymm.analysis.format.NumberText.fixed;
import static io.troymm.analysis.format.NumberText.significant;

import io.troymm.analysis.format.TextTable;
import io.troymm.calibration.Calibration;
import io.troymm.calibration.Carry;
import io.troymm.calibration.FittedParameter;
import io.troymm.calibration.Residuals;
import io.troymm.calibration.Roll;
import io.troymm.calibration.Spike;
import io.troymm.carry.events.Dislocation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** A fit in words and tables, the same on the terminal, on the page and in the model file. */
public final class FitTables {
  private static final int SPIKES_SHOWN = 5;
  private static final int DISLOCATIONS_SHOWN = 10;

  private FitTables() {}

  /** Returns what was found in the basis. */
  public static List<TextTable> screening(PriceFit fit) {
    if (!fit.hasBasis()) {
      return List.of();
    }
    Calibration calibration = fit.calibration();
    return List.of(
        new TextTable(carry(calibration.carry()), 0, List.of(), List.of(), List.of()),
        rolls(calibration.rolls()),
        spikes(calibration.spikes()),
        dislocations(calibration.dislocations()));
  }

  /** Returns the estimates and the checks of them. */
  public static List<TextTable> results(PriceFit fit) {
    Calibration calibration = fit.calibration();
    List<TextTable> tables = new ArrayList<>();
    tables.add(estimates(calibration.dynamicsId(), calibration));
    fit.calm().ifPresent(calm -> tables.add(estimates("Without dislocations", calm)));
    tables.add(
        table(
            "Likelihood (a lower AIC is better):",
            1,
            List.of("dynamics", "log-likelihood", "AIC", "difference"),
            fit.compared(),
            each ->
                List.of(
                    each.dynamicsId(),
                    fixed(each.logLikelihood(), 1),
                    fixed(each.aic(), 1),
                    fixed(each.aic() - calibration.aic(), 1))));
    tables.add(
        table(
            "Residuals (independent and standard normal if the model is right):",
            1,
            List.of("series", "mean", "sd", "excess kurtosis", "lag-1 correlation", "Ljung-Box p"),
            calibration.residuals(),
            FitTables::row));
    return tables;
  }

  static String carry(Carry carry) {
    String level =
        "Carry: " + fixed(carry.level(), 2) + " +/- " + fixed(carry.levelError(), 2) + " bp";
    String rate =
        " at the last row, changing by "
            + fixed(carry.rate(), 3)
            + " +/- "
            + fixed(carry.rateError(), 3)
            + " bp a day";
    return switch (carry.accrual()) {
      case NONE -> carry.levelError() == 0 ? "Carry: none." : level + ", with no trend.";
      case LINEAR -> level + rate + ", evenly.";
      case DAILY -> level + rate + " in steps at 17:00 New York.";
    };
  }

  /** Returns the unit, the error and any doubt about an estimate, on one line. */
  static String remark(FittedParameter estimate) {
    return remark(estimate.unit(), error(estimate.standardError()), note(estimate.status()));
  }

  static String remark(String unit, String error, String note) {
    List<String> parts = List.of(unit, error.isEmpty() ? "" : "standard error " + error, note);
    return String.join("; ", parts.stream().filter(part -> !part.isEmpty()).toList());
  }

  private static TextTable estimates(String name, Calibration calibration) {
    return table(
        name + ", fitted to " + fixed(calibration.rows(), 0) + " rows:",
        2,
        List.of("parameter", "unit", "estimate", "standard error", "note"),
        calibration.estimates(),
        each ->
            List.of(
                each.name(),
                each.unit(),
                significant(each.value(), 4),
                error(each.standardError()),
                note(each.status())));
  }

  private static TextTable dislocations(List<Dislocation> all) {
    return table(
        all.isEmpty()
            ? "Dislocations: none."
            : ("Dislocations, which stay in the data: " + fixed(all.size(), 0) + ".")
                + (all.size() > DISLOCATIONS_SHOWN ? " The largest:" : ""),
        2,
        List.of("start", "end", "peak (bp)"),
        all.stream()
            .sorted(Comparator.comparingDouble(each -> -Math.abs(each.peak())))
            .limit(DISLOCATIONS_SHOWN)
            .toList(),
        each -> List.of(each.start().toString(), each.end().toString(), fixed(each.peak(), 1)));
  }

  private static TextTable rolls(List<Roll> rolls) {
    return table(
        rolls.isEmpty() ? "Rolls: none." : "Rolls: " + rolls.size() + ".",
        2,
        List.of("time", "source", "jump (bp)", "flickering rows left out"),
        rolls,
        roll ->
            List.of(
                roll.time().toString(),
                roll.source().name().toLowerCase(Locale.ROOT),
                fixed(roll.jump(), 1),
                fixed(roll.flickerRows(), 0)));
  }

  private static TextTable spikes(List<Spike> spikes) {
    int rows = spikes.stream().mapToInt(Spike::rows).sum();
    return table(
        spikes.isEmpty()
            ? "Spikes: none."
            : ("Spikes: " + fixed(spikes.size(), 0) + "; rows left out: " + fixed(rows, 0) + ".")
                + (spikes.size() > SPIKES_SHOWN ? " The largest:" : ""),
        1,
        List.of("time", "size (bp)", "rows"),
        spikes.stream()
            .sorted(Comparator.comparingDouble(spike -> -Math.abs(spike.size())))
            .limit(SPIKES_SHOWN)
            .toList(),
        spike -> List.of(spike.time().toString(), fixed(spike.size(), 1), fixed(spike.rows(), 0)));
  }

  private static List<String> row(Residuals residuals) {
    return List.of(
        residuals.series(),
        fixed(residuals.mean(), 3),
        fixed(residuals.deviation(), 3),
        fixed(residuals.excessKurtosis(), 2),
        fixed(residuals.autocorrelations().get(0), 3),
        fixed(residuals.ljungBoxP(), 3));
  }

  static String error(double error) {
    return error == 0 ? "" : Double.isFinite(error) ? significant(error, 2) : "unbounded";
  }

  static String note(FittedParameter.Status status) {
    return switch (status) {
      case ESTIMATED -> "";
      case AT_BOUND -> "at a bound";
      case NOT_IDENTIFIED -> "not identified";
      case IN_CARRY -> "level is in carry";
      case HELD -> "held";
    };
  }

  private static <T> TextTable table(
      String title,
      int nameColumns,
      List<String> headings,
      List<T> items,
      Function<T, List<String>> row) {
    return new TextTable(title, nameColumns, headings, List.of(), items.stream().map(row).toList());
  }
}
