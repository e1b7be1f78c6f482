package io.troymm.benchmarks.solvers;

import io.troymm.api.ComputationException;
import io.troymm.api.Policy;
import io.troymm.fixtures.Models;
import io.troymm.simulation.Part;
import io.troymm.simulation.Performance;
import io.troymm.simulation.Sampling;
import io.troymm.simulation.Simulation;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import io.troymm.solver.grid.Estimate;
import io.troymm.solver.grid.GridPreset;
import io.troymm.solver.grid.GridSolver;
import io.troymm.solver.riccati.ConsistentRiccatiSolver;
import io.troymm.solver.riccati.RiccatiSolver;
import io.troymm.solver.twoscale.TwoScaleSolver;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * Values the three fast solvers beside the optimum, on gold and on seeded {@link RandomModel}s, and
 * prints a Markdown table. The grid is the judge, and Monte Carlo confirms two-scale.
 *
 * <p>The arguments are the first seed, the last seed and the grid's preset. Seed 0 stands for gold
 * at three risk aversions.
 */
public final class SolverStudy {
  private static final int PATHS = 20_000;

  private final GridSolver grid;
  private final PrintStream out;

  /** Two-scale's loss in one model, against the optimum and against what clients pay. */
  private record Loss(String model, double loss, double optimum, double revenue) {
    double share() {
      return 1 - loss / Math.abs(optimum);
    }

    double ofRevenue() {
      return loss / revenue;
    }
  }

  private SolverStudy(GridSolver grid, PrintStream out) {
    this.grid = grid;
    this.out = out;
  }

  /** Runs the study: by default, seeds 0 to 30 on the standard grid. */
  public static void main(String[] arguments) {
    int first = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 0;
    int last = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 30;
    String preset = arguments.length > 2 ? arguments[2] : "standard";
    new SolverStudy(GridSolver.of(GridPreset.valueOf(preset.toUpperCase(Locale.ROOT))), System.out)
        .run(first, last);
  }

  private void run(int first, int last) {
    out.println(
        "| model | optimum | `riccati` | `riccati-consistent` | `two-scale` | by Monte Carlo"
            + " | share | loss / revenue |");
    out.println("| --- " + "| ---: ".repeat(7) + "|");
    if (first == 0) {
      for (String gamma : List.of("1e-4", "3e-4", "1e-3")) {
        row("gold, " + gamma, Models.gold(Double.parseDouble(gamma)));
      }
    }
    List<Loss> losses = new ArrayList<>();
    for (int seed = Math.max(first, 1); seed <= last; seed++) {
      Model model = RandomModel.of(seed);
      losses.add(row(seed + (model.dimension() > 3 ? ", nested" : ""), model));
    }
    if (!losses.isEmpty()) {
      summarise(losses);
    }
  }

  private Loss row(String name, Model model) {
    Estimate optimum = grid.solve(model).optimum();
    Policy policy = new TwoScaleSolver().solve(model);
    Estimate value = grid.certaintyEquivalent(model, policy);
    Performance simulated = Simulation.of(model, Sampling.of(PATHS, 1)).run(policy);
    Loss loss =
        new Loss(
            name,
            optimum.value() - value.value(),
            optimum.value(),
            simulated.pnlMean(Part.SPREAD).value());
    out.printf(
        Locale.ROOT,
        "| %s | %s | %s | %s | %s | %s%s | %.1f%% | %.2f%% |%n",
        name,
        cell(optimum),
        cell(model, new RiccatiSolver()),
        cell(model, new ConsistentRiccatiSolver()),
        cell(value),
        cell(
            simulated.certaintyEquivalent().value(),
            simulated.certaintyEquivalent().standardError()),
        simulated.warnings().isEmpty() ? "" : " (few paths)",
        100 * loss.share(),
        100 * loss.ofRevenue());
    return loss;
  }

  private void summarise(List<Loss> losses) {
    losses.sort(Comparator.comparingDouble(Loss::share));
    int count = losses.size();
    Loss costliest = losses.stream().max(Comparator.comparingDouble(Loss::ofRevenue)).orElseThrow();
    out.printf(
        Locale.ROOT,
        "%nMedian share %.1f%%. Worst share %.1f%% (%s). Worst loss %.2f%% of revenue (%s).%n",
        50 * (losses.get((count - 1) / 2).share() + losses.get(count / 2).share()),
        100 * losses.get(0).share(),
        losses.get(0).model(),
        100 * costliest.ofRevenue(),
        costliest.model());
  }

  /** A policy that takes far too much risk may have no value that the grid can find. */
  private String cell(Model model, Solver solver) {
    Policy policy = solver.solve(model);
    try {
      return cell(grid.certaintyEquivalent(model, policy));
    } catch (ComputationException diverged) {
      return "no value";
    }
  }

  static String cell(Estimate estimate) {
    return cell(estimate.value(), estimate.error());
  }

  private static String cell(double value, double error) {
    return String.format(Locale.ROOT, "%,.0f ± %,.0f", value, Math.ceil(error)).replace('-', '−');
  }
}
