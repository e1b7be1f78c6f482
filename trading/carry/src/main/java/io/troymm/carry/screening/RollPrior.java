package io.troymm.carry.screening;

import static io.troymm.carry.screening.GapState.CARRY;
import static io.troymm.carry.screening.GapState.RATE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What carry makes of a roll. Carry that changes by r a day has nearly run out when the prices
 * roll, and then steps by −r times the days between the two deliveries. In contango r is negative.
 */
final class RollPrior {
  /** The days between two deliveries, and the chance of that. */
  private record Term(double days, double chance) {}

  private static final List<Term> USUAL_TERMS =
      List.of(new Term(30, 0.03), new Term(61, 0.52), new Term(91, 0.35), new Term(122, 0.1));

  private static final double USUAL_DAYS = 75;
  private static final double FEWEST_DAYS_APART = 20;

  /** Prices that have not rolled for this long are this much less likely to. */
  private static final double LONGEST_DAYS_APART = 200;

  private static final double AFTER_LONGEST = 0.01;

  /** No roll goes the way of a drift that is this many standard errors from 0. */
  private static final double MOST_CONTRARY = 3;

  /** The new contract's rate differs from the old one's by about this share. */
  private static final double SIZE_ERROR = 0.12;

  /** The days of carry that are left at a roll. */
  private static final double DAYS_LEFT = 12;

  private static final double DAYS_LEFT_ERROR = 5;
  private static final double VAGUE_DAYS_LEFT_ERROR = 15;

  /** The chance that the gap is far from 0 at a roll, because the basis has long been so. */
  private static final double CHANCE_OF_ANY_LEVEL = 0.03;

  /** The chance of a roll of a usual size in bp, and of a new rate, whatever the drift has been. */
  private static final double CHANCE_OF_ANY_DRIFT = 0.12;

  private static final double USUAL_SIZE = 90;
  private static final double USUAL_SIZE_ERROR = 35;

  /**
   * What a calendar multiplies the chance by: in a window, in one that must hold a roll, outside.
   */
  private static final double IN_WINDOW = 4;

  private static final double IN_WHOLE_WINDOW = 40;
  private static final double OFF_CALENDAR = 0.005;

  private final GapSeries series;
  private final Optional<List<RollWindow>> calendar;

  RollPrior(GapSeries series, Optional<List<RollWindow>> calendar) {
    this.series = series;
    this.calendar = calendar;
  }

  /** Returns the ways in which a step, which took some days, could be the next roll. */
  List<Explanation> rolls(Explanation before, Step step, double days) {
    Optional<RollWindow> window =
        calendar.flatMap(all -> RollWindow.at(series.time(step.row()), all));
    int since = series.rowAfter(step.row(), -FEWEST_DAYS_APART);
    double sign = Math.signum(step.size());
    if (sign * before.state().mean(RATE) > MOST_CONTRARY * before.state().deviation(RATE)
        || before.since(since).stream().anyMatch(Explanation.Event::isRoll)) {
      return List.of();
    }
    double weight =
        days
            * (hasStoppedRolling(before, step) ? AFTER_LONGEST : 1)
            * window
                .map(open -> open.isWithin(series) ? IN_WHOLE_WINDOW : IN_WINDOW)
                .orElse(calendar.isPresent() ? OFF_CALENDAR : 1);
    double error = SIZE_ERROR * Math.abs(step.size());
    List<Explanation> rolls = new ArrayList<>();
    for (Term term :
        window.map(open -> List.of(new Term(open.contractDays(), 1))).orElse(USUAL_TERMS)) {
      double chance = weight * term.chance;
      for (Explanation roll :
          List.of(
              runOut(before, step, term.days, DAYS_LEFT_ERROR, chance),
              before.branch(chance * CHANCE_OF_ANY_LEVEL / USUAL_DAYS, step, true))) {
        roll.state().add(CARRY, -term.days, RATE).disturb(CARRY, 0, error);
        rolls.add(roll);
      }
    }
    Explanation any =
        runOut(before, step, USUAL_DAYS, VAGUE_DAYS_LEFT_ERROR, weight * CHANCE_OF_ANY_DRIFT);
    any.state().disturb(CARRY, sign * USUAL_SIZE, USUAL_SIZE_ERROR);
    double rate = -step.size() / USUAL_DAYS / 2;
    any.state().add(RATE, -1, RATE).disturb(RATE, rate, rate);
    rolls.add(any);
    return rolls;
  }

  private boolean hasStoppedRolling(Explanation before, Step step) {
    int since = series.rowAfter(step.row(), -LONGEST_DAYS_APART);
    return since > 0 && before.since(since).stream().noneMatch(Explanation.Event::isRoll);
  }

  /** The chance in a day that carry runs out is its rate times its density at the end. */
  private static Explanation runOut(
      Explanation before, Step step, double term, double error, double chance) {
    double rate = step.size() / term;
    return before
        .branch(chance * Math.abs(rate), step, true)
        .observing(rate * DAYS_LEFT, rate * error, CARRY);
  }
}
