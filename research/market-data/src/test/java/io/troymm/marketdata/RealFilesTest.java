package io.troymm.marketdata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Vendors' own files, which may not be redistributed and so are not part of the project. */
class RealFilesTest {
  private static final Path DATA = Path.of(System.getProperty("troy.root", "."), "../shared/data");
  private static final Path SPOT = DATA.resolve("raw/mt5_XAUUSD_1m_2026-02.csv");
  private static final Path FUTURES = DATA.resolve("raw/topstepx_GC_1m_2026.csv");
  private static final ReadOptions DETECT = ReadOptions.detect();

  @BeforeEach
  void requireData() {
    assumeTrue(Files.isDirectory(DATA), "the vendors' files are not here");
  }

  @Test
  void rawGoldLegsGiveTheAlignedFile() {
    PriceData joined =
        PriceFiles.join(
            SPOT, ReadOptions.builder().zone(ZoneId.of("Europe/Athens")).build(), FUTURES, DETECT);
    PriceData aligned =
        PriceFiles.read(DATA.resolve("gold_2026_1m.csv"))
            .between(Instant.parse("2026-02-01T00:00:00Z"), Instant.parse("2026-03-01T00:00:00Z"));

    assertThat(Scratch.rows(joined)).isEqualTo(Scratch.rows(aligned));
    assertThat(joined.warnings()).isEmpty();
    assertThat(aligned.warnings()).isEmpty();
  }

  @Test
  void rawYuanLegsGiveTheAlignedFile() {
    PriceData joined =
        PriceFiles.join(
            DATA.resolve("raw/investing_USDCNY_daily.csv"),
            DETECT,
            DATA.resolve("raw/investing_USDCNH_daily.csv"),
            DETECT);

    assertThat(Scratch.rows(joined))
        .isEqualTo(Scratch.rows(PriceFiles.read(DATA.resolve("usdcny_usdcnh_1d.csv"))));
    // The vendor fills the onshore rate forward through China's week-long holidays.
    assertThat(joined.warnings())
        .singleElement()
        .asString()
        .contains("spot frozen", "kept 32 rows");
  }

  @Test
  void serverTimeTakenAsUtcIsCaught() {
    assertThat(PriceFiles.join(SPOT, DETECT, FUTURES, DETECT).warnings())
        .singleElement()
        .asString()
        .contains("spot moved 2h earlier");
  }

  @ParameterizedTest
  @CsvSource({
    "databento_GC_SI_ohlcv-1d, GCZ0, 6, 2020-10-19T00:00:00Z, close",
    "dukascopy_XAUUSD_D1_BID, , 172, 2007-01-02T00:00:00Z, Close",
    "histdata_ascii_EURUSD_M1, , 200, 2018-01-01T17:01:00Z, 5",
    "investing_gold_futures_1d, , 200, 2023-09-04T00:00:00Z, Price",
    "mt5_bars_XAUUSD_M5, , 200, 2025-01-02T01:05:00Z, <CLOSE>",
    "mt5_script_ticks_XAUUSD, , 193, 2026-05-12T21:54:23.211Z, <BID>",
    "tradingview_unix_OANDA_XAUUSD_5, , 300, 2024-05-24T10:50:00Z, close",
    "yfinance_multiheader_GC_F_1d, , 200, 2006-01-03T00:00:00Z, Close"
  })
  void vendorExportsRead(String name, String symbol, int rows, Instant first, String column) {
    Path file = DATA.resolve("vendor/" + name + ".csv");
    ReadOptions options = ReadOptions.builder().symbol(symbol).build();

    PriceData data = PriceFiles.join(file, options, file, options);

    assertThat(data.series().size()).isEqualTo(rows);
    assertThat(data.series().time(0)).isEqualTo(first);
    assertThat(data.files().get(0).format())
        .anyMatch(note -> note.startsWith("prices from") && note.contains('"' + column + '"'));
  }
}
