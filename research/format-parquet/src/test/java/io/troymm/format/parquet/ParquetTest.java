package io.troymm.format.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.troymm.api.InvalidInputException;
import io.troymm.marketdata.PriceData;
import io.troymm.marketdata.PriceFiles;
import io.troymm.marketdata.PriceSeries;
import io.troymm.marketdata.ReadOptions;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * One small table, as pandas, pyarrow, fastparquet and polars wrote it in {@code write_samples.py}.
 */
class ParquetTest {
  @TempDir Path folder;

  private static Path sample(String name) {
    return Path.of("src/test/resources", name + ".parquet");
  }

  private static void assertRefused(Path file, String cause) {
    assertThatThrownBy(() -> PriceFiles.read(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith(file + ": cannot be read as parquet: ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pandas-index",
        "polars",
        "none",
        "gzip",
        "lz4",
        "brotli",
        "fastparquet",
        "ms",
        "us",
        "ns",
        "int96",
        "date-and-clock",
        "date-and-timedelta",
        "float16-unused",
        "decimal-bytes",
        "decimal-integers",
        "float32",
        "groups-v2",
        "checksums"
      })
  void everyFormGivesTheSameSeries(String name) {
    PriceData data = PriceFiles.read(sample(name));
    PriceSeries series = data.series();

    assertThat(
            IntStream.range(0, series.size())
                .mapToObj(i -> series.time(i) + " " + series.spot(i) + " " + series.futures(i)))
        .containsExactly(
            "2030-01-02T23:00:00Z 2041.85 2061.5",
            "2030-01-03T00:00:00Z 2042.1 2061.75",
            "2030-01-03T02:00:00Z 2040.25 2059.6");
    assertThat(data.summary()).contains("  dropped 1 row: no price (first at line 4)");
  }

  @ParameterizedTest
  @CsvSource({"polars,2030-01-02T21:00:00Z", "us,2030-01-02T23:00:00Z"})
  void aZoneMovesOnlyTimestampsThatHaveNone(String name, Instant first) {
    ReadOptions options = ReadOptions.builder().zone(ZoneOffset.ofHours(2)).build();

    assertThat(PriceFiles.read(sample(name), options, options).series().time(0)).isEqualTo(first);
  }

  @Test
  void aCodecThatIsNotReadIsNamed() {
    assertRefused(sample("old-lz4"), "old form of LZ4");
  }

  @Test
  void pricesOfHalfPrecisionAreRefusedByTheirType() {
    assertRefused(sample("float16"), "float16 (of spot, futures) is not supported");
  }

  @Test
  void aFileThatIsCutShortIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(sample("gzip"));

    assertRefused(Files.write(folder.resolve("cut"), Arrays.copyOf(whole, 300)), "cut short");
  }

  @Test
  void aDamagedPriceIsCaughtByItsPagesChecksum() throws IOException {
    byte[] bytes = Files.readAllBytes(sample("checksums"));
    byte[] price = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN).putDouble(2042.1).array();
    bytes[new String(bytes, ISO_8859_1).indexOf(new String(price, ISO_8859_1)) + 5] ^= 1;

    assertRefused(Files.write(folder.resolve("damaged"), bytes), "damaged");
  }

  @Test
  void encryptionIsNamed() throws IOException {
    String text = Files.readString(sample("none"), ISO_8859_1).replace("PAR1", "PARE");

    assertRefused(Files.writeString(folder.resolve("secret"), text, ISO_8859_1), "encrypted");
  }
}
