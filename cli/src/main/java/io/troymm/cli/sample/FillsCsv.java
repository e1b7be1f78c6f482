package io.troymm.cli.sample;

import io.troymm.analysis.fit.SyntheticFills.Trade;
import io.troymm.analysis.fit.TierFit;
import io.troymm.api.Rung;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;

/** Synthetic fills as the log that {@code troy calibrate --fills} reads. */
final class FillsCsv {
  private FillsCsv() {}

  static void write(List<Trade> fills, Writer writer) throws IOException {
    writer.write("time,tier,instrument,side,size\n");
    for (Trade fill : fills) {
      Rung rung = fill.flow().rung();
      writer.write(
          String.join(
              ",",
              Instant.EPOCH.plusNanos(fill.epochNanos()).toString(),
              SampleCommand.cell(rung.tier()),
              SampleCommand.cell(rung.instrument()),
              TierFit.name(fill.flow().side()),
              BigDecimal.valueOf(rung.size()).stripTrailingZeros().toPlainString()));
      writer.write('\n');
    }
  }
}
