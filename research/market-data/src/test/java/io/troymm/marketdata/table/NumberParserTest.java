package io.troymm.marketdata.table;

import static org.assertj.core.api.Assertions.assertThat;

import io.troymm.marketdata.DecimalMark;
import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers in single cells, against the JDK's parser. */
class NumberParserTest {
  @Test
  void numbersAreRoundedAsByTheJdk() {
    var random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      String text =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(60), random.nextInt(19))
              .toPlainString();
      assertThat(NumberParser.parse(text, DecimalMark.POINT))
          .as(text)
          .isEqualTo(Double.parseDouble(text));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "NaN",
        "Infinity",
        "1e999",
        "1.5d",
        "0x10",
        "12,34.5",
        "1.2.3",
        "5%",
        "0,125",
        "e5"
      })
  void theseAreNotNumbers(String text) {
    assertThat(NumberParser.parse(text, DecimalMark.POINT)).isNaN();
  }
}
