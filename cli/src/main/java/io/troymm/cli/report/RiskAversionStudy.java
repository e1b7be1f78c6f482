package io.troymm.cli.report;

import io.troymm.api.ComputationException;
import io.troymm.api.Days;
import io.troymm.cli.html.Axis;
import io.troymm.cli.html.Chart;
import io.troymm.cli.output.Numbers;
import io.troymm.cli.report.Frontier.Point;
import io.troymm.simulation.Performance;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** Volume shares, P&amp;L and risk against γ, and each fast solver's frontier. */
final class RiskAversionStudy implements Study {
  @Override
  public String id() {
    return "risk-aversion";
  }

  @Override
  public String title() {
    return "Choosing the risk aversion";
  }

  @Override
  public void run(Desk desk, Section section) {
    List<Frontier> frontiers = frontiers(desk, section);
    Frontier own =
        frontiers.stream()
            .filter(frontier -> frontier.solver().equals(desk.sweepingSolver().id()))
            .findFirst()
            .orElseThrow(() -> new ComputationException("no fast solver could solve the model"));
    String period = Days.format(desk.settings().duration());
    section.note(
        String.format(
            "Each point is %s paths of %s from a flat book, all on the same random numbers. To choose"
                + " γ, find on the frontier the risk that the desk can bear: the label beside the"
                + " point is the γ to give that solver. One γ is a different risk in each solver;"
                + " the frontier shows the risks that they share."
                + " Certainty equivalents are all judged at the model's own γ.",
            Numbers.plain((double) desk.settings().sampling().paths()), period));
    String unit = desk.pnlUnit() + " in " + period;
    Axis gamma = Axis.log("Risk aversion γ", "per " + desk.pnlUnit());
    Chart frontier =
        new Chart(
            "Frontier of profit against risk",
            Axis.linear("Standard deviation of P&L", unit),
            Axis.linear("Mean P&L", unit));
    // One solver's long tail would squeeze the part on which they can be compared.
    double shared = 1.2 * frontiers.stream().mapToDouble(Frontier::highestRisk).min().orElseThrow();
    for (Frontier each : frontiers) {
      frontier.add(each.within(shared, desk.model().riskAversion()).meanAgainstRisk());
    }
    section.figure(frontier.wide());
    section.figure(shares(desk, own, gamma));
    section.figure(
        new Chart("Profit and risk under " + own.solver(), gamma, Axis.linear("P&L", unit))
            .add(own.line("mean", Performance::pnlMean, 1).color(2))
            .add(own.line("standard deviation", Performance::pnlDeviation, 1).color(4)));
    section.table(headings(desk), frontiers.stream().flatMap(f -> rows(desk, f).stream()).toList());
    own.points().stream()
        .filter(point -> point.riskAversion() == desk.model().riskAversion())
        .forEach(point -> turnover(desk, point.performance(), section));
    for (Frontier each : frontiers) {
      Point best = each.best();
      String name = "Best certainty equivalent of " + each.solver() + ", solved with ";
      section.finding(
          name + Desk.gamma(best.riskAversion()),
          best.performance().certaintyEquivalent(),
          1,
          unit);
      best.performance().warnings().forEach(text -> section.warning(each.solver() + ": " + text));
    }
  }

  private static List<Frontier> frontiers(Desk desk, Section section) {
    double[] riskAversions = desk.riskAversions(0.3, 0.5, 1, 2, 3, 6, 10, 20, 50, 100);
    double points = (double) riskAversions.length * desk.fastSolvers().size();
    AtomicInteger done = new AtomicInteger();
    Runnable onPoint = () -> section.progress(done.incrementAndGet() / points);
    List<Frontier> frontiers = new ArrayList<>();
    for (NamedSolver solver : desk.fastSolvers()) {
      Optional<String> refusal = solver.solver().refusal(desk.model());
      if (refusal.isPresent()) {
        section.warning(solver.id() + " is left out: " + refusal.get());
      } else {
        frontiers.add(Frontier.of(desk, solver, riskAversions, section, onPoint));
      }
    }
    frontiers.removeIf(frontier -> frontier.points().isEmpty());
    return frontiers;
  }

  private static Chart shares(Desk desk, Frontier own, Axis gamma) {
    Chart chart =
        new Chart("Volume shares under " + own.solver(), gamma, Axis.linear("Share of volume", "%"))
            .add(own.line("clients", p -> p.clientVolume().dividedBy(p.volume()), 100).color(2));
    for (Hedge hedge : desk.model().hedges()) {
      String name = desk.name(hedge.instrument());
      chart.add(
          own.line("hedges in " + name, p -> p.hedgeVolume(name).dividedBy(p.volume()), 100)
              .color(desk.color(hedge.instrument())));
    }
    return chart;
  }

  private static List<String> headings(Desk desk) {
    String currency = " (" + desk.model().currency() + ")";
    return List.of(
        "Solver at " + Desk.gamma(desk.model().riskAversion()),
        "Mean P&L" + currency,
        "Standard deviation" + currency,
        "Sharpe ratio");
  }

  private static List<List<String>> rows(Desk desk, Frontier frontier) {
    Model model = desk.model();
    return frontier.points().stream()
        .filter(point -> point.riskAversion() == model.riskAversion())
        .map(Point::performance)
        .map(
            p ->
                List.of(
                    frontier.solver(),
                    Section.text(p.pnlMean(), model.inCurrency(1)),
                    Section.text(p.pnlDeviation(), model.inCurrency(1)),
                    Section.text(p.sharpeRatio(), 1)))
        .toList();
  }

  private static void turnover(Desk desk, Performance performance, Section section) {
    Model model = desk.model();
    double millionsADay = model.referencePrice() / desk.settings().duration() / 1e6;
    String unit = "million " + model.currency() + " a day";
    section.finding("Turnover with clients", performance.clientVolume(), millionsADay, unit);
  }
}
