package io.troymm.cli.report;

import io.troymm.api.Progress;
import io.troymm.cli.html.Figure;
import io.troymm.cli.html.Page;
import io.troymm.cli.output.Json;
import io.troymm.cli.output.Numbers;
import io.troymm.simulation.Estimate;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** Where a study writes: its part of the page, and the findings that JSON repeats. */
final class Section {
  /** How a study ended. */
  enum Status {
    DONE,
    NOT_APPLICABLE,
    FAILED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** One number, which is NaN if what was looked for does not happen. */
  private record Finding(String name, double value, OptionalDouble error, String unit) {
    List<String> cells() {
      String shown = Double.isNaN(value) ? "" : Numbers.significant(value, 3);
      String margin = error.isPresent() ? "± " + Numbers.significant(error.getAsDouble(), 2) : "";
      return List.of(name, shown, margin, Double.isNaN(value) ? "not reached" : unit);
    }

    Json json() {
      return Json.object()
          .put("name", name)
          .put("value", Double.isNaN(value) ? null : value)
          .put("standard_error", error)
          .put("unit", unit);
    }
  }

  private final Study study;
  private final Page page;
  private final Progress progress;
  private final List<Finding> findings = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private Status status = Status.DONE;
  private String reason = "";

  Section(Study study, Page page, Progress progress) {
    this.study = study;
    this.page = page;
    this.progress = progress;
  }

  void note(String text) {
    page.note(text);
  }

  void figure(Figure figure) {
    page.figure(figure);
  }

  void table(List<String> headings, List<List<String>> rows) {
    page.table(headings, rows);
  }

  void finding(String name, double value, String unit) {
    findings.add(new Finding(name, value, OptionalDouble.empty(), unit));
  }

  void finding(String name, Estimate estimate, double scale, String unit) {
    OptionalDouble error = OptionalDouble.of(scale * estimate.standardError());
    findings.add(new Finding(name, scale * estimate.value(), error, unit));
  }

  /** Adds a reason for doubt, which is also printed on the terminal. */
  void warning(String text) {
    warnings.add(text);
  }

  void progress(double fraction) {
    progress.report(study.id(), fraction);
  }

  /** Writes the findings and warnings below the figures. */
  void finish() {
    if (!findings.isEmpty()) {
      boolean sampled = findings.stream().anyMatch(finding -> finding.error().isPresent());
      page.table(
          List.of("Finding", "Value", sampled ? "Standard error" : "", "Unit"),
          findings.stream().map(Finding::cells).toList());
    }
    warnings.forEach(text -> page.warning("Warning: " + text + "."));
  }

  void skip(String why) {
    status = Status.NOT_APPLICABLE;
    reason = why;
    page.note("This study does not apply: " + why + ".");
  }

  void fail(String why) {
    status = Status.FAILED;
    reason = why;
    page.warning("This study failed: " + why);
  }

  String id() {
    return study.id();
  }

  Status status() {
    return status;
  }

  String reason() {
    return reason;
  }

  List<String> warnings() {
    return warnings;
  }

  Json json() {
    return Json.object()
        .put("study", study.id())
        .put("status", status)
        .put("reason", reason.isEmpty() ? null : reason)
        .put("findings", findings.stream().map(Finding::json).toList())
        .put("warnings", warnings);
  }

  /** Writes an estimate, times a scale, with its standard error. */
  static String text(Estimate estimate, double scale) {
    double error = scale * estimate.standardError();
    int decimals = error > 0 ? Math.max(0, -(int) Math.floor(Math.log10(error))) : 0;
    return Numbers.fixed(scale * estimate.value(), decimals)
        + " ± "
        + Numbers.fixed(error, decimals);
  }

  /** Writes a number like 3e-4. */
  static String scientific(double value) {
    DecimalFormat format = new DecimalFormat("0.###E0", new DecimalFormatSymbols(Locale.ROOT));
    return format.format(value).replace('E', 'e').replace("e0", "");
  }
}
