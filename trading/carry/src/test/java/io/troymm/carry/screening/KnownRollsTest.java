package io.troymm.carry.screening;

import static io.troymm.carry.screening.Gaps.day;
import static org.assertj.core.api.Assertions.assertThat;

import io.troymm.carry.events.KnownRolls;
import io.troymm.carry.events.RollSource;
import io.troymm.carry.screening.Screening.Roll;
import io.troymm.solver.ContractCalendar;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KnownRollsTest {
  private static final KnownRolls GOLD = KnownRolls.calendar(ContractCalendar.of("GC"));

  @Test
  void aGivenRollIsTakenWhateverItsSignAndNoOtherIs() {
    Gaps gaps = Gaps.contango(1).step(9.5, -30).step(24, 92);
    for (KnownRolls given :
        List.of(
            KnownRolls.given(List.of(day(9.5).minusSeconds(60)), List.of()),
            KnownRolls.given(List.of(), List.of(LocalDate.of(2025, 1, 11))))) {
      Screening screening = Screening.of(gaps.series(), given);

      assertThat(screening.rolls()).extracting(Roll::row).containsExactly(gaps.row(9.5));
      assertThat(screening.rolls().get(0).source()).isEqualTo(RollSource.GIVEN);
      assertThat(screening.warnings()).singleElement().asString().contains(day(24) + "", "--roll");
    }
  }

  @Test
  void aGivenRollThatThePricesDoNotShowIsWarnedOf() {
    KnownRolls given = KnownRolls.given(List.of(day(5), day(99)), List.of());
    assertThat(Screening.of(Gaps.contango(1).series(), given).warnings())
        .satisfiesExactly(
            outside -> assertThat(outside).contains(day(99) + "", "ignored"),
            unseen -> assertThat(unseen).contains(day(5) + "", "no step"));
  }

  @ParameterizedTest
  @ValueSource(ints = {-4, 1, 4})
  void aStatedRollThatJustMissesItsStepIsMovedToIt(int rows) {
    Gaps gaps = Gaps.contango(1).step(24, 92);
    List<Instant> times = List.of(day(24 + rows / 96.0));
    for (KnownRolls stated :
        List.of(KnownRolls.given(times, List.of()), KnownRolls.contractChanges(times))) {
      Screening screening = Screening.of(gaps.series(), stated);

      assertThat(screening.rolls()).extracting(Roll::row).containsExactly(gaps.row(24));
      assertThat(screening.untrustedRows().cardinality()).isZero();
      assertThat(screening.warnings()).singleElement().asString().contains("moved to " + day(24));
    }
  }

  @Test
  void aDateIncludesTheEveningOnWhichItsTradingOpens() {
    Gaps gaps = Gaps.contango(1).step(24 + 23 / 24.0, 92);
    KnownRolls monday = KnownRolls.given(List.of(), List.of(LocalDate.of(2025, 1, 27)));
    Screening screening = Screening.of(gaps.series(), monday);

    assertThat(screening.rolls()).extracting(Roll::row).containsExactly(gaps.row(24 + 23 / 24.0));
    assertThat(screening.warnings()).isEmpty();
  }

  @Test
  void aNewNameWithNoStepIsWarnedOf() {
    KnownRolls named = KnownRolls.contractChanges(List.of(day(5)));
    assertThat(Screening.of(Gaps.contango(1).series(), named).warnings())
        .singleElement()
        .asString()
        .contains("names a new contract at " + day(5));
  }

  @Test
  void namedContractsThatAlternateAreOneRollWithFlicker() {
    Gaps gaps = Gaps.contango(1).step(10, 3).step(10.25, -3).step(11, 3);
    KnownRolls named = KnownRolls.contractChanges(List.of(day(10), day(10.25), day(11)));
    Screening screening = Screening.of(gaps.series(), named);

    assertThat(screening.rolls()).extracting(Roll::row).containsExactly(gaps.row(11));
    assertThat(screening.rolls().get(0).source()).isEqualTo(RollSource.CONTRACT);
    assertThat(screening.flickerRows().cardinality()).isEqualTo(gaps.row(0.25));
  }

  @Test
  void aCalendarTellsARollFromARealJumpOfItsSize() {
    Gaps gaps = new Gaps(40, 15, 20, -0.6, 1).step(9, 36).step(24, 36);
    Screening screening = Screening.of(gaps.series(), GOLD);

    assertThat(screening.rolls()).extracting(Roll::row).containsExactly(gaps.row(24));
    assertThat(screening.rolls().get(0).source()).isEqualTo(RollSource.CALENDAR);
  }

  @Test
  void aCalendarThatThePricesContradictIsWarnedOf() {
    assertThat(Screening.of(Gaps.contango(1).series(), GOLD).warnings())
        .singleElement()
        .asString()
        .contains("2025-01-15 to 2025-01-31", "--roll");

    KnownRolls silver = KnownRolls.calendar(ContractCalendar.of("SI"));
    Screening screening = Screening.of(Gaps.contango(1).step(24, 120).series(), silver);
    assertThat(screening.rolls()).extracting(Roll::source).containsExactly(RollSource.INFERRED);
    assertThat(screening.warnings()).singleElement().asString().contains("expects none");
  }

  @Test
  void aCalendarServesOnlyWhereNothingElseIsKnown() {
    Optional<ContractCalendar> gold = GOLD.calendar();
    assertThat(KnownRolls.unknown().orCalendar(gold).source()).isEqualTo(RollSource.CALENDAR);
    assertThat(KnownRolls.contractChanges(List.of()).orCalendar(gold).source())
        .isEqualTo(RollSource.CONTRACT);
  }
}
