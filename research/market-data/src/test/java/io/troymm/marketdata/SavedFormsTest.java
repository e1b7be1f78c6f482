package io.troymm.marketdata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.troymm.api.InvalidInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One small table, saved in the ways that people save it. */
class SavedFormsTest extends Scratch {
  private static final String HEADER = "time,spot,futures\n";
  private static final String A = "2024-01-12T10:00:00Z,2041.85,2061.5\n";
  private static final String B = "2024-01-12T11:00:00Z,2042.1,2061.75\n";
  private static final String C = "2024-01-13T12:00:00Z,2040.25,2059.6\n";
  private static final String CLEAN = HEADER + A + B + C;
  private static final String CONTINENTAL = CLEAN.replace(',', ';').replace('.', ',');
  private static final List<String> EXPECTED =
      List.of(
          "2024-01-12T10:00:00Z 2041.85 2061.5",
          "2024-01-12T11:00:00Z 2042.1 2061.75",
          "2024-01-13T12:00:00Z 2040.25 2059.6");

  static Stream<String> forms() {
    return Stream.of(
        CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.strip(),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', '|'),
        CLEAN.replace(",", " , "),
        CLEAN.replace("\n", ",\n") + ",,,\n",
        CLEAN.replaceAll("[^,\n]+", "\"$0\"").replace(",", ", "),
        CLEAN.replaceAll(",2([\\d.]+)", ",\"\\$2,$1\""),
        CONTINENTAL,
        CONTINENTAL.replace(";2", ";2."),
        CONTINENTAL.replace(";2", ";2\u00A0"),
        "sep=;\n" + CONTINENTAL,
        "Gold prices\n\nFrom,2024-01-12,2024-01-13\nSymbol,XAU\n" + CLEAN,
        ",Prices,\n" + HEADER + "UTC,USD,USD\n" + A + "\n  \n" + B + C + "Total,6124.2,6182.85\n",
        "```csv\n" + CLEAN + "```\n",
        "Timestamp (UTC),Gold Spot (USD),Future\n" + A + B + C,
        CLEAN.replaceAll("(.*),(.*),(.*)", "$3,note,$2,$1"),
        HEADER + C + B + A,
        HEADER + B + C + A,
        HEADER + A + B + "\uFEFF" + HEADER + B + C,
        HEADER + A.replace("2041.85", "2.04185e3") + B + C,
        A + B + C,
        CLEAN.replaceAll("2024-01-(..)T(..):00:00Z", "$1/01/2024 $2:00"),
        CLEAN.replaceAll("2024-01-(..)T(..):00:00Z", "1/$1/24 $2:00"),
        CLEAN.replace("time", "date,time").replace("T", ",").replace("Z", ""));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormGivesTheSameSeries(String text) {
    assertThat(rows(PriceFiles.read(file(text)))).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
  void encodingIsDetected(String charset) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"), "Métaux précieux\n" + CLEAN, Charset.forName(charset));

    assertThat(rows(PriceFiles.read(file))).isEqualTo(EXPECTED);
  }

  @Test
  void everyRowIsKeptOrCountedWithItsReason() {
    PriceData data =
        PriceFiles.read(
            file(
                CLEAN
                    + A
                    + "2024-01-14T00:00:00Z,#N/A,2060\n"
                    + "2024-01-15T00:00:00Z,about 2040,2060\n"
                    + "2024-01-16T00:00:00Z,0,2060\n"
                    + "2024-02-30T00:00:00Z,2040,2060\n"
                    + "2024-01-17T00:00:00Z,2,040.5,2,060.5\n"
                    + "Source: a vendor\n"));

    assertThat(rows(data)).isEqualTo(EXPECTED);
    assertThat(data.files().get(0).rows()).isEqualTo(10);
    assertThat(data.summary())
        .contains(
            "  dropped 1 row: duplicate (first at 2024-01-12T10:00:00Z)",
            "  dropped 1 row: no price (first at line 6, \"#N/A\")",
            "  dropped 1 row: unreadable price (first at line 7, \"about 2040\")",
            "  dropped 1 row: price not above zero (first at line 8, \"0\")",
            "  dropped 1 row: unreadable time (first at line 9, \"2024-02-30T00:00:00Z\")",
            "  dropped 1 row: more cells than there are columns (first at line 10, \"2\")");
    assertThat(data.warnings()).hasSize(4);
  }

  @Test
  void ofTwoPricesAtOneTimeTheLaterIsKeptWhicheverWayTheFileRuns() {
    String stale = B.replace("2042.1", "2000");

    for (String text : List.of(HEADER + A + stale + B + C, HEADER + C + B + stale + A)) {
      PriceData data = PriceFiles.read(file(text));
      assertThat(rows(data)).isEqualTo(EXPECTED);
      assertThat(data.warnings())
          .singleElement()
          .asString()
          .contains("another price at the same time");
    }
  }

  @Test
  void shuffledRowsComeBackInOrder() {
    List<String> lines =
        new ArrayList<>(
            IntStream.range(0, 20_000)
                .mapToObj(
                    i -> Instant.ofEpochSecond(i * 3607L - 5_000_000) + "," + (2000 + i) + ",2100")
                .toList());
    List<String> inOrder = rows(PriceFiles.read(file(HEADER + String.join("\n", lines))));
    Collections.shuffle(lines, new Random(1));

    assertThat(rows(PriceFiles.read(file(HEADER + String.join("\n", lines)))))
        .hasSize(20_000)
        .isEqualTo(inOrder);
  }

  static Stream<List<String>> refusals() {
    return Stream.of(
        List.of("", "empty"),
        List.of(HEADER, "no rows of data"),
        List.of("PK\3\4 and so on", "cut short or damaged"),
        List.of(CLEAN.replace("futures", "gc"), "--futures-column"),
        List.of(
            "time,spot,spot,futures\n2024-01-12,1.5,1.6,1.7\n",
            "--spot-column, by name or by number (2, 3)"),
        List.of("spot,futures\n2041.5,2061.5\n", "no column holds dates"),
        List.of("start,end,spot,futures\n2024-01-12,2024-01-13,1.5,1.6\n", "--time-column"),
        List.of(
            HEADER + "01/02/2024,1.5,1.6\n01/03/2024,1.5,1.6\n",
            "--date-order dmy or --date-order mdy"),
        List.of(HEADER + "24-01-15,1.5,1.6\n24-01-16,1.5,1.6\n", "year first or last"),
        List.of(
            "time;spot;futures\n2024-01-12;2,041;2,061\n",
            ":2: \"2,041\" may hold thousands or a fraction"),
        List.of("time;spot;futures\n2024-01-12;2.041;2.061\n", "--decimal-mark"),
        List.of(
            HEADER + A + B.replace(",2042", ",\"2042") + C, ":3: a quote is opened and not closed"),
        List.of(CLEAN.replace('.', ','), "more cells than there are columns"),
        List.of(CLEAN + CLEAN.replace("Z,", "Z,x").repeat(2), "too many rows cannot be read"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void whatCannotBeReadNamesTheCause(List<String> textAndCause) {
    Path file = file(textAndCause.get(0));

    assertThatThrownBy(() -> PriceFiles.read(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContaining(textAndCause.get(1));
  }

  @Test
  void optionsSettleWhatIsAmbiguous() {
    Path file = file("time;a;b\n01/02/2024;2,041;2,061\n");
    var options = ReadOptions.builder().dateOrder(DateOrder.DMY).decimalMark(DecimalMark.POINT);

    assertThat(
            rows(PriceFiles.read(file, options.column("b").build(), options.column("2").build())))
        .containsExactly("2024-02-01T00:00:00Z 2061.0 2041.0");
  }

  @Test
  void evidenceFarDownTheFileSettlesTheDateOrderAndTheDecimalMark() {
    String text =
        "time;spot;futures\n"
            + "01/02/2024 10:00;24,365;24,500\n".repeat(9000)
            + "13/02/2024 10:00;24,4;24,5\n";

    assertThat(rows(PriceFiles.read(file(text))))
        .containsExactly("2024-02-01T10:00:00Z 24.365 24.5", "2024-02-13T10:00:00Z 24.4 24.5");
  }
}
