package io.troymm.cli.backtest;

import io.troymm.api.ComputationException;
import io.troymm.cli.command.TroyCommand;
import picocli.CommandLine.Command;

/** {@code troy backtest}. */
@Command(name = "backtest", description = "Not built yet.")
public final class BacktestCommand extends TroyCommand {
  @Override
  protected int run() {
    throw new ComputationException("backtest is not built yet");
  }
}
