package io.troymm.cli.backtest;

import io.troymm.analysis.backtest.BacktestFindings;
import io.troymm.analysis.backtest.BacktestRun;
import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.format.TextTable;
import io.troymm.analysis.performance.Statistic;
import io.troymm.cli.output.Table;
import io.troymm.cli.simulate.PerformanceText;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A backtest for a terminal. */
final class BacktestText {
  private static final int MOST_JUMPS = 20;

  private BacktestText() {}

  static void print(BacktestFindings findings, PrintWriter out) {
    findings.summary().forEach(out::println);
    BacktestRun first = findings.runs().get(0);
    Map<String, List<Statistic>> figures = new LinkedHashMap<>();
    Map<String, List<Statistic>> differences = new LinkedHashMap<>();
    Table luck = new Table(1, "", "P&L", "basis");
    for (BacktestRun run : findings.runs()) {
      figures.put(run.name(), run.figures());
      differences.put(run.name(), run.minus(first));
      luck.row(
          run.name(),
          NumberText.significant(run.result().pnlHistoryError(), 2),
          NumberText.significant(run.result().basisHistoryError(), 2));
    }
    differences.remove(first.name());
    PerformanceText.print("On these prices; +- is over clients", figures, findings.model(), out);
    if (!differences.isEmpty()) {
      PerformanceText.print("Less " + first.name(), differences, findings.model(), out);
    }
    findings.byUnderlying().ifPresent(table -> print(table, out));
    out.println();
    out.println(
        "History error: what other prices would change (bp*" + findings.model().unit() + ")");
    luck.print(out);
    findings.leftOut(MOST_JUMPS).ifPresent(jumps -> print(jumps, out));
  }

  private static void print(TextTable table, PrintWriter out) {
    out.println();
    out.println(table.title());
    Table.of(table).print(out);
  }
}
