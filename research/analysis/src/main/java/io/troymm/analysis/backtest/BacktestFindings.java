package io.troymm.analysis.backtest;

import io.troymm.analysis.format.NumberText;
import io.troymm.backtest.Roll;
import io.troymm.backtest.Tape;
import io.troymm.marketdata.PriceData;
import io.troymm.simulation.Sampling;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.List;

/** What a backtest read, traded and found. The other runs are compared with the first. */
public record BacktestFindings(
    Model model,
    PriceData data,
    Tape tape,
    Sampling sampling,
    List<BacktestRun> runs,
    List<String> warnings) {
  private static final int MOST_ROLLS_LISTED = 12;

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
      lines.add("Rows set aside as spikes, or while a roll was in doubt: " + tape.rowsSetAside());
    }
    List<Roll> rolls = tape.rolls();
    for (Roll roll : rolls.subList(0, Math.min(rolls.size(), MOST_ROLLS_LISTED))) {
      lines.add("Roll of " + NumberText.fixed(roll.jump(), 1) + " bp at " + roll.time());
    }
    if (rolls.size() > MOST_ROLLS_LISTED) {
      lines.add("There were " + rolls.size() + " rolls in all; --json lists them");
    }
    return lines;
  }
}
