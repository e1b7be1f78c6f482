package io.troymm.dealer;

import static io.troymm.dealer.Desk.FUTURES;
import static io.troymm.dealer.Desk.OUNCE;
import static io.troymm.dealer.Desk.SECOND;
import static io.troymm.dealer.Desk.SPOT;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.troymm.api.InvalidInputException;
import io.troymm.api.Side;
import io.troymm.fixtures.Models;
import io.troymm.solver.BasisTerms;
import io.troymm.solver.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedStateTest {
  /** Files like this one are on users' disks: it must always load. */
  private static final String FORMAT_1 =
      """
      troy dealer state, format 1
      instruments = spot futures
      factors = efp
      clock = 1705071600000000000
      positions = 1000.0 -300.0
      working_buys = 0.0 0.0
      working_sells = 0.0 200.0
      accrued_hedges = 0.0 -41.5
      carries = 22.0
      filter_prices = 2055.91 0.0
      filter_time = 1705071600000000000
      filter = 0.0 1.25 0.0 0.0 0.0 0.5
      end
      """;

  @TempDir Path folder;

  @Test
  void aRestartedDealerDecidesExactlyAsOneThatRanOn() throws IOException {
    Model model =
        Models.nestedGold(true).toBuilder()
            .terms("futures", OUNCE.withLotSize(100))
            .basisTerms("efp", new BasisTerms(0, 0.8))
            .build();
    Desk running = new Desk(model);
    running.dealer.setCarry("efp", 20);
    trade(running, 0);
    running.tick(200 * SECOND);
    running.dealer.save().write(folder.resolve("state"));

    Desk restarted = new Desk(model);
    restarted.dealer.restore(SavedState.read(folder.resolve("state")));
    assertThat(restarted.dealer.working(FUTURES)).isNegative();
    assertThat(restarted.tick(200 * SECOND).statuses(Side.BID)).containsOnly(Status.NO_PRICE);
    trade(running, 300);
    trade(restarted, 300);
    assertThat(restarted.ladder.prices).isEqualTo(running.ladder.prices).doesNotContain(Double.NaN);
    assertThat(restarted.dealer.save().toText()).isEqualTo(running.dealer.save().toText());
    assertThat(folder.toFile().list()).containsExactly("state");
  }

  @Test
  void formatOneLoadsHoweverAnEditorSavedIt() throws IOException {
    Files.writeString(folder.resolve("state"), FORMAT_1.replace("\n", " \r\n\r\n"), UTF_16);
    Desk desk = new Desk(Models.gold());
    desk.dealer.restore(SavedState.read(folder.resolve("state")));
    assertThat(desk.dealer.state().toVector()).containsExactly(1000, -500, 1.25);
    assertThat(desk.dealer.save().toText()).isEqualTo(FORMAT_1);
    assertThat(desk.tick(0, 2050, 2050).statuses(Side.BID)).containsOnly(Status.TIME_REVERSED);
  }

  @ParameterizedTest
  @CsvSource({
    "format 1, format 2, has format 2",
    "troy dealer, some other, is not a dealer's saved state",
    "end, '', is cut short",
    "spot futures, xag si, this model has [spot futures]",
    "carries =, carry =, unknown key",
    "carries =, clock =, not given before",
    "1000.0, NaN, positions",
    "1000.0, '', must be 2 finite numbers",
    "0.0 200.0, 0.0 -200.0, none negative",
    "clock = 1, clock = x, nanoseconds",
    "0.0 0.5, 0.0 -0.5, variance"
  })
  void aDamagedStateIsRefusedWhole(String from, String to, String message) {
    Dealer dealer = new Desk(Models.gold()).dealer;
    String before = dealer.save().toText();
    assertThatThrownBy(() -> dealer.restore(SavedState.parse(FORMAT_1.replace(from, to))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
    assertThat(dealer.save().toText()).isEqualTo(before);
  }

  private static void trade(Desk desk, long start) {
    Random random = new Random(start);
    for (long second = start; second < start + 100; second++) {
      desk.tick(second * SECOND, 2000 + random.nextDouble(), 2004 + random.nextDouble());
      desk.dealer.onClientFill(second * SECOND, SPOT, 100);
    }
  }
}
