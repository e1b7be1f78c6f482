package io.troymm.carry.screening;

import io.troymm.carry.screening.Screening.Excursion;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Finds the spikes in one contract's rows: runs of a few rows, each far from the level before the
 * run and from the level after it, where those two agree. A move that stays, or that builds or
 * fades row by row, is therefore no spike. At either end of the rows, one level has to do.
 */
final class SpikeFinder {
  /** A spike is within both of these, so that of daily prices is one row. */
  private static final int MOST_ROWS = 5;

  private static final double MOST_DAYS = 3.0 / 24;

  /** "Far" is beyond all of these: a size, ordinary moves, and those of the nearest rows. */
  private static final double LEAST_SPIKE = 5;

  private static final double DEVIATIONS = 8;
  private static final double NEARBY_DEVIATIONS = 5;
  private static final int ORDINARY_ROWS = 4;

  /** The rows whose median is a level. */
  private static final int SIDE = 3;

  /** The two levels agree if they are not far apart, or within this share of the spike. */
  private static final double RETURN = 0.3;

  /** The move into a spike brings at least this share of it. */
  private static final double ABRUPT = 2.0 / 3;

  private final GapSeries series;
  private final OrdinaryMoves moves;
  private final OptionalDouble threshold;
  private final double least;

  /** A threshold replaces the distance that suits the series. */
  SpikeFinder(GapSeries series, OrdinaryMoves moves, OptionalDouble threshold) {
    this.series = series;
    this.moves = moves;
    this.threshold = threshold;
    least = threshold.orElse(Math.max(LEAST_SPIKE, DEVIATIONS * moves.overRows(ORDINARY_ROWS)));
  }

  /** Returns whether a range of rows is short enough to be a spike. */
  static boolean isShort(GapSeries series, int from, int to) {
    return to - from <= MOST_ROWS && series.days(from, to - 1) <= MOST_DAYS + 1e-9;
  }

  /** Returns the most rows of a spike, given the rows in a day. */
  static int mostRows(int rowsPerDay) {
    return (int) Math.min(MOST_ROWS, 1 + MOST_DAYS * rowsPerDay);
  }

  /** Returns the spikes among some rows, which are in order. It overwrites the array. */
  List<Excursion> among(int[] rows) {
    List<Excursion> spikes = new ArrayList<>();
    int kept = 0;
    int at = 0;
    while (at < rows.length) {
      boolean leaps = kept == 0 || Math.abs(gap(rows, at) - gap(rows, kept - 1)) > least / 2;
      int length = leaps ? spikeAt(rows, kept, at, spikes) : 0;
      if (length == 0) {
        rows[kept++] = rows[at++];
      }
      at += length;
    }
    return spikes;
  }

  /**
   * Adds the spike that starts at an index, and returns its length, or 0 if there is none.
   *
   * @param kept the trusted rows before the index, which are at the start of the array
   */
  private int spikeAt(int[] rows, int kept, int at, List<Excursion> spikes) {
    double far = threshold.orElse(Math.max(least, NEARBY_DEVIATIONS * moves.around(rows[at])));
    for (int end = at + 1;
        end <= rows.length && isShort(series, rows[at], rows[end - 1] + 1);
        end++) {
      if (kept == 0 && rows.length - end <= end - at) {
        return 0;
      }
      boolean isLast = end == rows.length;
      double after = isLast ? Double.NaN : level(rows, end, Math.min(rows.length, end + SIDE));
      double before = kept == 0 ? after : level(rows, Math.max(0, kept - SIDE), kept);
      after = isLast ? before : after;
      double nearest = Double.POSITIVE_INFINITY;
      double furthest = 0;
      for (int i = at; i < end; i++) {
        double gap = gap(rows, i);
        nearest =
            Math.min(
                nearest, Math.max(gap - Math.max(before, after), Math.min(before, after) - gap));
        double size = gap - (before + after) / 2;
        furthest = Math.abs(size) > Math.abs(furthest) ? size : furthest;
      }
      double near = Math.max(far, RETURN * nearest);
      boolean isOver = isLast || Math.abs(gap(rows, end) - after) <= near;
      boolean isAbrupt =
          kept == 0 || Math.abs(gap(rows, at) - gap(rows, kept - 1)) > ABRUPT * nearest;
      if (isAbrupt && isOver && nearest > far && Math.abs(after - before) <= near) {
        spikes.add(new Excursion(rows[at], rows[end - 1] + 1, furthest));
        return end - at;
      }
    }
    return 0;
  }

  private double gap(int[] rows, int index) {
    return series.gap(rows[index]);
  }

  private double level(int[] rows, int from, int to) {
    return Medians.of(from, to, index -> gap(rows, index));
  }
}
