package io.troymm.carry.screening;

import io.troymm.carry.events.KnownRolls;
import io.troymm.carry.events.RollSource;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Takes the rolls from the best source that there is, and notes where the prices disagree. */
final class RollFinder {
  /** A smaller step, in bp, is not worth a warning. */
  private static final double NOTABLE_STEP = 10;

  /** A roll that was given shows if its row moves by this many ordinary moves. */
  private static final double VISIBLE_DEVIATIONS = 2;

  /** In order. */
  final List<ContractChange> changes;

  /** Every row that shows another contract than the one in force. */
  final BitSet flicker = new BitSet();

  final List<String> warnings;

  RollFinder(GapSeries series, OrdinaryMoves moves, KnownRolls known, OptionalDouble threshold) {
    List<Step> steps = StepFinder.find(series, moves, threshold);
    List<LastingStep> lasting = HoldTest.apply(steps, series, moves);
    ScreeningWarnings doubts = new ScreeningWarnings(series);
    if (known.source() == RollSource.INFERRED || known.source() == RollSource.CALENDAR) {
      Optional<List<RollWindow>> windows = known.calendar().map(c -> RollWindow.over(series, c));
      RollInference inference = new RollInference(series, lasting, windows, threshold.isPresent());
      changes = inference.changes();
      doubts.missedWindows(inference.missed());
      doubts.offCalendar(changes.stream().filter(c -> c.source() != known.source()).toList());
    } else {
      StatedRolls stated = new StatedRolls(series, known, steps);
      changes = stated.changes;
      flicker.or(stated.strays);
      doubts.strays(stated.strays.cardinality());
      doubts.outside(stated.outside);
      doubts.unseen(changes.stream().filter(change -> isUnseen(change, series, moves)).toList());
    }
    changes.forEach(change -> flicker.or(change.flickerRows()));
    doubts.realSteps(
        lasting.stream()
            .filter(step -> step.isClear() && Math.abs(step.size()) >= NOTABLE_STEP)
            .filter(step -> !isExplained(step.step().flicker()))
            .sorted(Comparator.comparingDouble(step -> -Math.abs(step.size())))
            .toList(),
        known.source());
    warnings = doubts.list();
  }

  private boolean isExplained(Flicker step) {
    return flicker.get(step.first())
        || flicker.get(step.first() - 1)
        || changes.stream().anyMatch(c -> step.first() <= c.row() && c.row() <= step.last());
  }

  private static boolean isUnseen(ContractChange change, GapSeries series, OrdinaryMoves moves) {
    return change.source() == RollSource.GIVEN
        && change.flickerRows().isEmpty()
        && Math.abs(series.move(change.row())) <= VISIBLE_DEVIATIONS * moves.into(change.row());
  }
}
