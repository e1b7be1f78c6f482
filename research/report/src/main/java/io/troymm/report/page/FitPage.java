package io.troymm.report.page;

import io.troymm.analysis.fit.BookFit;
import io.troymm.analysis.fit.CorrelationTables;
import io.troymm.analysis.fit.FitTables;
import io.troymm.analysis.fit.FittedMarkouts;
import io.troymm.analysis.fit.PriceFit;
import io.troymm.analysis.format.TextTable;
import io.troymm.analysis.underlying.Underlying;
import io.troymm.calibration.Calibration;
import io.troymm.calibration.FittedCorrelation;
import io.troymm.calibration.FittedPath;
import io.troymm.calibration.FittedPath.Move;
import io.troymm.calibration.Residuals;
import io.troymm.dynamics.Dynamics;
import io.troymm.report.html.Chart;
import io.troymm.report.html.ChartAxis;
import io.troymm.report.html.Page;
import io.troymm.report.html.Series;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A fit as an HTML page. */
public final class FitPage {
  private static final int MOST_POINTS = 8000;
  private static final double Z_95 = 1.96;

  /** Lines break where rows are this many mean steps apart. */
  private static final double CLOSURE = 20;

  private FitPage() {}

  /** Returns the document. */
  public static String html(BookFit fit, Optional<FittedMarkouts> markouts) {
    Page page;
    if (fit.isBook()) {
      page =
          new Page(
              "Calibration of "
                  + String.join(
                      ", ", fit.parts().keySet().stream().map(Underlying::name).toList()));
      if (!fit.converged()) {
        page.warning("A fit below did not converge, so these estimates must not be used.");
      }
      CorrelationTables.warnings(fit.correlations()).forEach(page::warning);
      correlations(page, fit.correlations());
    } else {
      PriceFit only = fit.parts().values().iterator().next();
      page = new Page("Calibration of " + only.calibration().dynamicsId()).note(account(only));
      fit.warnings().forEach(page::warning);
    }
    fit.parts().forEach((underlying, part) -> add(page, underlying, part));
    markouts.ifPresent(measured -> MarkoutSection.add(page, measured));
    return page.html();
  }

  private static String account(PriceFit fit) {
    return String.join(". ", fit.data().summary()).replace(".   ", "; ") + ".";
  }

  private static void correlations(Page page, List<FittedCorrelation> correlations) {
    page.section("Correlations")
        .note(
            "Each is that of the two series' true moves, net of noise in the readings and of prices that are not simultaneous. Those within one underlying are among its parameters.");
    TextTable table = CorrelationTables.table(correlations);
    page.table(table.headings(), table.rows());
  }

  private static void add(Page page, Underlying underlying, PriceFit fit) {
    Calibration calibration = fit.calibration();
    if (underlying.isInBook()) {
      page.section(underlying.label("Prices")).note(account(fit));
      fit.warnings().stream().map(underlying::label).forEach(page::warning);
    }
    if (fit.hasBasis()) {
      page.section(underlying.label("Basis"));
      drawPath(page, calibration);
      FitTables.screening(fit).forEach(table -> add(page, table));
    }
    page.section(underlying.label("Fit"));
    FitTables.results(fit).forEach(table -> add(page, table));
    if (fit.hasBasis()) {
      page.figure(moves(fit.compared()));
    }
    page.figure(autocorrelations(calibration.residuals()));
  }

  private static void add(Page page, TextTable table) {
    page.note(table.title());
    if (!table.rows().isEmpty()) {
      page.table(table.headings(), table.rows());
    }
  }

