package io.troymm.marketdata;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows in another unit than the rest. */
class UnitSlipsTest extends Scratch {
  private static final int ROWS = 100;

  private static List<String> lines(IntToDoubleFunction spot, IntToDoubleFunction futures) {
    List<String> lines = new ArrayList<>();
    for (int row = 0; row < ROWS; row++) {
      double price = 2000 + row * row % 17;
      lines.add(
          "%s,%s,%s"
              .formatted(
                  day(row),
                  price * spot.applyAsDouble(row),
                  (price + 8) * futures.applyAsDouble(row)));
    }
    return lines;
  }

  private static String day(int row) {
    return LocalDate.of(2030, 1, 1).plusDays(row).toString();
  }

  private PriceData read(List<String> lines) {
    return PriceFiles.read(file("time,spot,futures\n" + String.join("\n", lines)));
  }

  @ParameterizedTest
  @CsvSource({
    "0 1 2, 1, 100",
    "97 98 99, 1, 100",
    "50 51 53 54, 1, 100",
    "20, 0.01, 1",
    "0 1 2, 100, 100",
    "99, 100, 100",
    "50 51 53 54, 0.1, 0.1"
  })
  void aFewRowsAreDroppedAndNamed(String where, double spot, double futures) {
    List<Integer> slips = Stream.of(where.split(" ")).map(Integer::valueOf).toList();

    PriceData data =
        read(
            lines(row -> slips.contains(row) ? spot : 1, row -> slips.contains(row) ? futures : 1));

    assertThat(data.series().size()).isEqualTo(ROWS - slips.size());
    assertThat(data.dropped())
        .singleElement()
        .extracting(Dropped::rows)
        .isEqualTo((long) slips.size());
    assertThat(data.warnings())
        .singleElement()
        .asString()
        .contains("another unit", day(slips.get(0)));
  }

  @ParameterizedTest
  @CsvSource({"false, :62: ", "true, :41: "})
  void aLastingChangeIsKeptAndNamedByItsLine(boolean newestFirst, String line) {
    IntToDoubleFunction unit = row -> row < 60 ? 1 : 100;
    List<String> lines = lines(unit, unit);
    if (newestFirst) {
      Collections.reverse(lines);
    }

    PriceData data = read(lines);

    assertThat(data.series().size()).isEqualTo(ROWS);
    assertThat(data.warnings())
        .singleElement()
        .asString()
        .contains(line, "change of unit", day(60));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.7, 0.3, 2.2, 4})
  void aCrashOrADevaluationIsAMove(double factor) {
    for (int from : new int[] {60, ROWS - 1}) {
      IntToDoubleFunction level = row -> row < from ? 1 : factor;

      PriceData data = read(lines(level, level));

      assertThat(data.series().size()).isEqualTo(ROWS);
      assertThat(data.warnings()).isEmpty();
    }
  }
}
