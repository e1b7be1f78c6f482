package io.troymm.benchmarks.solvers;

import io.troymm.dynamics.Dynamics;
import io.troymm.solver.Model;
import io.troymm.solver.grid.Estimate;
import io.troymm.solver.grid.GridPreset;
import io.troymm.solver.grid.GridSolver;
import io.troymm.solver.internal.Books;
import io.troymm.solver.twoscale.TwoScaleSolver;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * Values two-scale on seeded {@link RandomBook}s, beside the optimum and beside each metal alone,
 * all on the grid, and prints a Markdown table.
 *
 * <p>The arguments are the first seed, the last seed and the grid's preset.
 */
public final class BookStudy {
  private BookStudy() {}

  /** Runs the study: by default, seeds 1 to 20 on the coarse grid. */
  public static void main(String[] arguments) {
    int first = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1;
    int last = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 20;
    String preset = arguments.length > 2 ? arguments[2] : "coarse";
    GridSolver grid = GridSolver.of(GridPreset.valueOf(preset.toUpperCase(Locale.ROOT)));
    PrintStream out = System.out;
    out.println("| book | correlations | optimum | each metal alone | `two-scale` | share |");
    out.println("| --- | --- " + "| ---: ".repeat(4) + "|");
    List<Double> shares = new ArrayList<>();
    for (int seed = first; seed <= last; seed++) {
      Model book = RandomBook.of(seed);
      Estimate optimum = grid.solve(book).optimum();
      Estimate joint = grid.certaintyEquivalent(book, new TwoScaleSolver().solve(book));
      Estimate alone =
          grid.certaintyEquivalent(book, new TwoScaleSolver().solve(Books.uncorrelated(book)));
      shares.add(100 * joint.value() / optimum.value());
      out.printf(
          Locale.ROOT,
          "| %d | %s | %s | %s | %s | %.1f%% |%n",
          seed,
          correlations(book.dynamics()),
          SolverStudy.cell(optimum),
          SolverStudy.cell(alone),
          SolverStudy.cell(joint),
          shares.get(shares.size() - 1));
    }
    Collections.sort(shares);
    double median = (shares.get((shares.size() - 1) / 2) + shares.get(shares.size() / 2)) / 2;
    out.printf(Locale.ROOT, "%nMedian share %.1f%%. Worst share %.1f%%.%n", median, shares.get(0));
  }

  private static String correlations(Dynamics dynamics) {
    StringJoiner text = new StringJoiner(", ");
    for (int k = 0; k < dynamics.instruments().size(); k++) {
      for (int l = 0; l < k; l++) {
        double scale = Math.sqrt(dynamics.covariance(k, k) * dynamics.covariance(l, l));
        text.add(String.format(Locale.ROOT, "%.2f", dynamics.covariance(k, l) / scale));
      }
    }
    return text.toString();
  }
}
