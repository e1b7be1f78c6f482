package io.troymm.analysis.backtest;

import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.format.TextTable;
import io.troymm.backtest.LeftOutJump;
import io.troymm.backtest.Roll;
import io.troymm.backtest.Tape;
import io.troymm.carry.events.Dislocation;
import io.troymm.marketdata.PriceData;
import io.troymm.simulation.Sampling;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** What a backtest read, traded and found. The other runs are compared with the first. */
public record BacktestFindings(
    Model model,
    PriceData data,
    Tape tape,
    Sampling sampling,
    List<BacktestRun> runs,
    List<String> warnings) {
  private static final int MOST_LISTED = 12;

  public double openHours() {
    return tape.openTime().toNanos() / 3600e9;
  }

  /** Returns what was read and what was traded, as lines for people. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>(data.summary());
    lines.add(
        ("Traded " + model.name() + " from " + tape.start() + " to " + tape.end() + ": ")
            + (NumberText.fixed(tape.rows(), 0) + " rows, " + NumberText.fixed(openHours(), 1))
            + (" hours open, " + sampling.paths() + " paths of clients, seed " + sampling.seed()));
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
            .map(BacktestFindings::row)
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

  private static List<String> row(LeftOutJump jump) {
    return List.of(
        jump.time().toString(),
        jump.kind().name().toLowerCase(Locale.ROOT),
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
