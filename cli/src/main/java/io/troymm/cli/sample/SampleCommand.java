package io.troymm.cli.sample;

import io.troymm.api.ComputationException;
import io.troymm.cli.command.TroyCommand;
import picocli.CommandLine.Command;

/** {@code troy sample}. */
@Command(name = "sample", description = "Not built yet.")
public final class SampleCommand extends TroyCommand {
  @Override
  protected int run() {
    throw new ComputationException("sample is not built yet");
  }
}
