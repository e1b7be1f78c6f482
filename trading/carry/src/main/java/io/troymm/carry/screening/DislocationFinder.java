package io.troymm.carry.screening;

import io.troymm.carry.screening.Screening.Excursion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the stretches in which a gap, already rid of rolls and spikes, is far from its usual level:
 * the running median of its daily medians, net of carry's drift. A stretch runs from where the gap
 * leaves that level to where it is back.
 */
final class DislocationFinder {
  private static final double REACH_DAYS = 20;

  /** The peak is beyond both a size and some robust deviations from the usual level. */
  private static final double LEAST_PEAK = 15;

  private static final double DEVIATIONS = 5;

  /** The gap is back when it is within this share of the least peak. */
  private static final double BACK = 0.4;

  /** Two stretches on the same side with less between them, in days of open market, are one. */
  private static final double JOINED_DAYS = 0.5;

  private final GapSeries series;
  private final OrdinaryMoves moves;
  private final CarryDrift blocks;

  /** For each block of rows, the usual level at its middle row and the drift there. */
  private final double[] levels;

  private final double[] drifts;

  private DislocationFinder(GapSeries series, OrdinaryMoves moves) {
    this.series = series;
    this.moves = moves;
    blocks = new CarryDrift(series, moves);
    drifts = new double[blocks.medians.length];
    Arrays.setAll(drifts, b -> blocks.around(blocks.middle(b)));
    levels = new double[drifts.length];
    Arrays.setAll(levels, this::usualLevel);
  }

  /** Returns the dislocations in order. */
  static List<Excursion> find(GapSeries series, OrdinaryMoves moves) {
    return new DislocationFinder(series, moves).find();
  }

  private List<Excursion> find() {
    double far = Math.max(LEAST_PEAK, DEVIATIONS * Medians.size(0, series.size(), this::excess));
    List<Excursion> found = new ArrayList<>();
    int row = 0;
    while (row < series.size()) {
      int from = row;
      double side = Math.signum(excess(row));
      double peak = 0;
      for (; row < series.size() && side * excess(row) > BACK * far; row++) {
        peak = Math.max(peak, side * excess(row));
      }
      if (peak > far && !SpikeFinder.isShort(series, from, row)) {
        add(new Excursion(from, row, side * peak), found);
      }
      row = Math.max(row, from + 1);
    }
    return found;
  }

  private void add(Excursion next, List<Excursion> found) {
    int last = found.size() - 1;
    if (last >= 0
        && found.get(last).size() * next.size() > 0
        && next.from() - found.get(last).to() < JOINED_DAYS * moves.rowsPerDay()) {
      Excursion earlier = found.get(last);
      double peak = Math.abs(next.size()) > Math.abs(earlier.size()) ? next.size() : earlier.size();
      found.set(last, new Excursion(earlier.from(), next.to(), peak));
    } else {
      found.add(next);
    }
  }

  private double usualLevel(int b) {
    int middle = blocks.middle(b);
    return Medians.of(
        series.rowAfter(middle, -REACH_DAYS) / blocks.block,
        (series.rowAfter(middle, REACH_DAYS) - 1) / blocks.block + 1,
        other -> blocks.medians[other] - drifts[b] * series.days(middle, blocks.middle(other)));
  }

  private double excess(int row) {
    int b = row / blocks.block;
    return series.gap(row) - levels[b] - drifts[b] * series.days(blocks.middle(b), row);
  }
}
