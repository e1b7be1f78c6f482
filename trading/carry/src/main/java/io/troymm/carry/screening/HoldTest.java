package io.troymm.carry.screening;

import io.troymm.carry.screening.CarryDrift.Rate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds the steps that hold. Net of carry's drift, the median gap over the next week or month must
 * still be most of a step away from that of the month before.
 *
 * <p>A step that fades seems to hold if a roll follows it. So steps are taken one at a time, first
 * the one that most reduces the gap's absolute deviations, and the rest are judged net of it.
 */
final class HoldTest {
  private static final double SHORT_REACH_DAYS = 10;
  private static final double REACH_DAYS = 30;

  /** This share must be left, less some ordinary moves of a day, and never under the least. */
  private static final double SHARE_LEFT = 0.75;

  private static final double SLACK_DEVIATIONS = 2;
  private static final double LEAST_SHARE_LEFT = 0.4;

  private static final double CLEAR_DEVIATIONS = 2.5;

  /** A step, whether it holds, and how much of the gap's deviations it explains. */
  private record Verdict(LastingStep step, boolean holds, double gain) {}

  private final GapSeries series;
  private final OrdinaryMoves moves;
  private final CarryDrift drift;
  private final List<Step> held = new ArrayList<>();

  private HoldTest(GapSeries series, OrdinaryMoves moves, CarryDrift drift) {
    this.series = series;
    this.moves = moves;
    this.drift = drift;
  }

  /** Returns the steps that hold, in order. A first pass finds those that the drift must avoid. */
  static List<LastingStep> apply(List<Step> steps, GapSeries series, OrdinaryMoves moves) {
    List<LastingStep> rough =
        new HoldTest(series, moves, CarryDrift.overWeeks(series, moves)).among(steps);
    List<Integer> rows = rough.stream().map(LastingStep::row).toList();
    return new HoldTest(series, moves, CarryDrift.between(series, moves, rows)).among(steps);
  }

  private List<LastingStep> among(List<Step> steps) {
    List<Verdict> open = new ArrayList<>(steps.stream().map(this::judge).toList());
    for (Optional<Verdict> best = best(open); best.isPresent(); best = best(open)) {
      Step step = best.get().step.step();
      open.remove(best.get());
      held.add(step);
      open.replaceAll(old -> areNear(old.step.step(), step) ? judge(old.step.step()) : old);
    }
    return held.stream()
        .sorted(Comparator.comparingInt(Step::row))
        .map(step -> judge(step).step)
        .toList();
  }

  private static Optional<Verdict> best(List<Verdict> verdicts) {
    return verdicts.stream().filter(Verdict::holds).max(Comparator.comparingDouble(Verdict::gain));
  }

  private Verdict judge(Step step) {
    int row = step.row();
    Rate rate = drift.around(row);
    List<Step> others = held.stream().filter(s -> s.row() != row && areNear(step, s)).toList();
    GapSeries net = series.netOf(others, rate.shrunk(), row);
    int from = Math.min(row - 1, series.rowAfter(row, -REACH_DAYS));
    int to = series.rowAfter(row, REACH_DAYS);
    double before = net.median(from, row);
    double left =
        Math.max(
            (after(net, row, series.rowAfter(row, SHORT_REACH_DAYS)) - before) / step.size(),
            (after(net, row, to) - before) / step.size());
    double size = Math.abs(step.size());
    double slack = SLACK_DEVIATIONS * moves.overDays(1) / size;
    boolean isClear =
        size > CLEAR_DEVIATIONS * Math.max(moves.into(row), moves.overDays(1))
            && !SpikeFinder.isShort(series, 0, row)
            && !SpikeFinder.isShort(series, row, series.size());
    return new Verdict(
        new LastingStep(step, before, rate, isClear),
        left > Math.max(LEAST_SHARE_LEFT, SHARE_LEFT - slack),
        Medians.absoluteDeviations(from, to, net.gaps())
            - Medians.absoluteDeviations(from, to, net.netOf(List.of(step), 0, row).gaps()));
  }

  /** Leaves out the first third of the rows, in which a shock would still be fading. */
  private static double after(GapSeries net, int row, int end) {
    return net.median(row + (end - row) / 3, end);
  }

  private boolean areNear(Step one, Step other) {
    return Math.abs(series.days(one.row(), other.row())) < REACH_DAYS;
  }
}
