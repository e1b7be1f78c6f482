package io.troymm.report.page;

import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.validation.PolicyProfile;
import io.troymm.analysis.validation.PolicyProfile.HedgeRates;
import io.troymm.analysis.validation.PolicyProfile.Offsets;
import io.troymm.analysis.validation.PolicyProfile.PolicyCurve;
import io.troymm.api.Rung;
import io.troymm.api.Side;
import io.troymm.report.html.Chart;
import io.troymm.report.html.ChartAxis;
import io.troymm.report.html.Page;
import io.troymm.report.html.Series;
import io.troymm.solver.Model;
import java.util.List;

/** Charts of every policy beside the optimal one. */
final class PolicyCharts {
  private static final int COLORS = 8;

  private PolicyCharts() {}

  /** Adds a section with the charts of one profile. */
  static void add(Page page, Model model, PolicyProfile profile) {
    String variable = profile.variable();
    if (profile.isPosition()) {
      page.section("Policies against the position in " + variable)
          .note("At time 0, with every other position flat. The solid line is the optimum.");
    } else {
      page.section("Policies against " + variable).note("At time 0, with a flat book.");
    }
    addFigures(page, model, profile);
  }

  /** Adds the charts of one profile to the present section. */
  static void addFigures(Page page, Model model, PolicyProfile profile) {
    String variable = profile.variable();
    ChartAxis x =
        profile.isPosition()
            ? ChartAxis.linear("Position in " + variable, unit(model, variable))
            : ChartAxis.linear(variable, "bp");
    for (Offsets offsets : profile.offsets()) {
      page.figure(
          chart(
              title(model, offsets),
              x,
              ChartAxis.linear("Offset from mid", "bp"),
              offsets.curves()));
    }
    for (HedgeRates rates : profile.hedgeRates()) {
      String instrument = model.layout().instruments().get(rates.instrument());
      ChartAxis y = ChartAxis.linear("Rate of buying", unit(model, instrument) + "/min");
      page.figure(chart("Hedging in " + instrument, x, y, rates.curves()));
    }
    ChartAxis change = ChartAxis.linear("Change in value", "bp·" + model.unit());
    page.figure(
        chart("Each solver's own value, less that of the flat state", x, change, profile.values()));
  }

  private static String title(Model model, Offsets offsets) {
    Rung rung = offsets.rung();
    String size = NumberText.plain(rung.size()) + " " + unit(model, rung.instrument());
    String tier = model.tiers().size() > 1 ? ", " + rung.tier() : "";
    return (offsets.side() == Side.BID ? "Bid for " : "Ask for ") + size + tier;
  }

  private static String unit(Model model, String instrument) {
    return model.terms(model.layout().positionIndex(instrument)).unit();
  }

  private static Chart chart(String title, ChartAxis x, ChartAxis y, List<PolicyCurve> curves) {
    Chart chart = new Chart(title, x, y);
    for (int k = 0; k < curves.size(); k++) {
      Series line = Series.line(curves.get(k).policy(), curves.get(k).curve()).color(k % COLORS);
      chart.add(k == 0 ? line : line.dashed());
    }
    return chart;
  }
}
