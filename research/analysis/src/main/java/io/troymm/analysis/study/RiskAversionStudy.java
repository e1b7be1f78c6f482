package io.troymm.analysis.study;

import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.study.result.Frontier;
import io.troymm.analysis.study.result.Frontier.Point;
import io.troymm.analysis.study.result.FrontierComparison;
import io.troymm.analysis.study.result.StudySubject;
import io.troymm.analysis.warning.PolicyWarnings;
import io.troymm.api.ComputationException;
import io.troymm.api.InvalidInputException;
import io.troymm.simulation.Performance;
import io.troymm.simulation.Simulation;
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
  public void run(StudyContext context, StudyLog log) {
    StudySubject subject = context.subject();
    List<Frontier> frontiers = frontiers(context, log);
    Frontier own =
        frontiers.stream()
            .filter(frontier -> frontier.solver().equals(context.sweepingSolver().id()))
            .findFirst()
            .orElseThrow(() -> new ComputationException("no fast solver could solve the model"));
    log.result(new FrontierComparison(frontiers, own));
    own.at(context.model().riskAversion()).forEach(earned -> turnover(context, earned, log));
    for (Frontier each : frontiers) {
      Point best = each.best();
      String name =
          ("Best " + context.model().objective().valueName() + " of ")
              + each.solver()
              + ", solved with ";
      log.finding(
          name + StudySubject.gamma(best.riskAversion()),
          best.performance().certaintyEquivalent(),
          1,
          subject.pathPnlUnit());
      best.performance().warnings().forEach(text -> log.warning(each.solver() + ": " + text));
    }
  }

  private static List<Frontier> frontiers(StudyContext context, StudyLog log) {
    double[] riskAversions = context.riskAversions(0.3, 0.5, 1, 2, 3, 6, 10, 20, 50, 100);
    double points = (double) riskAversions.length * context.fastSolvers().size();
    AtomicInteger done = new AtomicInteger();
    Runnable onPoint = () -> log.progress(done.incrementAndGet() / points);
    List<Frontier> frontiers = new ArrayList<>();
    for (NamedSolver solver : context.fastSolvers()) {
      PolicyWarnings.ofSolver(solver.id(), solver.solver(), context.model()).stream()
          .filter(text -> !context.subject().warnings().contains(text))
          .forEach(log::warning);
      Optional<String> refusal = solver.solver().refusal(context.model());
      if (refusal.isPresent()) {
        log.warning(solver.id() + " is left out: " + refusal.get());
      } else {
        frontiers.add(frontier(context, solver, riskAversions, log, onPoint));
      }
    }
    frontiers.removeIf(frontier -> frontier.points().isEmpty());
    return frontiers;
  }

  /** Simulates each γ, and leaves out with a warning any that cannot be solved. */
  private static Frontier frontier(
      StudyContext context,
      NamedSolver solver,
      double[] riskAversions,
      StudyLog log,
      Runnable onPoint) {
    Simulation simulation = context.simulation(context.model());
    List<Point> points = new ArrayList<>();
    for (double riskAversion : riskAversions) {
      try {
        Performance earned = simulation.run(solver.solver().solve(context.at(riskAversion)));
        points.add(new Point(riskAversion, earned));
      } catch (ComputationException | InvalidInputException e) {
        Interruption.check();
        String where = " is left out at a risk aversion of " + NumberText.scientific(riskAversion);
        log.warning(solver.id() + where + ": " + e.getMessage());
      }
      onPoint.run();
    }
    return new Frontier(solver.id(), points);
  }

  private static void turnover(StudyContext context, Performance performance, StudyLog log) {
    Model model = context.model();
    double millionsADay = model.referencePrice() / context.settings().duration() / 1e6;
    String unit = "million " + model.currency() + " a day";
    log.finding("Turnover with clients", performance.clientVolume(), millionsADay, unit);
  }
}
