package io.troymm.report.page;

import io.troymm.analysis.fit.FittedMarkouts;
import io.troymm.analysis.fit.MarkoutTables;
import io.troymm.analysis.fit.TierFit;
import io.troymm.analysis.format.TextTable;
import io.troymm.api.Side;
import io.troymm.calibration.markout.MarkoutFit;
import io.troymm.calibration.markout.Markouts;
import io.troymm.calibration.markout.Markouts.Point;
import io.troymm.calibration.markout.Markouts.Size;
import io.troymm.calibration.markout.Markouts.Value;
import io.troymm.report.html.Chart;
import io.troymm.report.html.ChartAxis;
import io.troymm.report.html.Page;
import io.troymm.report.html.Series;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Each tier's markout against the time since the trade, and its level against the size. */
final class MarkoutSection {
  private static final double Z_95 = 1.96;
  private static final ChartAxis MARKOUT = ChartAxis.linear("Move against the dealer", "bp");

  private MarkoutSection() {}

  static void add(Page page, FittedMarkouts markouts) {
    page.section("Markouts");
    markouts.warnings().forEach(warning -> page.warning(ValidationPage.typeset(warning)));
    for (MarkoutFit fit : markouts.fits().values()) {
      page.note(MarkoutTables.method(fit) + " Whiskers are one standard error each way.");
      for (MarkoutFit.Tier tier : fit.tiers()) {
        TextTable table = MarkoutTables.levels(tier);
        page.note(ValidationPage.typeset(table.title() + ". " + MarkoutTables.settling(fit, tier)));
        page.table(table.headings(), table.rows()).figure(curve(tier)).figure(sizes(tier));
      }
    }
  }

  private static Chart curve(MarkoutFit.Tier tier) {
    List<Point> points = fromTheTrade(tier.bothSides());
    double[] seconds = points.stream().mapToDouble(p -> (double) p.lag().toNanos() / 1e9).toArray();
    Chart chart =
        new Chart(
            "Markout of " + tier.name() + " after a trade",
            ChartAxis.linear("Time since the trade", "s"),
            MARKOUT);
    addWithBand(chart, "both sides", seconds, points.stream().map(Point::markout).toList());
    for (Side side : Side.values()) {
      Markouts own = tier.bySide().get(side);
      if (own != null) {
        double[] moves = shifted(fromTheTrade(own).stream().map(Point::markout).toList(), 0);
        chart.add(
            Series.line(TierFit.name(side), seconds, moves)
                .dashed()
                .color(side == Side.BID ? 1 : 2));
      }
    }
    return chart;
  }

  /** A markout is measured from the price at the trade, so each curve starts at zero. */
  private static List<Point> fromTheTrade(Markouts markouts) {
    Point origin = new Point(Duration.ZERO, new Value(0, 0));
    return Stream.concat(Stream.of(origin), markouts.curve().stream()).toList();
  }

  private static Chart sizes(MarkoutFit.Tier tier) {
    Markouts markouts = tier.bothSides();
    double[] sizes = markouts.sizes().stream().mapToDouble(Size::size).toArray();
    List<Value> unpooled = markouts.sizes().stream().map(Size::unpooled).toList();
    Chart chart =
        new Chart(
            "Level of " + tier.name() + " by size", ChartAxis.log("Size", "as logged"), MARKOUT);
    addWithBand(
        chart,
        "level",
        sizes,
        markouts.sizes().stream().map(s -> markouts.level(s.size())).toList());
    return chart.add(
        Series.scatter("each size by itself", sizes, shifted(unpooled, 0))
            .errors(unpooled.stream().mapToDouble(Value::standardError).toArray())
            .color(3));
  }

  private static void addWithBand(Chart chart, String name, double[] x, List<Value> values) {
    chart
        .add(Series.line(name, x, shifted(values, 0)).marked().color(0))
        .add(
            Series.band("95% interval", x, shifted(values, -Z_95), shifted(values, Z_95)).color(0));
  }

  /** Returns the estimates plus some standard errors. */
  private static double[] shifted(List<Value> values, double errors) {
    return values.stream().mapToDouble(v -> v.estimate() + errors * v.standardError()).toArray();
  }
}
