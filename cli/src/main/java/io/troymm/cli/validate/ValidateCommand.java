package io.troymm.cli.validate;

import io.troymm.api.ComputationException;
import io.troymm.cli.command.TroyCommand;
import picocli.CommandLine.Command;

/** {@code troy validate}. */
@Command(name = "validate", description = "Not built yet.")
public final class ValidateCommand extends TroyCommand {
  @Override
  protected int run() {
    throw new ComputationException("validate is not built yet");
  }
}
