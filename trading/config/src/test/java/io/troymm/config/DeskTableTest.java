package io.troymm.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.troymm.api.InvalidInputException;
import io.troymm.solver.DeskSetting;
import io.troymm.solver.DeskTerms;
import io.troymm.solver.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeskTableTest {
  private static Model gold(String desk) throws IOException {
    Path file = Path.of(System.getProperty("troy.root"), "examples/gold.toml");
    return ModelFile.parse(Files.readString(file) + "\n[desk]\n" + desk, "gold.toml")
        .model(Plugins.discover());
  }

  @Test
  void aSettingIsForTheWholeDeskOrForOneInstrument() throws IOException {
    DeskTerms terms =
        gold("""
            net_limit = 8000
            max_order_size = { futures = 500 }
            max_price_age = "1.5m"
            track_carry = false
            """)
            .desk();
    assertThat(terms.get(DeskSetting.NET_LIMIT, "spot")).hasValue(8000);
    assertThat(terms.get(DeskSetting.MAX_ORDER_SIZE, "futures")).hasValue(500);
    assertThat(terms.get(DeskSetting.MAX_ORDER_SIZE, "spot")).isEmpty();
    assertThat(terms.get(DeskSetting.MAX_PRICE_AGE)).hasValueCloseTo(90.0, within(1e-9));
    assertThat(terms.tracksCarry()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "net_limt = 1 | did you mean \"net_limit\"",
        "net_limit = -1 | above 0",
        "loss_limit = nan | desk.loss_limit",
        "loss_limit = { spot = 1 } | desk.loss_limit",
        "basis_limit = { spot = 1 } | known: futures",
        "order_timeout = 30 | like \"90s\"",
        "max_orders_per_second = 2.5 | whole number",
        "max_order_size = 50 | one lot of futures",
        "track_carry = 1 | desk.track_carry"
      })
  void aFaultIsNamedWithItsLine(String line, String message) {
    assertThatThrownBy(() -> gold(line))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message)
        .hasMessageMatching("(?s)gold.toml:\\d\\d.*");
  }
}
