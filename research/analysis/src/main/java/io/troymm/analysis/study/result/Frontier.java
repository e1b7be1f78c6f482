package io.troymm.analysis.study.result;

import io.troymm.simulation.Performance;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What one solver's policies earn over a range of γ. The model's own γ judges them all. */
public record Frontier(String solver, List<Point> points) {
  /** The policy that was solved for one γ. */
  public record Point(double riskAversion, Performance performance) {
    /** Returns the standard deviation of the P&amp;L. */
    public double risk() {
      return performance.pnlDeviation().value();
    }
  }

  public double highestRisk() {
    return points.stream().mapToDouble(Point::risk).max().orElseThrow();
  }

  /** Returns the points whose risk is within a bound, and the one at a γ whatever its risk. */
  public Frontier within(double risk, double keptRiskAversion) {
    return new Frontier(
        solver,
        points.stream()
            .filter(p -> p.risk() <= risk || p.riskAversion() == keptRiskAversion)
            .toList());
  }

  /** Returns the point with the highest certainty equivalent. */
  public Point best() {
    return points.stream()
        .max(Comparator.comparingDouble(p -> p.performance().certaintyEquivalent().value()))
        .orElseThrow();
  }

  /** Returns the performance of the policy that was solved for a γ, unless that was left out. */
  public Stream<Performance> at(double riskAversion) {
    return points.stream()
        .filter(point -> point.riskAversion() == riskAversion)
        .map(Point::performance);
  }
}
