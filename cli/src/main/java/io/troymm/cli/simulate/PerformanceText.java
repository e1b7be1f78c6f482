package io.troymm.cli.simulate;

import io.troymm.analysis.format.EstimateText;
import io.troymm.analysis.performance.Statistic;
import io.troymm.analysis.performance.Statistic.Group;
import io.troymm.cli.output.Table;
import io.troymm.simulation.Performance;
import io.troymm.solver.Model;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Results side by side, for people. Every number has its standard error after "+-". */
public final class PerformanceText {
  /** The parts of the P&amp;L that most models lack, which are shown only if they are not nil. */
  private static final List<String> RARE_PARTS = List.of("impact", "terminal_penalty");

  private final List<List<Statistic>> columns;
  private final Table table;

  private PerformanceText(Map<String, List<Statistic>> named) {
    columns = List.copyOf(named.values());
    List<String> headings = new ArrayList<>(List.of(""));
    named.keySet().forEach(name -> headings.addAll(List.of(name, "+-")));
    table = new Table(1, headings.toArray(new String[0]));
  }

  /** Prints named results, made on the same paths, and how each differs from the first. */
  static void print(Map<String, Performance> results, PrintWriter out) {
    Map.Entry<String, Performance> first = results.entrySet().iterator().next();
    Map<String, List<Statistic>> figures = new LinkedHashMap<>();
    Map<String, List<Statistic>> differences = new LinkedHashMap<>();
    results.forEach(
        (name, result) -> {
          figures.put(name, Statistic.of(result));
          differences.put(name, Statistic.differences(result, first.getValue()));
        });
    differences.remove(first.getKey());
    Model model = first.getValue().model();
    new PerformanceText(figures).print(model, out);
    if (!differences.isEmpty()) {
      print("Less " + first.getKey() + ", on the same random numbers", differences, model, out);
    }
  }

  /** Prints named columns of figures under a title. */
  public static void print(
      String title, Map<String, List<Statistic>> named, Model model, PrintWriter out) {
    out.println();
    out.println(title);
    new PerformanceText(named).print(model, out);
  }

  private void print(Model model, PrintWriter out) {
    String pnl = " (bp*" + model.unit() + ")";
    section("P&L" + pnl, Group.PNL, 1);
    section("P&L (" + model.currency() + ")", Group.PNL, model.inCurrency(1));
    section("Mean over standard deviation", Group.RATIO, 1);
    section("Mean of each part" + pnl, Group.SPLIT, 1);
    section("Standard deviation of each part" + pnl, Group.SPLIT_SD, 1);
    section("Volume (" + model.unit() + ")", Group.VOLUME, 1);
    section("Share of volume (%)", Group.VOLUME_SHARE, 100);
    table.print(out);
  }

  /** Adds the rows of a group. */
  private void section(String heading, Group group, double scale) {
    List<String> labels =
        columns.stream()
            .flatMap(List::stream)
            .filter(figure -> figure.group() == group)
            .filter(figure -> figure.estimate().value() != 0 || !RARE_PARTS.contains(figure.key()))
            .map(Statistic::label)
            .distinct()
            .toList();
    if (!labels.isEmpty()) {
      table.row(heading);
    }
    for (String label : labels) {
      List<String> cells = new ArrayList<>(List.of("  " + label));
      for (List<Statistic> column : columns) {
        cells.addAll(
            column.stream()
                .filter(figure -> figure.group() == group && figure.label().equals(label))
                .findFirst()
                .map(figure -> EstimateText.cells(figure.estimate(), scale))
                .orElse(List.of("", "")));
      }
      table.row(cells.toArray(new String[0]));
    }
  }
}
