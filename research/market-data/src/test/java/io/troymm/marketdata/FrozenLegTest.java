package io.troymm.marketdata;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrozenLegTest extends Scratch {
  private static final int ROWS = 1000;

  private Duration rowStep = Duration.ofMinutes(15);

  /** Spot and futures that share a random walk, with a slow basis and a little noise. */
  private static double[][] market(long seed, IntToDoubleFunction step, double futuresTick) {
    var random = new Random(seed);
    double[][] legs = new double[2][ROWS];
    double level = 2000;
    double basis = 0;
    for (int row = 0; row < ROWS; row++) {
      level += step.applyAsDouble(row) * random.nextGaussian();
      basis += 0.04 * step.applyAsDouble(row) * random.nextGaussian() - 0.02 * basis;
      legs[0][row] = Math.rint((level + 0.05 * random.nextGaussian()) * 100) / 100;
      legs[1][row] = Math.rint((level + 10 + basis) / futuresTick) * futuresTick;
    }
    return legs;
  }

  private Instant time(int row) {
    return Instant.parse("2030-01-07T00:00:00Z").plus(rowStep.multipliedBy(row));
  }

  private PriceData read(double[][] legs) {
    return PriceFiles.read(
        file(
            IntStream.range(0, ROWS)
                .mapToObj(row -> time(row) + "," + legs[0][row] + "," + legs[1][row])
                .collect(Collectors.joining("\n", "time,spot,futures\n", "\n"))));
  }

  private static void freeze(double[] leg, int from, int to) {
    Arrays.fill(leg, from, to, leg[from - 1]);
  }

  @ParameterizedTest
  @CsvSource({"1,400,450", "0,400,410", "1,1,60", "0,900,1000", "1,200,900"})
  void aLegThatWasFilledForwardIsNamedAndDropped(int leg, int from, int to) {
    double[][] legs = market(1, row -> 2, 0.1);
    freeze(legs[leg], from, to);

    PriceData data = read(legs);

    assertThat(data.series().size()).isEqualTo(ROWS - (to - from));
    assertThat(data.dropped()).extracting(Dropped::rows).containsExactly((long) to - from);
    assertThat(data.warnings())
        .singleElement()
        .asString()
        .startsWith(leg == 0 ? "spot frozen" : "futures frozen")
        .contains(time(from) + " to " + time(to - 1));
  }

  @Test
  void inDailyClosesAHolidayIsNamedAndKeptWhileALongerStallIsDropped() {
    rowStep = Duration.ofDays(1);
    double[][] legs = market(1, row -> 2, 0.1);
    freeze(legs[0], 400, 410);
    freeze(legs[0], 600, 630);

    PriceData data = read(legs);

    assertThat(data.series().size()).isEqualTo(ROWS - 30);
    assertThat(data.warnings())
        .satisfiesExactly(
            stall -> assertThat(stall).contains(time(629) + ": dropped 30 rows"),
            holiday -> assertThat(holiday).contains(time(409) + ": kept 10 rows"));
  }

  @Test
  void aLegThatFreezesEveryNightLosesEveryNight() {
    double[][] legs = market(2, row -> 2, 0.01);
    for (int night = 60; night < ROWS; night += 100) {
      freeze(legs[1], night, night + 40);
    }

    assertThat(read(legs).series().size()).isEqualTo(600);
  }

  @ParameterizedTest
  @CsvSource({"2,0.1", "0.02,0.1", "2,5", "0.02,1", "0.2,25"})
  void quietHoursAndCoarseTicksLoseNothing(double quietStep, double tick) {
    for (int seed = 0; seed < 20; seed++) {
      PriceData data = read(market(seed, row -> row / 100 % 4 == 1 ? quietStep : 2, tick));

      assertThat(data.dropped()).isEmpty();
    }
  }

  @Test
  void aPegWithNoTieToTheOtherLegLosesNothing() {
    double[][] legs = {market(3, row -> 2, 0.1)[0], market(4, row -> 2, 0.1)[1]};
    freeze(legs[0], 400, 430);

    assertThat(read(legs).dropped()).isEmpty();
  }

  @Test
  void bothLegsStandingStillAreNamedAndKept() {
    double[][] legs = market(5, row -> 2, 0.1);
    freeze(legs[0], 400, 592);
    freeze(legs[1], 400, 592);

    PriceData data = read(legs);

    assertThat(data.series().size()).isEqualTo(ROWS);
    assertThat(data.warnings()).singleElement().asString().contains("stand still for 192 rows");
  }
}
