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
import io.troymm.intensity.FillKernel;
import io.troymm.solver.BasisTerms;
import io.troymm.solver.Model;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  private static final Model GOLD = Models.gold();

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
    assertThat(desk.dealer.save().values())
        .containsAllEntriesOf(SavedState.parse(FORMAT_1).values());
    assertThat(SavedState.read(folder.resolve("state")).toText()).isEqualTo(FORMAT_1);
    assertThat(desk.tick(0, 2050, 2050).statuses(Side.BID)).containsOnly(Status.TIME_REVERSED);
  }

  @ParameterizedTest
  @CsvSource({
    "format 1, format 3, has format 3",
    "format 1, format 2, checksum is missing",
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

  @Test
  void everyEditedDigitIsRefused() {
    String text = tradedText();
    for (int at = 0; at < text.length(); at++) {
      if (Character.isDigit(text.charAt(at))) {
        StringBuilder edited = new StringBuilder(text);
        edited.setCharAt(at, text.charAt(at) == '1' ? '7' : '1');
        Dealer dealer = new Desk(GOLD, Desk.fixed(GOLD, flow -> 1)).dealer;
        assertThatThrownBy(() -> dealer.restore(SavedState.parse(edited.toString())))
            .isInstanceOf(InvalidInputException.class);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void theChecksumIgnoresWhatEditorsChange(String charset) throws IOException {
    String text = tradedText();
    String saved = "\uFEFF" + text.replace("0 ", "0 \t").replace("\n", " \r\n\r\n");
    Files.writeString(folder.resolve("state"), saved, Charset.forName(charset));
    assertThat(SavedState.read(folder.resolve("state")).toText()).isEqualTo(text);
    assertThat(SavedState.parse(saved.stripTrailing()).toText()).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"XAGUSD, 23", "model, 23", "platinum desk, 2000"})
  void aStateOfAnotherAssetIsRefused(String name, double price) {
    Dealer dealer = new Desk(GOLD.toBuilder().name(name).referencePrice(price).build()).dealer;
    SavedState saved = SavedState.parse(tradedText());
    assertThatThrownBy(() -> dealer.restore(saved)).hasMessageContaining("another asset");
    assertThat(dealer.position(SPOT)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"2055.91, 0", "20.5, 1", "1.0E9, 1"})
  void formatOneOpensAtAnyPriceAndWarnsOfAFarOne(String price, int warnings) {
    Desk desk = new Desk(GOLD);
    desk.dealer.restore(SavedState.parse(FORMAT_1.replace("2055.91", price)));
    assertThat(desk.dealer.position(SPOT)).isEqualTo(1000);
    assertThat(desk.warnings).hasSize(warnings).allMatch(text -> text.contains("spot at " + price));
  }

  @Test
  void aStateFitsItsOwnModelAtAnyPrice() {
    Desk restored = new Desk(GOLD);
    restored.dealer.restore(new Desk(GOLD).hold(0, 3, 20.5, 20.5).dealer.save());
    assertThat(restored.dealer.save().values()).containsEntry("prices", "20.5 20.5");
    assertThat(restored.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"GC, PL, 1", "XAUUSD, prices, 1", "GC, XPTUSD, 1", "GC, GC, 0", "XAUUSD, gold, 0"})
  void anotherNameOfAnUnknownMetalDrawsOneWarning(String from, String to, int warnings) {
    Desk desk = new Desk(GOLD.toBuilder().name(to).build());
    desk.dealer.restore(new Desk(GOLD.toBuilder().name(from).build()).dealer.save());
    assertThat(desk.warnings)
        .hasSize(warnings)
        .allMatch(text -> text.contains(from) && text.contains(to));
  }

  @ParameterizedTest
  @CsvSource({"Gold refitted, 5000", "London, 1200", "model, 1"})
  void aStateFitsANewCalibrationWithOtherTiers(String name, double price) {
    Model refitted =
        GOLD.toBuilder()
            .name(name)
            .referencePrice(price)
            .tier(Models.goldTier("second", "spot", FillKernel.exponential(3)))
            .build();
    Dealer dealer = new Desk(refitted).dealer;
    dealer.restore(SavedState.parse(FORMAT_1));
    assertThat(dealer.position(SPOT)).isEqualTo(1000);
    dealer.restore(SavedState.parse(tradedText()));
    assertThat(dealer.position(SPOT)).isEqualTo(10_000);
  }

  @Test
  void bandsAreRestoredUnlessTheHostHasSetThem() {
    Dealer first = new Desk(GOLD).dealer;
    first.setBasisBand("efp", 30);
    Desk restored = new Desk(GOLD);
    restored.dealer.restore(first.save());
    assertThat(restored.tick(0, 2000, 2010).statuses(Side.BID))
        .containsOnly(Status.BASIS_OUT_OF_BAND);

    Desk preset = new Desk(GOLD);
    preset.dealer.setBasisBand("efp", 60);
    preset.dealer.restore(first.save());
    assertThat(preset.tick(2 * SECOND, 2000, 2010).statuses(Side.BID)).containsOnly(Status.OK);
  }

  @Test
  void theHorizonRollsAgainAfterARestart() {
    Desk first = new Desk(GOLD).tick(0, 2050, 2050);
    first.dealer.setHorizonEnd(SECOND);
    Desk nextDay = new Desk(GOLD);
    nextDay.dealer.restore(first.dealer.save());
    assertThat(nextDay.tick(86_400 * SECOND, 2050, 2050).statuses(Side.BID))
        .containsOnly(Status.OK);
    assertThat(nextDay.dealer.state().time()).isZero();
  }

  @Test
  void hedgesGoOnAccruingWithinTheSavedInstantButNotOverAnOutage() {
    Desk running = new Desk(GOLD);
    running.dealer.setPosition(SPOT, 3000);
    running.tick(0, 2050, 2050).dealer.onPrice(SECOND, SPOT, 2050);
    Desk resumed = new Desk(GOLD);
    Desk late = new Desk(GOLD);
    resumed.dealer.restore(running.dealer.save());
    late.dealer.restore(running.dealer.save());

    resumed.dealer.onPrice(SECOND, FUTURES, 2050);
    assertThat(resumed.tick(SECOND).orders.quantity(FUTURES))
        .isNegative()
        .isEqualTo(running.tick(SECOND, 2050, 2050).orders.quantity(FUTURES));
    assertThat(late.tick(30 * SECOND, 2050, 2050).orders.quantity(FUTURES)).isZero();
  }

  private static String tradedText() {
    Desk desk = new Desk(GOLD);
    trade(desk, 0);
    return desk.dealer.save().toText();
  }

  private static void trade(Desk desk, long start) {
    Random random = new Random(start);
    for (long second = start; second < start + 100; second++) {
      desk.tick(second * SECOND, 2000 + random.nextDouble(), 2004 + random.nextDouble());
      desk.dealer.onClientFill(second * SECOND, SPOT, 100);
    }
  }
}
