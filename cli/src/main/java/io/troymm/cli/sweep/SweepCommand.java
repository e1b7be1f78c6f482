package io.troymm.cli.sweep;

import io.troymm.api.ComputationException;
import io.troymm.cli.command.TroyCommand;
import picocli.CommandLine.Command;

/** {@code troy sweep}. */
@Command(name = "sweep", description = "Not built yet.")
public final class SweepCommand extends TroyCommand {
  @Override
  protected int run() {
    throw new ComputationException("sweep is not built yet");
  }
}
