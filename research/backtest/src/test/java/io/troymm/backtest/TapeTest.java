package io.troymm.backtest;

import static io.troymm.backtest.Markets.MINUTE;
import static io.troymm.backtest.Markets.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.troymm.calibration.Accrual;
import io.troymm.fixtures.Models;
import io.troymm.marketdata.PriceFiles;
import io.troymm.marketdata.PriceSeries;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TapeTest {
  @ParameterizedTest
  @EnumSource(Accrual.class)
  void carryIsLearntOnAnyClockThroughARollAndSpikes(Accrual clock) {
    Instant roll = START.plus(Duration.ofHours(24 * 15 + 10));
    PriceSeries prices =
        Markets.gold()
            .carry(clock, 40, -2)
            .roll(roll, 95)
            .flicker(Duration.ofHours(2))
            .spikes(1, 30)
            .noise(0.8)
            .breaks(true)
            .draw(START, Duration.ofDays(40), Duration.ofMinutes(5), 1);
    Tape tape = Tape.of(Markets.desk(0.8), prices, CarryMode.TRACKED);

    assertThat(tape.rolls()).hasSize(1);
    assertThat(tape.rolls().get(0).time()).isCloseTo(roll, within(Duration.ofHours(1)));
    assertThat(tape.rolls().get(0).jump()).isCloseTo(95, within(5.0));
    assertThat(tape.rowsSetAside()).isBetween(20, 100);
    assertThat(
            IntStream.range(0, prices.size())
                .filter(tape.parts.get(0)::isRoll)
                .mapToObj(prices::time))
        .containsExactly(tape.rolls().get(0).time());
    assertThat(
            IntStream.range(0, prices.size())
                .filter(tape.parts.get(0)::isFlicker)
                .mapToObj(prices::time))
        .isNotEmpty()
        .allMatch(time -> Duration.between(roll, time).abs().toHours() < 2);
    double squares = 0;
    int late = prices.size() / 2;
    for (int row = late; row < prices.size(); row++) {
      double days = clock.days(prices.epochNanos(row)) - clock.days(prices.epochNanos(0));
      squares += Math.pow(tape.parts.get(0).carry(row) - (40 + 95 - 2 * days), 2);
    }
    // Well inside 1.25 bp, the spread of the basis itself.
    assertThat(Math.sqrt(squares / (prices.size() - late))).isLessThan(1);
  }

  @Test
  void aBreakIsNotTradedAndHistoryIsNotCounted() {
    PriceSeries prices = Markets.gold().breaks(true).draw(START, Duration.ofDays(14), MINUTE, 1);
    Tape tape = Tape.of(Models.gold(), prices, CarryMode.TRACKED, START.plus(Duration.ofDays(6)));
    assertThat(tape.start()).isEqualTo(START.plus(Duration.ofDays(7)).plus(MINUTE));
    assertThat(tape.openTime()).isEqualTo(Duration.ofHours(5 * 23).minus(MINUTE));
  }

  @Test
  void whatCannotBeTradedIsRefused() {
    PriceSeries prices = Markets.gold().draw(START, Duration.ofHours(1), MINUTE, 1);
    assertThatThrownBy(() -> Tape.of(Models.book(2, 0), prices, CarryMode.TRACKED))
        .hasMessageContaining("one underlying");
    assertThatThrownBy(() -> Tape.of(Models.gold(), prices.slice(0, 1), CarryMode.FIXED))
        .hasMessageContaining("two rows");
    assertThatThrownBy(() -> Tape.of(Models.gold(), prices, CarryMode.TRACKED, Instant.MAX))
        .hasMessageContaining("two rows");
  }

  @Test
  void realGoldHasItsOneRollAndNoOther() {
    Path data = Path.of(System.getProperty("troy.root"), "..", "shared", "data");
    assumeTrue(Files.isDirectory(data), "the real prices are not here");
    PriceSeries hours = PriceFiles.read(data.resolve("gold_2024_1h.csv")).series();
    assertThat(Tape.of(Markets.desk(0.2), hours, CarryMode.TRACKED).rolls())
        .extracting(Roll::time)
        .containsExactly(Instant.parse("2024-01-30T09:00:00Z"));
    PriceSeries minutes = PriceFiles.read(data.resolve("gold_2026_1m.csv")).series();
    assertThat(Tape.of(Markets.desk(0.84), minutes, CarryMode.TRACKED).rolls()).isEmpty();
  }
}
