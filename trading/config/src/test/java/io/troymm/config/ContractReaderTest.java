package io.troymm.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.troymm.api.InvalidInputException;
import io.troymm.solver.ContractCalendar;
import io.troymm.solver.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Month;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContractReaderTest {
  private static final Plugins PLUGINS = Plugins.discover();
  private static final Path EXAMPLES = Path.of(System.getProperty("troy.root"), "examples");

  private static Model goldWith(String contract) throws IOException {
    String text = Files.readString(EXAMPLES.resolve("gold.toml"));
    return ModelFile.parse(text + "[basis.efp]\ncontract = " + contract, "m.toml").model(PLUGINS);
  }

  @Test
  void eachBasisOfABookHasItsOwnCalendarAndACopyKeepsIt() {
    Model book =
        ModelFile.read(EXAMPLES.resolve("gold-silver.toml")).without("solver").model(PLUGINS);
    assertThat(book.contract("gold_efp")).hasValue(ContractCalendar.of("GC"));
    assertThat(book.toBuilder().build().contract("silver_efp")).hasValue(ContractCalendar.of("SI"));
  }

  @Test
  void aTableSpellsOutACalendar() throws IOException {
    assertThat(goldWith("{ months = [12, 6], roll_days = 5 }").contract("efp"))
        .hasValue(new ContractCalendar(List.of(Month.JUNE, Month.DECEMBER), 5));
    assertThat(goldWith("{ months = [2, 4, 6, 8, 12] }").contract("efp"))
        .hasValue(ContractCalendar.of("GC"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "HG"                               | spell it out
          7                                  | contract
          { roll_days = 5 }                  | months
          { months = [] }                    | months
          { months = [13] }                  | from 1 to 12
          { months = [3, 3] }                | none twice
          { months = [3], roll_days = 40 }   | from 1 to 22
          { months = [3], roll_days = 1.5 }  | whole number
          { months = [3], rol_days = 5 }     | roll_days
          """)
  void aBadCalendarIsRefusedWithItsKey(String contract, String cause) {
    assertThatThrownBy(() -> goldWith(contract))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("m.toml", "basis.efp.contract", cause);
  }
}
