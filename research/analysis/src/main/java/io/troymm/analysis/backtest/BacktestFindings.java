package io.troymm.analysis.backtest;

import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.format.TextTable;
import io.troymm.analysis.underlying.Underlying;
import io.troymm.backtest.BacktestResult;
import io.troymm.backtest.LeftOutJump;
import io.troymm.backtest.Roll;
import io.troymm.backtest.Tape;
import io.troymm.carry.events.Dislocation;
import io.troymm.marketdata.PriceData;
import io.troymm.simulation.Estimate;
import io.troymm.simulation.Part;
import io.troymm.simulation.Sampling;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What a backtest read, traded and found. The other runs are compared with the first. */
public record BacktestFindings(
    Model model,
    Map<Underlying, PriceData> prices,
    Tape tape,
    Sampling sampling,
    List<BacktestRun> runs,
    List<String> warnings) {
  private static final int MOST_LISTED = 12;

  public double openHours() {
    return tape.openTime().toNanos() / 3600e9;
  }

  public List<Underlying> underlyings() {
    return List.copyOf(prices.keySet());
  }

  /** Returns whether there are several underlyings. */
  public boolean isBook() {
    return prices.size() > 1;
  }

  /** Returns the underlying that has a name as an instrument. */
  public Underlying underlying(String spot) {
    return prices.keySet().stream()
        .filter(each -> each.spot().equals(spot))
        .findAny()
        .orElseThrow();
  }

  /** Returns what was read and what was traded, as lines for people. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    prices.forEach(
        (underlying, data) ->
            data.summary()
                .forEach(line -> lines.add(line.startsWith(" ") ? line : underlying.label(line))));
    lines.add(
        ("Traded " + model.name() + " from " + tape.start() + " to " + tape.end() + ": ")
            + (NumberText.fixed(tape.rows(), 0) + " rows, " + NumberText.fixed(openHours(), 1))
            + (" hours open, " + sampling.paths() + " paths of clients, seed " + sampling.seed()));
    for (Underlying underlying : underlyings()) {
      events(tape.part(underlying.spot())).stream().map(underlying::label).forEach(lines::add);
    }
    return lines;
  }

  /** Returns each run's mean P&amp;L by underlying and by source, if there are several of those. */
  public Optional<TextTable> byUnderlying() {
    if (!isBook()) {
      return Optional.empty();
    }
    List<List<String>> rows = new ArrayList<>();
    for (BacktestRun run : runs) {
      BacktestResult result = run.result();
      for (Underlying each : underlyings()) {
        rows.add(
            row(
                run,
                each.name(),
                part -> result.pnlMean(each.spot(), part),
                result.pnlMean(each.spot())));
      }
      rows.add(row(run, "whole book", result.totals()::pnlMean, result.totals().pnlMean()));
    }
    List<String> headings =
        new ArrayList<>(List.of("run", "underlying", "spread", "hedge cost", "spot risk", "basis"));
    headings.addAll(model.hasMarkouts() ? List.of("markouts", "P&L", "+-") : List.of("P&L", "+-"));
    return Optional.of(
        new TextTable(
            "Mean P&L by underlying (bp*" + model.unit() + ")", 2, headings, List.of(), rows));
  }

  private List<String> row(
      BacktestRun run, String name, Function<Part, Estimate> parts, Estimate total) {
    List<String> cells = new ArrayList<>(List.of(run.name(), name));
    TraceCsv.parts(model)
        .forEach(part -> cells.add(NumberText.fixed(parts.apply(part).value(), 0)));
    cells.add(NumberText.fixed(total.value(), 0));
    cells.add(NumberText.fixed(total.standardError(), 0));
    return cells;
  }

  private static List<String> events(Tape tape) {
    List<String> lines = new ArrayList<>();
    if (tape.rowsSetAside() > 0) {
      lines.add("Rows set aside as spikes or flicker: " + tape.rowsSetAside());
    }
    list("rolls", tape.rolls(), BacktestFindings::line, lines);
    list("dislocations", tape.dislocations(), BacktestFindings::line, lines);
    return lines;
  }

  /** Returns the first run's jumps that are in no P&amp;L, rolls and then the largest first. */
  public Optional<TextTable> leftOut(int mostRows) {
    BacktestRun run = runs.get(0);
    List<LeftOutJump> jumps = run.result().leftOut();
    if (jumps.isEmpty()) {
      return Optional.empty();
    }
    List<List<String>> rows =
        jumps.stream()
            .sorted(
                Comparator.comparing((LeftOutJump jump) -> jump.kind() != LeftOutJump.Kind.ROLL)
                    .thenComparingDouble(jump -> -Math.abs(jump.size())))
            .limit(mostRows)
            .map(this::row)
            .toList();
    return Optional.of(
        new TextTable(
            ("Jumps left out, and the P&L that " + run.name() + " would have made on them (bp*")
                + (model.unit() + ")")
                + (rows.size() < jumps.size() ? "; --json lists all " + jumps.size() : ""),
            2,
            List.of("time", "taken for", "size (bp)", "mean", "worst path"),
            List.of(),
            rows));
  }

  private List<String> row(LeftOutJump jump) {
    return List.of(
        jump.time().toString(),
        underlying(jump.underlying()).label(jump.kind().name().toLowerCase(Locale.ROOT)),
        NumberText.fixed(jump.size(), 1),
        NumberText.fixed(jump.meanPnl(), 0),
        NumberText.fixed(jump.worstPnl(), 0));
  }

  private static String line(Roll roll) {
    return ("Roll of " + NumberText.fixed(roll.jump(), 1) + " bp at " + roll.time())
        + (" (" + roll.source().name().toLowerCase(Locale.ROOT) + ")");
  }

  private static String line(Dislocation dislocation) {
    return ("Dislocation of " + NumberText.fixed(dislocation.peak(), 1) + " bp from ")
        + (dislocation.start() + " to " + dislocation.end() + ", which the position bears");
  }

  private static <T> void list(
      String name, List<T> items, Function<T, String> line, List<String> lines) {
    items.stream().limit(MOST_LISTED).map(line).forEach(lines::add);
    if (items.size() > MOST_LISTED) {
      lines.add("There were " + items.size() + " " + name + " in all; --json lists them");
    }
  }
}
