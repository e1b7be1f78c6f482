package io.troymm.calibration.screening;

import static io.troymm.calibration.Markets.day;
import static io.troymm.calibration.Markets.draw;
import static io.troymm.calibration.Markets.plus;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.calibration.Accrual;
import io.troymm.calibration.Markets;
import io.troymm.calibration.Roll;
import io.troymm.calibration.SyntheticMarket;
import io.troymm.marketdata.PriceSeries;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScreeningTest {
  private static SyntheticMarket gold() {
    return Markets.nested().noise(0.8).carry(Accrual.DAILY, 60, -1.6).breaks(true);
  }

  private static Screening screen(PriceSeries prices) {
    return new Screening(prices, OptionalDouble.empty(), OptionalDouble.empty());
  }

  @ParameterizedTest
  @CsvSource({"1, 14", "60, 200", "1440, 2000"})
  void leavesCleanPricesAlone(int minutes, int days) {
    for (int seed = 0; seed < 5; seed++) {
      Screening screening = screen(draw(gold().breaks(minutes < 1440), days, minutes, seed));
      assertThat(screening.rolls).isEmpty();
      assertThat(screening.dropped.cardinality()).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({"5, 30, 0", "5, 30, 36", "60, 90, 0", "60, 90, 12"})
  void findsEachRollOnceAmongSpikes(int minutes, int days, int flickerHours) {
    SyntheticMarket market =
        gold()
            .roll(day(9.5), 97)
            .roll(day(23.2), -75)
            .flicker(Duration.ofHours(flickerHours))
            .spikes(0.5, 20);
    for (int seed = 0; seed < 20; seed++) {
      Screening screening = screen(draw(market, days, minutes, seed));

      assertThat(screening.rolls).as("seed %d", seed).hasSize(2);
      Roll first = screening.roll(0, Double.NaN);
      // Flicker can make the best place for a roll n rows off, with a chance under 0.8ⁿ.
      long rowsOff = flickerHours == 0 ? 1 : 30;
      assertThat(first.time()).isCloseTo(day(9.5), within(Duration.ofMinutes(rowsOff * minutes)));
      assertThat(first.jump()).isCloseTo(97, within(8.0));
      assertThat(screening.roll(1, Double.NaN).jump()).isCloseTo(-75, within(8.0));
    }
  }

  @Test
  void findsMonthlyRollsInDailyPrices() {
    SyntheticMarket market = Markets.ou().noise(1).carry(Accrual.LINEAR, 40, -1.5);
    for (int month = 1; month < 12; month++) {
      market.roll(day(30 * month), 45);
    }
    assertThat(screen(draw(market, 360, 1440, 1)).rolls).hasSize(11);
  }

  @Test
  void keepsNoRowOfTheWrongContractWhenFlickerFadesInOverDays() {
    PriceSeries clean = draw(gold(), 21, 5, 3);
    SplittableRandom random = new SplittableRandom(4);
    boolean[] isNew = new boolean[clean.size()];
    for (int row = 1; row < isNew.length; row++) {
      double share = (clean.days(row) - 8) / 3;
      isNew[row] =
          share > 1 || (random.nextInt(8) == 0 ? random.nextDouble() < share : isNew[row - 1]);
    }

    Screening screening = screen(plus(clean, row -> isNew[row] ? 80 : 0));

    assertThat(screening.rolls).hasSize(1);
    int first = screening.rolls.get(0).row();
    for (int row = 0; row < isNew.length; row++) {
      assertThat(screening.dropped.get(row))
          .as("row %d", row)
          .isEqualTo(isNew[row] != (row >= first));
    }
    assertThat(screening.rolls.get(0).flickerRows()).isEqualTo(screening.dropped.cardinality());
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 90", "0, 3, -12", "700, 1, 12", "700, 4, -170", "700, 100, 80", "2013, 3, 90"})
  void aRunThatComesBackIsOneSpikeAndNoRoll(int from, int rows, double size) {
    PriceSeries clean = draw(gold().breaks(false), 7, 5, 1);

    Screening screening = screen(plus(clean, row -> row >= from && row < from + rows ? size : 0));

    assertThat(screening.rolls).isEmpty();
    assertThat(screening.spikes).hasSize(1);
    assertThat(screening.spikes.get(0).time()).isEqualTo(clean.time(from));
    assertThat(screening.spikes.get(0).rows()).isEqualTo(rows);
    assertThat(screening.spikes.get(0).size()).isCloseTo(size, within(6.0));
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 8})
  void aShockThatDecaysIsNotARoll(double rate) {
    PriceSeries clean = draw(gold().breaks(false), 10, 5, 1);
    PriceSeries shocked =
        plus(clean, row -> row < 1000 ? 0 : 40 * Math.exp(-rate * (row - 1000) / 288));
    assertThat(screen(shocked).rolls).isEmpty();
  }

  @Test
  void thresholdsOverrideTheDefaults() {
    PriceSeries prices = plus(draw(gold().roll(day(9.5), 12), 20, 5, 1), row -> row == 99 ? 9 : 0);
    assertThat(screen(prices).rolls).isEmpty();
    assertThat(new Screening(prices, OptionalDouble.of(10), OptionalDouble.empty()).rolls)
        .hasSize(1);
    assertThat(new Screening(prices, OptionalDouble.empty(), OptionalDouble.of(6)).spikes)
        .hasSize(1);
    assertThat(new Screening(prices, OptionalDouble.empty(), OptionalDouble.of(15)).spikes)
        .isEmpty();
  }
}
