package io.troymm.analysis.format;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+A1", "-2+3", "@SUM(A1)", "  =1", "＝1"})
  void guardsWhatASpreadsheetWouldEvaluate(String text) {
    assertThat(Csv.text(text)).isEqualTo("'" + text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "spot", "a=b", "-0.8", "+1e-3", "-.5", "γ"})
  void leavesPlainTextAndNumbersAlone(String text) {
    assertThat(Csv.text(text)).isEqualTo(text);
  }

  @Test
  void quotesTheSeparatorsOfOtherLocales() throws IOException {
    StringWriter text = new StringWriter();
    try (CsvWriter csv = Csv.writer(text)) {
      csv.writeRecord("a;=1", "b,c", Csv.number(-2), Csv.number(1e-7), Csv.number(Double.NaN));
    }
    assertThat(text).hasToString("\"a;=1\",\"b,c\",-2,1.0E-7,\n");
  }

  @Test
  void spellsOutControlCharactersSoThatNoneHidesAFormula() {
    assertThat(Csv.text("\t=1\r\n")).isEqualTo("\\u0009=1\\u000D\\u000A");
  }
}
