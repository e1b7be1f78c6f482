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
  /** A step is worth a warning if it is over both a size in bp and some ordinary moves of a day. */
  private static final double NOTABLE_STEP = 15;

  private static final double NOTABLE_DEVIATIONS = 2.5;
  private static final int HOLD_DAYS = 3;
  private static final double SHARE_HELD = 0.6;

  /** With fewer days of open market after it, a step has not shown what it is. */
  private static final int LATE_DAYS = 2;

  /** A roll that was stated shows if its row moves by this many ordinary moves. */
  private static final double VISIBLE_DEVIATIONS = 2;

  /** In order. */
  final List<ContractChange> changes;

  /** Every row that shows another contract than the one in force. */
  final BitSet flicker = new BitSet();

  private final GapSeries series;
  private final OrdinaryMoves moves;
  private final RollSource source;
  private final List<Step> steps;
  private final ScreeningWarnings doubts;

  RollFinder(GapSeries series, OrdinaryMoves moves, KnownRolls known, OptionalDouble threshold) {
    this.series = series;
    this.moves = moves;
    source = known.source();
    steps = StepFinder.find(series, moves, threshold);
    doubts = new ScreeningWarnings(series);
    if (isInferred()) {
      Optional<List<RollWindow>> calendar = known.calendar().map(c -> RollWindow.over(series, c));
      List<RollWindow> windows = calendar.orElse(List.of());
      changes =
          RollInference.explain(steps, series, moves, new RollPrior(series, calendar)).stream()
              .filter(event -> event.isRoll() || threshold.isPresent())
              .map(event -> inferred(event.step(), series, windows))
              .toList();
      doubts.missedWindows(windows.stream().filter(this::isMissed).toList());
      doubts.offCalendar(changes.stream().filter(c -> c.source() != known.source()).toList());
    } else {
      StatedRolls stated = new StatedRolls(series, moves, known, steps);
      changes = stated.changes;
      flicker.or(stated.strays);
      doubts.strays(stated.strays.cardinality());
      doubts.outside(stated.outside);
      doubts.moved(stated.moved);
      doubts.unseen(changes.stream().filter(this::isUnseen).toList(), source);
    }
    changes.forEach(change -> flicker.or(change.flickerRows()));
  }

  /** Returns the doubts about the rolls, once it is known which rows are left out. */
  List<String> warnings(BitSet untrusted) {
    List<Step> real =
        steps.stream()
            .filter(step -> isNotable(step) && !isExplained(step.flicker()))
            .filter(step -> !untrusted.get(step.row()) && !untrusted.get(step.row() - 1))
            .sorted(Comparator.comparingDouble(step -> -Math.abs(step.size())))
            .toList();
    doubts.realSteps(
        real.stream().filter(step -> !isInferred() || !isLate(step.row())).toList(), source);
    if (isInferred()) {
      doubts.late(real.stream().map(Step::row).filter(this::isLate).toList(), "a real move");
      doubts.late(
          changes.stream().map(ContractChange::row).filter(this::isLate).toList(), "a roll");
    }
    return doubts.list();
  }

  private boolean isInferred() {
    return source == RollSource.INFERRED || source == RollSource.CALENDAR;
  }

  /** Returns whether too few rows follow one to show that a step into it holds. */
  private boolean isLate(int row) {
    return series.size() - row < LATE_DAYS * moves.rowsPerDay();
  }

  private static ContractChange inferred(Step step, GapSeries series, List<RollWindow> windows) {
    boolean isExpected = RollWindow.at(series.time(step.row()), windows).isPresent();
    return ContractChange.of(
        step.row(), isExpected ? RollSource.CALENDAR : RollSource.INFERRED, step.flicker());
  }

  private boolean isMissed(RollWindow window) {
    return window.isWithin(series)
        && changes.stream().noneMatch(change -> window.contains(series.time(change.row())));
  }

  /** Returns whether a step stands out, and most of it is there over the days on each side. */
  private boolean isNotable(Step step) {
    int row = step.row();
    int side = Math.max(3, HOLD_DAYS * moves.rowsPerDay());
    double held =
        series.median(row, Math.min(series.size(), row + side))
            - series.median(Math.max(0, row - side), row);
    double ordinary = Math.max(moves.into(row), moves.overDays(1));
    return Math.abs(step.size()) > Math.max(NOTABLE_STEP, NOTABLE_DEVIATIONS * ordinary)
        && held / step.size() > SHARE_HELD;
  }

  private boolean isExplained(Flicker step) {
    return flicker.get(step.first())
        || flicker.get(step.first() - 1)
        || changes.stream().anyMatch(c -> step.first() <= c.row() && c.row() <= step.last());
  }

  private boolean isUnseen(ContractChange change) {
    return change.flickerRows().isEmpty()
        && Math.abs(series.move(change.row())) <= VISIBLE_DEVIATIONS * moves.into(change.row());
  }
}
