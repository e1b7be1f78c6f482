package io.troymm.carry.screening;

import static io.troymm.carry.screening.Gaps.day;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.carry.events.Dislocation;
import io.troymm.carry.events.KnownRolls;
import io.troymm.carry.events.RollSource;
import io.troymm.carry.screening.Screening.Roll;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is found in the prices alone. */
class ScreeningTest {
  private static Screening screen(Gaps gaps) {
    return Screening.of(gaps.series(), KnownRolls.unknown());
  }

  @ParameterizedTest
  @CsvSource({"1, 14", "60, 200", "1440, 2000"})
  void leavesCleanPricesAlone(int minutes, int days) {
    for (int seed = 0; seed < 5; seed++) {
      Screening screening = screen(new Gaps(days, minutes, 60, -1.6, seed));
      assertThat(screening.rolls()).isEmpty();
      assertThat(screening.untrustedRows().cardinality()).isZero();
      assertThat(screening.dislocations(0)).isEmpty();
      assertThat(screening.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void aRollGoesAgainstTheDriftInContangoAndInBackwardation(int sign) {
    Gaps gaps = new Gaps(40, 15, sign * 50, sign * -1.5, 1).step(24, sign * 92);
    Screening screening = screen(gaps);

    assertThat(screening.rolls()).extracting(Roll::row).containsExactly(gaps.row(24));
    assertThat(screening.rolls().get(0).jump()).isCloseTo(sign * 92, within(4.0));
    assertThat(screening.rolls().get(0).source()).isEqualTo(RollSource.INFERRED);
    assertThat(screening.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"24, -92", "24, -30", "24, 20", "4, 40"})
  void aStepOfTheWrongSignOrSizeIsARealMoveWithAWarning(double day, double size) {
    Screening screening = screen(Gaps.contango(1).step(day, size));

    assertThat(screening.rolls()).isEmpty();
    assertThat(screening.untrustedRows().cardinality()).isZero();
    assertThat(screening.warnings()).singleElement().asString().contains(day(day) + "", "--roll");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 3, 8})
  void aShockOfARollsSizeThatFadesIsNoRoll(double rate) {
    Gaps gaps = Gaps.contango(1).from(24, age -> 92 * Math.exp(-rate * age));
    assertThat(screen(gaps).rolls()).isEmpty();
  }

  @Test
  void aRollIsFoundOnTheSlopeOfABlowOutAndBesideARealJump() {
    Gaps gaps =
        Gaps.contango(1).from(22, age -> 300 * Math.exp(-age / 2)).step(24, 92).step(26, -50);
    assertThat(screen(gaps).rolls()).extracting(Roll::row).containsExactly(gaps.row(24));
  }

  @Test
  void findsMonthlyRollsInDailyPrices() {
    Gaps gaps = new Gaps(360, 1440, 55, -1.5, 1);
    for (int month = 1; month < 12; month++) {
      gaps.step(30 * month, 45);
    }
    assertThat(screen(gaps).rolls()).hasSize(11);
  }

  @Test
  void keepsNoRowOfTheWrongContractWhenFlickerFadesInOverDays() {
    Gaps gaps = Gaps.contango(3);
    SplittableRandom random = new SplittableRandom(4);
    boolean[] isNew = new boolean[gaps.row(40)];
    for (int row = 1; row < isNew.length; row++) {
      double share = (double) (row - gaps.row(23)) / gaps.row(3);
      isNew[row] =
          share > 1 || (random.nextInt(8) == 0 ? random.nextDouble() < share : isNew[row - 1]);
    }

    Screening screening = screen(gaps.plus(row -> isNew[row] ? 92 : 0));

    assertThat(screening.rolls()).hasSize(1);
    Roll roll = screening.rolls().get(0);
    for (int row = 0; row < isNew.length; row++) {
      assertThat(screening.flickerRows().get(row)).isEqualTo(isNew[row] != (row >= roll.row()));
    }
    assertThat(roll.flickerRows()).isPositive().isEqualTo(screening.untrustedRows().cardinality());
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 90", "0, 3, -25", "700, 1, 25", "700, 5, -170", "3837, 3, 90"})
  void aFewRowsThatComeBackAreOneSpike(int from, int rows, double size) {
    Screening screening =
        screen(Gaps.contango(1).plus(row -> row >= from && row < from + rows ? size : 0));

    assertThat(screening.rolls()).isEmpty();
    assertThat(screening.dislocations(0)).isEmpty();
    assertThat(screening.spikes()).hasSize(1);
    assertThat(screening.spikes().get(0).from()).isEqualTo(from);
    assertThat(screening.spikes().get(0).to()).isEqualTo(from + rows);
    assertThat(screening.spikes().get(0).size()).isCloseTo(size, within(4.0));
  }

  @ParameterizedTest
  @CsvSource({"1440, 10, 1, 1e6", "1440, 10, 1, 5000", "60, 0, 3, 1e6", "60, 957, 3, 5000"})
  void aVastBadPriceIsASpikeAndHidesNoRoll(int minutes, int from, int rows, double size) {
    Gaps gaps = new Gaps(40, minutes, 50, -1.5, 1).step(24, 92);
    Screening screening = screen(gaps.plus(row -> row >= from && row < from + rows ? size : 0));

    assertThat(screening.rolls()).extracting(Roll::row).containsExactly(gaps.row(24));
    assertThat(screening.spikes()).extracting(Screening.Excursion::from).containsExactly(from);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1500, -1500, 8000})
  void aVastMoveThatLastsIsNoRoll(double size) {
    Screening screening = screen(Gaps.contango(1).step(24, size));

    assertThat(screening.rolls()).isEmpty();
    assertThat(screening.warnings()).singleElement().asString().contains("real move");
  }

  @ParameterizedTest
  @CsvSource({"92, a roll", "-92, a real move"})
  void aStepOnTheLastDayIsInDoubt(double size, String takenFor) {
    assertThat(screen(new Gaps(25, 15, 50, -1.5, 1).step(24, size)).warnings())
        .singleElement()
        .asString()
        .contains(day(24) + "", "too near the end", "taken as " + takenFor, "--roll");
  }

  @Test
  void lastRowsThatAreCutAreNotCalledARealMove() {
    Screening screening = screen(Gaps.contango(1).plus(row -> row >= 3837 ? -92 : 0));

    assertThat(screening.spikes()).hasSize(1);
    assertThat(screening.warnings()).isEmpty();
  }

  @Test
  void theTopOfAMoveThatBuildsRowByRowIsNoSpike() {
    double[] hill = {14, 28, 42, 44, 12};
    Gaps gaps = Gaps.contango(1).plus(row -> row >= 700 && row < 705 ? hill[row - 700] : 0);
    assertThat(screen(gaps).spikes()).isEmpty();
  }

  @Test
  void aLargeSpikeNeedOnlyComeMostOfTheWayBack() {
    Screening screening =
        screen(Gaps.contango(1).plus(row -> row == 700 ? -170 : row == 701 ? 20 : 0));
    assertThat(screening.untrustedRows().get(700)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"1.5, 92", "7, -110", "48, 92"})
  void moreRowsAreADislocationAndStay(double hours, double size) {
    Screening screening = screen(Gaps.contango(1).step(24, size).step(24 + hours / 24, -size));

    assertThat(screening.rolls()).isEmpty();
    assertThat(screening.untrustedRows().cardinality()).isZero();
    assertThat(screening.dislocations(0)).hasSize(1);
    Dislocation found = screening.dislocations(0).get(0);
    assertThat(found.start()).isEqualTo(day(24));
    assertThat(found.end()).isCloseTo(day(24 + hours / 24), within(Duration.ofMinutes(15)));
    assertThat(found.peak()).isCloseTo(size, within(8.0));
  }

  @Test
  void thresholdsOverrideTheDefaults() {
    GapSeries gaps = Gaps.contango(1).step(9, 14).plus(row -> row == 99 ? 9 : 0).series();
    KnownRolls unknown = KnownRolls.unknown();
    OptionalDouble none = OptionalDouble.empty();
    assertThat(Screening.of(gaps, unknown).rolls()).isEmpty();
    assertThat(Screening.of(gaps, unknown, OptionalDouble.of(10), none).rolls()).hasSize(1);
    assertThat(Screening.of(gaps, unknown, none, OptionalDouble.of(6)).spikes()).hasSize(1);
    assertThat(Screening.of(gaps, unknown, none, OptionalDouble.of(15)).spikes()).isEmpty();
  }

  @Test
  void anyShortOrFlatSeriesIsScreened() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 2000; trial++) {
      double[] gaps = random.ints(random.nextInt(25), 0, 3).mapToDouble(i -> 80 * i).toArray();
      long step = random.nextBoolean() ? 1_000_000 : 86_400_000_000_000L;
      Screening screening =
          Screening.of(
              new GapSeries(gaps.length, row -> row * step, row -> gaps[row]),
              KnownRolls.unknown());
      assertThat(screening.untrustedRows().cardinality()).isLessThan(Math.max(1, gaps.length));
    }
  }
}
