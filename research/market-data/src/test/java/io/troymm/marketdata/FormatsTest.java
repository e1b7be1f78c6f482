package io.troymm.marketdata;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.troymm.api.InvalidInputException;
import io.troymm.api.plugin.TableFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Archives, and formats that a plugin adds. */
class FormatsTest extends Scratch {
  private static final String PRICES = "time,spot,futures\n2030-01-02,10.5,11.5\n";
  private static final String ROW = "2030-01-02T00:00:00Z 10.5 11.5";

  private record Custom(String id, Consumer<TableFormat.Sink> rows) implements TableFormat {
    @Override
    public String description() {
      return "Claims every file.";
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
      return true;
    }

    @Override
    public void read(Path file, String part, Sink sink) {
      rows.accept(sink);
    }
  }

  private Path file(byte[] bytes) throws IOException {
    return Files.write(Files.createTempFile(folder, "packed", ""), bytes);
  }

  private static byte[] gzip(byte[] text) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(bytes)) {
      out.write(text);
    }
    return bytes.toByteArray();
  }

  /** Leaves the text legible, so that a test can damage it. */
  private static byte[] zip(String... namesAndTexts) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ZipOutputStream(bytes)) {
      out.setLevel(Deflater.NO_COMPRESSION);
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        out.putNextEntry(new ZipEntry(namesAndTexts[i]));
        out.write(namesAndTexts[i + 1].getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private void assertRefused(byte[] bytes, String cause) throws IOException {
    Path file = file(bytes);
    assertThatThrownBy(() -> PriceFiles.read(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContaining(cause);
  }

  private PriceData read(TableFormat... formats) {
    ReadOptions options = ReadOptions.builder().formats(List.of(formats)).build();
    return PriceFiles.read(file("anything"), options, options);
  }

  @Test
  void archivesAreKnownByTheirContent() throws IOException {
    assertThat(rows(PriceFiles.read(file(gzip(PRICES.getBytes(UTF_16)))))).containsExactly(ROW);
    byte[] archive = zip("a/", "", "notes.txt", "No gaps.", "__MACOSX/._b", PRICES, "a/b", PRICES);
    assertThat(rows(PriceFiles.read(file(archive)))).containsExactly(ROW);
  }

  @Test
  void anArchiveWithNoTableSaysWhatEachPartIs() throws IOException {
    assertRefused(zip("a.json", "{\"a\": 1}", "b.csv", ""), "as CSV; \"b.csv\": the file is empty");
  }

  @Test
  void aQuoteLogMayBePackedToo() throws IOException {
    Path log = file(gzip("size,offset_bp,seconds_shown,fills\n100,0.5,60,3\n".getBytes(UTF_8)));

    assertThat(QuoteLog.read(log, DETECT).tiers().get(0).quotes().get(0).fills()).isEqualTo(3);
  }

  @Test
  void severalTablesMustBeChosenAndMayEachHoldALeg() throws IOException {
    byte[] archive =
        zip("d/xau.csv", "time,price\n2030-01-02,10.5", "d/gc.csv", "time,price\n2030-01-02,11.5");
    Path file = file(archive);
    ReadOptions spot = ReadOptions.builder().part("xau.csv").build();

    assertRefused(
        archive,
        "holds 2 tables; pick with --part, or --spot-part and --futures-part, from \"d/xau.csv\", \"d/gc.csv\"");
    assertThat(rows(PriceFiles.read(file, spot, ReadOptions.builder().part("d/gc.csv").build())))
        .containsExactly(ROW);
    assertThatThrownBy(() -> PriceFiles.read(file, spot, ReadOptions.builder().part("si").build()))
        .hasMessageContaining("has no part \"si\"");
  }

  @Test
  void damageIsFoundEvenAtTheEndOfALongFile() throws IOException {
    String text = PRICES + "2030-01-03,10.5,11.5\n".repeat(20_000) + "2030-01-04,77.5,78.5\n";
    byte[] packed = gzip(text.getBytes(UTF_8));
    byte[] archive = zip("a.csv", text);

    assertRefused(Arrays.copyOf(packed, packed.length - 12), "cut short");
    assertRefused(Arrays.copyOf(archive, archive.length / 2), "cut short");
    packed[packed.length - 6] ^= 1;
    assertRefused(packed, "damaged");
    assertRefused(
        new String(archive, ISO_8859_1).replace("77.5", "17.5").getBytes(ISO_8859_1), "checksum");
  }

  private static byte[] concat(byte[]... pieces) {
    var bytes = new ByteArrayOutputStream();
    Arrays.stream(pieces).forEach(bytes::writeBytes);
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({"0,0", "0,700", "1,0", "100000,3"})
  void everyMemberOfAGzipFileIsReadWhateverThePadding(int between, int after) throws IOException {
    byte[] second = gzip("2030-01-03,10.6,11.6\n".getBytes(UTF_8));
    byte[] bytes = concat(gzip(PRICES.getBytes(UTF_8)), new byte[between], second, new byte[after]);

    assertThat(rows(PriceFiles.read(file(bytes)))).hasSize(2);
  }

  @Test
  void aLaterGzipMemberThatIsCutShortOrDamagedIsRefused() throws IOException {
    byte[] first = gzip(PRICES.getBytes(UTF_8));
    byte[] second = first.clone();

    for (int length = 1; length < second.length; length++) {
      assertRefused(concat(first, Arrays.copyOf(second, length)), "cut short");
    }
    second[0] = 0;
    assertRefused(concat(first, second), "damaged");
  }

  @Test
  void anArchiveBesideATableIsNotPassedOver() throws IOException {
    byte[] archive = zip("a.csv", PRICES, "b.csv.gz", "\u001F packed");
    ReadOptions first = ReadOptions.builder().part("a.csv").build();

    assertRefused(archive, "perhaps more in \"b.csv.gz\"");
    assertThat(rows(PriceFiles.read(file(archive), first, first))).containsExactly(ROW);
  }

  @Test
  void whatAnArchiveCannotGiveIsNamed() throws IOException {
    byte[] secret = zip("a.csv", PRICES);
    secret[new String(secret, ISO_8859_1).indexOf("PK\1\2") + 8] |= 1;

    assertRefused(secret, "password");
    assertRefused(zip(), "empty");
    assertRefused(zip("xl/workbook.xml", ""), "troy-format-xlsx");
    assertRefused(gzip(zip("a.csv", PRICES)), "unpack it first");
    assertRefused(
        gzip(("a" + "\0".repeat(256) + "ustar\0\n" + PRICES.repeat(99)).getBytes(UTF_8)), "unpack");
  }

  @ParameterizedTest
  @CsvSource({"d0cf11e0a1b11ae1,old .xls", "28b52ffd0458,other than gzip", "504152311504,plugin"})
  void otherBinaryFilesAreNamed(String signature, String cause) throws IOException {
    assertRefused(HexFormat.of().parseHex(signature), cause);
  }

  @Test
  void aPluginGivesTypedCells() {
    PriceData data =
        read(
            new Custom(
                "desk",
                sink -> {
                  sink.row(List.of("time", "spot", "futures"));
                  sink.row(List.of(LocalDateTime.of(2030, 1, 2, 0, 0), 10.5f, "11.5"));
                  sink.row(List.of(1_893_632_400.0, 10.1f, 12L));
                  sink.row(Arrays.asList("2030-01-04", null, Double.NaN));
                }));

    assertThat(rows(data)).containsExactly(ROW, "2030-01-03T01:00:00Z 10.1 12.0");
    assertThat(data.files().get(0).format()).startsWith("desk");
  }

  @Test
  void aPluginThatFailsOrCompetesIsNamed() {
    var broken = new Custom("desk", sink -> sink.row(List.of(Integer.parseInt("x"))));

    assertThatThrownBy(() -> read(broken))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("cannot be read as desk: java.lang.NumberFormatException");
    assertThatThrownBy(() -> read(broken, new Custom("other", sink -> {})))
        .hasMessageContaining("\"desk\", \"other\" all claim it");
  }
}
