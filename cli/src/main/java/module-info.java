import org.jspecify.annotations.NullMarked;

/** The {@code troy} command. It is open because picocli fills in the commands' fields. */
@NullMarked
open module io.troymm.cli {
  requires static org.jspecify;
  requires ch.qos.logback.classic;
  requires ch.qos.logback.core;
  requires com.fasterxml.jackson.core;
  requires info.picocli;
  requires io.troymm.analysis;
  requires io.troymm.backtest;
  requires io.troymm.calibration;
  requires io.troymm.config;
  requires io.troymm.desk;
  requires io.troymm.marketdata;
  requires io.troymm.report;
  requires io.troymm.simulation;
  requires io.troymm.solver.grid;
  // Parquet's codecs need it, and a plugin in a folder sees only the modules that are required.
  requires jdk.unsupported;
  requires org.slf4j;

  provides ch.qos.logback.classic.spi.Configurator with
      io.troymm.cli.command.LogSetup;
}
