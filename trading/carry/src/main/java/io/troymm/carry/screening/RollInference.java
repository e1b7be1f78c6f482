package io.troymm.carry.screening;

import io.troymm.carry.events.RollSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Chooses the rolls among the steps that hold and {@linkplain CarryFit fit the carry}, in order of
 * time. Of two steps too close together to be both rolls, the roll is the one in a window of the
 * calendar, or else the one nearer to the size that carry predicts.
 */
final class RollInference {
  private static final double FEWEST_DAYS_APART = 20;

  /** The next roll cannot come before this share of a roll's carry has run off. */
  private static final double RUN_OFF = 0.6;

  /** Prices that span longer than this would show carry running off, if they had any. */
  private static final double LONGEST_WITHOUT_DRIFT_DAYS = 200;

  private record Candidate(LastingStep step, Optional<RollWindow> window) {}

  private final GapSeries series;
  private final List<RollWindow> windows;
  private final boolean anySize;
  private final boolean needsDrift;
  private final List<Candidate> rolls = new ArrayList<>();

  /** The sum of the steps so far that were no rolls, and so may still be in the gap. */
  private double realSteps;

  /**
   * Chooses.
   *
   * @param calendar the windows, if there is a calendar; outside them the drift must be known
   * @param anySize whether the user set the least size of a roll, so that only its sign is tested
   */
  RollInference(
      GapSeries series,
      List<LastingStep> steps,
      Optional<List<RollWindow>> calendar,
      boolean anySize) {
    this.series = series;
    this.anySize = anySize;
    windows = calendar.orElse(List.of());
    needsDrift =
        calendar.isPresent() || series.days(0, series.size() - 1) > LONGEST_WITHOUT_DRIFT_DAYS;
    for (LastingStep step : steps) {
      consider(
          new Candidate(
              step, windows.stream().filter(w -> w.contains(series.time(step.row()))).findFirst()));
    }
  }

  List<ContractChange> changes() {
    return rolls.stream()
        .map(
            roll ->
                ContractChange.of(
                    roll.step.row(),
                    roll.window.isPresent() ? RollSource.CALENDAR : RollSource.INFERRED,
                    roll.step.step().flicker()))
        .toList();
  }

  /** Returns the windows that the prices span and that have no roll. */
  List<RollWindow> missed() {
    return windows.stream()
        .filter(window -> window.isWithin(series))
        .filter(window -> rolls.stream().noneMatch(roll -> roll.window.equals(Optional.of(window))))
        .toList();
  }

  private void consider(Candidate next) {
    int last = rolls.size() - 1;
    if (last < 0 || anySize || !areRivals(rolls.get(last), next)) {
      if (fits(next, realSteps)) {
        rolls.add(next);
        return;
      }
    } else if (fits(next, realSteps + rolls.get(last).step.size())
        && beats(next, rolls.get(last))) {
      realSteps += rolls.set(last, next).step.size();
      return;
    }
    realSteps += next.step.size();
  }

  private boolean fits(Candidate candidate, double earlierSteps) {
    LastingStep step = candidate.step;
    if (!CarryFit.hasSign(step) || anySize) {
      return CarryFit.hasSign(step);
    }
    boolean hadRunOut =
        carryLeft(step, earlierSteps).anyMatch(left -> CarryFit.hadRunOut(step, left));
    return candidate
        .window
        .map(window -> CarryFit.hasSize(step, window) && (hadRunOut || window.isWithin(series)))
        .orElse(CarryFit.hasSize(step) && hadRunOut && (step.drift().isKnown() || !needsDrift));
  }

  /**
   * Returns readings of the carry that was left before a step. A blow-out or an earlier real step
   * spoils some of them, so any one will do.
   */
  private DoubleStream carryLeft(LastingStep step, double earlierSteps) {
    DoubleStream seen =
        DoubleStream.of(step.step().before(), step.usualBefore())
            .flatMap(level -> DoubleStream.of(level, level - earlierSteps));
    if (!step.drift().isKnown()) {
      return seen;
    }
    Optional<LastingStep> previous =
        rolls.stream()
            .map(Candidate::step)
            .filter(roll -> series.days(roll.row(), step.row()) > FEWEST_DAYS_APART)
            .reduce((earlier, later) -> later);
    int from = previous.map(LastingStep::row).orElse(0);
    double start =
        previous
            .map(LastingStep::size)
            .orElse(series.median(0, Math.min(step.row(), series.rowAfter(0, 1))));
    double runOff = step.drift().value() * series.days(from, step.row());
    return DoubleStream.concat(seen, DoubleStream.of(start + runOff));
  }

  private boolean areRivals(Candidate earlier, Candidate later) {
    if (earlier.window.isPresent() && later.window.isPresent()) {
      return earlier.window.equals(later.window);
    }
    return series.days(earlier.step.row(), later.step.row())
        < Math.max(FEWEST_DAYS_APART, RUN_OFF * CarryFit.fewestDays(earlier.step));
  }

  private static boolean beats(Candidate one, Candidate other) {
    if (one.window.isPresent() != other.window.isPresent()) {
      return one.window.isPresent();
    }
    double expected = CarryFit.expectedSize(one.step, one.window);
    return Math.abs(Math.log(Math.abs(one.step.size()) / expected))
        < Math.abs(Math.log(Math.abs(other.step.size()) / expected));
  }
}
