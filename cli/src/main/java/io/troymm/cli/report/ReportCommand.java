package io.troymm.cli.report;

import io.troymm.api.ComputationException;
import io.troymm.cli.command.TroyCommand;
import picocli.CommandLine.Command;

/** {@code troy report}. */
@Command(name = "report", description = "Not built yet.")
public final class ReportCommand extends TroyCommand {
  @Override
  protected int run() {
    throw new ComputationException("report is not built yet");
  }
}
