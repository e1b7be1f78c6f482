package io.troymm.carry.screening;

import static org.assertj.core.api.Assertions.assertThat;

import io.troymm.carry.events.KnownRolls;
import io.troymm.carry.screening.Screening.Roll;
import io.troymm.carry.screening.SeededHistory.TrueRoll;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counts the missed and the false rolls in {@link SeededHistory seeded histories}. */
class RollRatesTest {
  private static final int FIRST_SEED = Integer.getInteger("rolls.seed", 10_000);
  private static final int SERIES = Integer.getInteger("rolls.series", 200);

  private static final class Count {
    int rolls;
    int missed;
    int wrong;

    void add(SeededHistory history, List<Roll> found) {
      List<Roll> unmatched = new ArrayList<>(found);
      for (TrueRoll roll : history.rolls) {
        Optional<Roll> match =
            unmatched.stream()
                .filter(each -> Math.abs(each.row() - roll.row()) <= roll.slackRows())
                .findFirst();
        match.ifPresent(unmatched::remove);
        missed += match.isPresent() ? 0 : 1;
      }
      rolls += history.rolls.size();
      wrong += unmatched.size();
    }

    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "%d rolls, %d missed (%.1f%%), %d false (%.1f%%)",
          rolls,
          missed,
          100.0 * missed / rolls,
          wrong,
          100.0 * wrong / rolls);
    }
  }

  /** The bounds are the rates in docs/carry.md, plus two sampling errors of 200 series. */
  @ParameterizedTest
  @CsvSource({"false, 0.05, 0.04", "true, 0.035, 0.025"})
  void fewRollsAreMissedAndFewAreFalse(boolean hasCalendar, double mostMissed, double mostWrong) {
    Count all = new Count();
    Count intraday = new Count();
    Count usualCarry = new Count();
    for (int seed = FIRST_SEED; seed < FIRST_SEED + SERIES; seed++) {
      SeededHistory history = new SeededHistory(seed);
      KnownRolls known = hasCalendar ? KnownRolls.calendar(history.calendar) : KnownRolls.unknown();
      List<Roll> found = Screening.of(history.series(), known).rolls();
      all.add(history, found);
      if (history.minutes < 1440) {
        intraday.add(history, found);
        if (Math.abs(history.rate) >= 1) {
          usualCarry.add(history, found);
        }
      }
    }
    System.out.printf(
        "Calendar %s: %s. Intraday: %s. And 1 bp a day or more: %s.%n",
        hasCalendar, all, intraday, usualCarry);
    assertThat((double) all.missed).as("%s", all).isLessThan(mostMissed * all.rolls);
    assertThat((double) all.wrong).as("%s", all).isLessThan(mostWrong * all.rolls);
  }
}
