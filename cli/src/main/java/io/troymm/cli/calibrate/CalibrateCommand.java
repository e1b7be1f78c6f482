package io.troymm.cli.calibrate;

import io.troymm.api.ComputationException;
import io.troymm.cli.command.TroyCommand;
import picocli.CommandLine.Command;

/** {@code troy calibrate}. */
@Command(name = "calibrate", description = "Not built yet.")
public final class CalibrateCommand extends TroyCommand {
  @Override
  protected int run() {
    throw new ComputationException("calibrate is not built yet");
  }
}
