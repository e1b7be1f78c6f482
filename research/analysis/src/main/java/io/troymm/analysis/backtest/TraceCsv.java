package io.troymm.analysis.backtest;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.troymm.analysis.format.Csv;
import io.troymm.analysis.performance.Statistic;
import io.troymm.api.Layout;
import io.troymm.backtest.Mark;
import io.troymm.simulation.Part;
import io.troymm.solver.Model;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** The first path of each run, row by row. A book has a line for each row of each underlying. */
public final class TraceCsv {
  private TraceCsv() {}

  /** Returns the parts that a backtest of a model has. */
  public static List<Part> parts(Model model) {
    return Statistic.parts(model).stream()
        .filter(part -> part != Part.IMPACT && part != Part.TERMINAL_PENALTY)
        .toList();
  }

  public static void write(BacktestFindings findings, Writer writer) throws IOException {
    Layout layout = findings.model().layout();
    List<String> header = new ArrayList<>(List.of("run", "time", "spot", "futures", "carry_bp"));
    if (findings.isBook()) {
      header.add(2, "underlying");
    }
    layout.instruments().forEach(name -> header.add("position_" + name));
    layout.factors().forEach(name -> header.add("factor_" + name));
    header.addAll(List.of("bid", "ask", "cash", "pnl"));
    parts(findings.model()).forEach(part -> header.add("pnl_" + name(part)));
    try (CsvWriter csv = Csv.writer(writer)) {
      csv.writeRecord(header.stream().map(Csv::text).toList());
      for (BacktestRun run : findings.runs()) {
        run.backtest()
            .trace(findings.sampling(), 0, mark -> csv.writeRecord(row(findings, run, mark)));
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  public static String name(Part part) {
    return part.name().toLowerCase(Locale.ROOT);
  }

  private static List<String> row(BacktestFindings findings, BacktestRun run, Mark mark) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    numbers.add(mark.spot()).add(mark.futures()).add(mark.carry());
    DoubleStream.of(mark.state().toVector()).forEach(numbers);
    numbers.add(mark.bid()).add(mark.ask()).add(mark.cash()).add(mark.pnl());
    parts(findings.model()).forEach(part -> numbers.add(mark.pnl(part)));
    List<String> cells = new ArrayList<>(List.of(Csv.text(run.name()), mark.time().toString()));
    if (findings.isBook()) {
      cells.add(Csv.text(findings.underlying(mark.underlying()).name()));
    }
    numbers.build().forEach(number -> cells.add(Csv.number(number)));
    return cells;
  }
}
