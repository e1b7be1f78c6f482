package io.troymm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.troymm.cli.backtest.BacktestCommand;
import io.troymm.cli.calibrate.CalibrateCommand;
import io.troymm.cli.command.Failures;
import io.troymm.cli.init.InitCommand;
import io.troymm.cli.plugins.PluginsCommand;
import io.troymm.cli.quote.QuoteCommand;
import io.troymm.cli.replay.ReplayCommand;
import io.troymm.cli.report.ReportCommand;
import io.troymm.cli.sample.SampleCommand;
import io.troymm.cli.simulate.SimulateCommand;
import io.troymm.cli.sweep.SweepCommand;
import io.troymm.cli.validate.ValidateCommand;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The entry point of {@code troy}. */
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "quote",
          "validate",
          "simulate",
          "report",
          "sweep",
          "calibrate",
          "backtest",
          "replay",
          "sample",
          "plugins",
          "init");

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    // picocli would load these packages only to offer converters that no command uses.
    System.setProperty("picocli.converters.excludes", "java.sql.*");
    System.setProperty("picocli.disable.closures", "true");
    PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    System.exit(run(out, err, args));
  }

  /** Runs a command and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandSpec root = CommandSpec.create().name("troy").mixinStandardHelpOptions(true);
    root.versionProvider(() -> new String[] {"troy " + version()});
    root.usageMessage()
        .description("Optimal market making in spot precious metals.")
        .synopsisSubcommandLabel("COMMAND")
        .footer("%nStart with `troy init gold.toml`, then `troy quote gold.toml`.");
    CommandLine line = new CommandLine(root);
    // Reading a command's annotations is slow, so only the one that was asked for is added.
    boolean known = args.length > 0 && COMMANDS.contains(args[0]);
    for (String name : known ? List.of(args[0]) : COMMANDS) {
      line.addSubcommand(name, command(name));
    }
    Failures failures = new Failures();
    int status =
        line.setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setUsageHelpWidth(100)
            .setParameterExceptionHandler(failures)
            .setExecutionExceptionHandler(failures)
            .execute(args);
    if (out.checkError() && status == 0) {
      err.println("error: standard output could not be written");
      status = 1;
    }
    err.flush();
    return status;
  }

  private static Object command(String name) {
    return switch (name) {
      case "quote" -> new QuoteCommand();
      case "validate" -> new ValidateCommand();
      case "simulate" -> new SimulateCommand();
      case "report" -> new ReportCommand();
      case "sweep" -> new SweepCommand();
      case "calibrate" -> new CalibrateCommand();
      case "backtest" -> new BacktestCommand();
      case "replay" -> new ReplayCommand();
      case "sample" -> new SampleCommand();
      case "plugins" -> new PluginsCommand();
      case "init" -> new InitCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static String version() {
    Module module = Main.class.getModule();
    return module.isNamed() ? module.getDescriptor().rawVersion().orElse("") : "(class path)";
  }
}
