package io.troymm.cli.simulate;

import io.troymm.api.ComputationException;
import io.troymm.cli.command.TroyCommand;
import picocli.CommandLine.Command;

/** {@code troy simulate}. */
@Command(name = "simulate", description = "Not built yet.")
public final class SimulateCommand extends TroyCommand {
  @Override
  protected int run() {
    throw new ComputationException("simulate is not built yet");
  }
}
