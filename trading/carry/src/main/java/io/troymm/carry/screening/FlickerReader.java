package io.troymm.carry.screening;

import io.troymm.carry.screening.StepFinder.Edge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Follows the gap away from an edge, forwards or back, and notes each row at which it switches
 * between the edge's two levels. The levels move with the latest rows.
 */
final class FlickerReader {
  private static final double LONGEST_DAYS = 15;
  private static final int MOST_QUIET_ROWS = 60_000;
  private static final int LEVEL_ROWS = 5;

  /** A switch away is the edge's size, within a share of it and some ordinary moves. */
  private static final double LEAST_TOLERANCE = 0.05;

  private static final double MOST_TOLERANCE = 0.3;
  private static final double DEVIATIONS = 3;

  private final GapSeries series;
  private final OrdinaryMoves moves;
  private final Edge edge;
  private final BitSet taken;

  private FlickerReader(GapSeries series, OrdinaryMoves moves, Edge edge, BitSet taken) {
    this.series = series;
    this.moves = moves;
    this.edge = edge;
    this.taken = taken;
  }

  /** Returns the switches around an edge, its own among them, other than those already taken. */
  static Flicker read(GapSeries series, OrdinaryMoves moves, Edge edge, BitSet taken) {
    FlickerReader reader = new FlickerReader(series, moves, edge, taken);
    List<Integer> switches = new ArrayList<>(List.of(edge.row()));
    switches.addAll(reader.follow(edge.row(), 1, edge.before() + edge.size()));
    switches.addAll(reader.follow(edge.row() - 1, -1, edge.before()));
    return new Flicker(switches.stream().sorted().toList());
  }

  /** Returns the switches from a row at a level, until the feed has settled. */
  private List<Integer> follow(int start, int direction, double level) {
    double quietRows = Math.min(MOST_QUIET_ROWS, Flicker.QUIET_DAYS * moves.rowsPerDay());
    int from = series.rowAfter(start, -LONGEST_DAYS);
    int to = series.rowAfter(start, LONGEST_DAYS);
    double away = -direction * edge.size();
    double[] latest = new double[Math.min(LEVEL_ROWS, moves.rowsPerDay())];
    Arrays.fill(latest, level);
    List<Integer> switches = new ArrayList<>();
    int last = start;
    double levelAtSwitch = level;
    for (int row = start + direction;
        row >= from && row < to && Math.abs(row - last) <= quietRows;
        row += direction) {
      int boundary = direction > 0 ? row : row + 1;
      boolean isAway = switches.size() % 2 == 1;
      double expected = isAway ? -away : away;
      if (!taken.get(boundary) && isAbrupt(boundary, direction * expected, isAway)) {
        double usual = Medians.of(0, latest.length, i -> latest[i]) + (isAway ? away : 0);
        if (isSwitch(series.gap(row) - usual, expected, isAway)) {
          switches.add(boundary);
          last = row;
          levelAtSwitch = usual + expected;
        }
      }
      latest[row % latest.length] = series.gap(row) - switches.size() % 2 * away;
    }
    if (switches.size() % 2 == 1 && !holds(last, direction, levelAtSwitch)) {
      switches.remove(switches.size() - 1);
    }
    return switches;
  }

  /** A switch away stands alone, as a move on the slope of a blow-out does not. */
  private boolean isAbrupt(int row, double size, boolean isBack) {
    double share = series.move(row) / size;
    if (isBack || share < 0.5) {
      return share > 0.25 && isBack;
    }
    double most = Math.max(0.25, DEVIATIONS * moves.overRows(1) / Math.abs(size));
    return (row < 2 || series.move(row - 1) / size < most)
        && (row + 1 == series.size() || series.move(row + 1) / size < most);
  }

  /** Returns whether the day from a row stays at a level; a real move that fades does not. */
  private boolean holds(int row, int direction, double level) {
    int end = row + direction * Math.max(LEVEL_ROWS, moves.rowsPerDay());
    double median =
        series.median(
            Math.max(0, Math.min(row, end)), Math.min(series.size(), Math.max(row, end) + 1));
    double most = LEAST_TOLERANCE * Math.abs(edge.size()) + 2 * moves.overDays(1);
    return Math.abs(median - level) < Math.min(most, Math.abs(edge.size()) / 2);
  }

  /** The way back needs only to be nearer to a switch than to none. */
  private boolean isSwitch(double move, double expected, boolean isBack) {
    double noise = DEVIATIONS * moves.overRows(1);
    double miss = Math.abs(move / expected - 1);
    return isBack
        ? miss < 0.5
        : Math.abs(move) > noise
            && miss < Math.min(MOST_TOLERANCE, LEAST_TOLERANCE + noise / Math.abs(expected));
  }
}