  private static void drawPath(Page page, Calibration calibration) {
    FittedPath path = calibration.path();
    int stride = (path.size() - 1) / MOST_POINTS + 1;
    int[] rows = drawnRows(path, stride);
    page.note(
        "Spikes and flickering rows are left out."
            + (stride > 1 ? " One fitted row in " + stride + " is drawn." : ""));
    double[] times = Arrays.stream(rows).mapToDouble(row -> seconds(path, Math.abs(row))).toArray();
    page.figure(
        new Chart("Futures over spot, and carry", ChartAxis.time(), ChartAxis.linear("Basis", "bp"))
            .add(
                Series.line(
                        "futures over spot",
                        times,
                        at(rows, row -> path.net(row) + path.carry(row)))
                    .tint(0.4))
            .add(Series.line("carry", times, at(rows, path::carry)))
            .wide());

    Dynamics dynamics = calibration.dynamics();
    Chart net =
        new Chart(
                "Net of carry, with the filtered factors",
                ChartAxis.time(),
                ChartAxis.linear("Basis", "bp"))
            .add(Series.line("net basis", times, at(rows, path::net)).color(0).tint(0.6));
    for (int index = 0; index < dynamics.factors().size(); index++) {
      int factor = index;
      String name = "filtered " + dynamics.factors().get(factor);
      if (factor != dynamics.bases().get(0).factor()) {
        double[] lower =
            at(rows, row -> path.mean(factor, row) - Z_95 * path.deviation(factor, row));
        double[] upper =
            at(rows, row -> path.mean(factor, row) + Z_95 * path.deviation(factor, row));
        net.add(Series.band(name + ", 95%", times, lower, upper).color(factor % 8));
      }
      net.add(Series.line(name, times, at(rows, row -> path.mean(factor, row))).color(factor % 8));
    }
    page.figure(net.wide());
  }

  /** Returns the rows to draw. One that follows a long closure comes first as its negative. */
  private static int[] drawnRows(FittedPath path, int stride) {
    double meanStep = (seconds(path, path.size() - 1) - seconds(path, 0)) / path.size() * stride;
    return IntStream.iterate(0, row -> row < path.size(), row -> row + stride)
        .flatMap(
            row ->
                row > 0 && seconds(path, row) - seconds(path, row - stride) > CLOSURE * meanStep
                    ? IntStream.of(-row, row)
                    : IntStream.of(row))
        .toArray();
  }

  private static double seconds(FittedPath path, int row) {
    return (double) path.time(row).toEpochMilli() / 1000;
  }

  private static Chart moves(List<Calibration> fits) {
    Chart chart =
        new Chart(
            "How far the net basis moves",
            ChartAxis.log("Over", "minutes"),
            ChartAxis.linear("Root mean square", "bp"));
    for (int i = 0; i < fits.size(); i++) {
      List<Move> moves = fits.get(i).path().moves();
      double[] minutes = moves.stream().mapToDouble(move -> move.days() * 1440).toArray();
      if (i == 0) {
        chart.add(
            Series.scatter(
                "prices", minutes, moves.stream().mapToDouble(Move::observed).toArray()));
      }
      chart.add(
          Series.line(
              fits.get(i).dynamicsId(),
              minutes,
              moves.stream().mapToDouble(Move::fitted).toArray()));
    }
    return chart;
  }

  private static Chart autocorrelations(List<Residuals> all) {
    int[] indices = IntStream.range(0, all.get(0).autocorrelations().size()).toArray();
    double[] lags = at(indices, i -> i + 1);
    double chance = Z_95 / Math.sqrt(all.get(0).count());
    Chart chart =
        new Chart(
            "Autocorrelation of the residuals",
            ChartAxis.linear("Lag", "rows"),
            ChartAxis.linear("Correlation", ""));
    for (Residuals residuals : all) {
      chart.add(
          Series.line(residuals.series(), lags, at(indices, residuals.autocorrelations()::get))
              .marked());
    }
    return chart.add(
        Series.band("95% by chance", lags, at(indices, i -> -chance), at(indices, i -> chance)));
  }

  /** A negative row leaves a gap. */
  private static double[] at(int[] rows, IntToDoubleFunction value) {
    return Arrays.stream(rows)
        .mapToDouble(row -> row < 0 ? Double.NaN : value.applyAsDouble(row))
        .toArray();
  }
}
