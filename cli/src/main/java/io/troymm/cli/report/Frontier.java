package io.troymm.cli.report;

import io.troymm.api.ComputationException;
import io.troymm.api.InvalidInputException;
import io.troymm.cli.html.Series;
import io.troymm.simulation.Estimate;
import io.troymm.simulation.Performance;
import io.troymm.simulation.Simulation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** What one solver's policies earn over a range of γ. The model's own γ judges them all. */
record Frontier(String solver, List<Point> points) {
  /** The policy that was solved for one γ. */
  record Point(double riskAversion, Performance performance) {
    double risk() {
      return performance.pnlDeviation().value();
    }
  }

  /** Simulates each γ, and leaves out with a warning any that cannot be solved. */
  static Frontier of(
      Desk desk, NamedSolver solver, double[] riskAversions, Section section, Runnable onPoint) {
    Simulation simulation = desk.simulation(desk.model());
    List<Point> points = new ArrayList<>();
    for (double riskAversion : riskAversions) {
      try {
        Performance earned = simulation.run(solver.solver().solve(desk.at(riskAversion)));
        points.add(new Point(riskAversion, earned));
      } catch (ComputationException | InvalidInputException e) {
        String where = " is left out at a risk aversion of " + Section.scientific(riskAversion);
        section.warning(solver.id() + where + ": " + e.getMessage());
      }
      onPoint.run();
    }
    return new Frontier(solver.id(), points);
  }

  /** Returns a statistic, times a scale, against γ. */
  Series line(String name, Function<Performance, Estimate> statistic, double scale) {
    double[] riskAversions = points.stream().mapToDouble(Point::riskAversion).toArray();
    return line(name, riskAversions, statistic, scale);
  }

  double highestRisk() {
    return points.stream().mapToDouble(Point::risk).max().orElseThrow();
  }

  /** Returns the points whose risk is within a bound, and the one at a γ whatever its risk. */
  Frontier within(double risk, double keptRiskAversion) {
    return new Frontier(
        solver,
        points.stream()
            .filter(p -> p.risk() <= risk || p.riskAversion() == keptRiskAversion)
            .toList());
  }

  /** Returns the mean P&amp;L against its standard deviation. */
  Series meanAgainstRisk() {
    double[] risks = points.stream().mapToDouble(Point::risk).toArray();
    return line(solver, risks, Performance::pnlMean, 1)
        .labels(points.stream().map(p -> Section.scientific(p.riskAversion())).toList());
  }

  /** Returns the point with the highest certainty equivalent. */
  Point best() {
    return points.stream()
        .max(Comparator.comparingDouble(p -> p.performance().certaintyEquivalent().value()))
        .orElseThrow();
  }

  private Series line(
      String name, double[] places, Function<Performance, Estimate> statistic, double scale) {
    List<Estimate> estimates = points.stream().map(Point::performance).map(statistic).toList();
    return Series.line(
            name, places, estimates.stream().mapToDouble(e -> scale * e.value()).toArray())
        .errors(estimates.stream().mapToDouble(e -> scale * e.standardError()).toArray())
        .marked();
  }
}
