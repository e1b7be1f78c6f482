package io.troymm.cli.backtest;

import io.troymm.cli.output.Numbers;
import io.troymm.cli.output.Table;
import io.troymm.cli.simulate.Figure;
import io.troymm.cli.simulate.PerformanceText;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A backtest for a terminal. */
final class BacktestText {
  private BacktestText() {}

  static void print(Findings findings, PrintWriter out) {
    findings.summary().forEach(out::println);
    Contender first = findings.contenders().get(0);
    Map<String, List<Figure>> figures = new LinkedHashMap<>();
    Map<String, List<Figure>> differences = new LinkedHashMap<>();
    Table luck = new Table(1, "", "P&L", "basis");
    for (Contender contender : findings.contenders()) {
      figures.put(contender.name(), contender.figures());
      differences.put(contender.name(), contender.minus(first));
      luck.row(
          contender.name(),
          Numbers.significant(contender.result().pnlHistoryError(), 2),
          Numbers.significant(contender.result().basisHistoryError(), 2));
    }
    differences.remove(first.name());
    PerformanceText.print("On these prices; +- is over clients", figures, findings.model(), out);
    if (!differences.isEmpty()) {
      PerformanceText.print("Less " + first.name(), differences, findings.model(), out);
    }
    out.println();
    out.println(
        "History error: what other prices would change (bp*" + findings.model().unit() + ")");
    luck.print(out);
  }
}
