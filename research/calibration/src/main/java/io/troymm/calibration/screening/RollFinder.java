package io.troymm.calibration.screening;

import io.troymm.marketdata.PriceSeries;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Finds contract rolls, and the flicker between two contracts, from the basis alone.
 *
 * <p>Each large jump opens an episode in which the basis may sit at two levels, one jump apart,
 * that drift together. The episode ends when the basis has stayed at one of them for three days. If
 * that is the new level, and it lasts, the contract has rolled; the roll is put where it leaves the
 * fewest rows on the wrong side. If it is the old level, the rows at the other were strays.
 *
 * <p>The old level L follows the basis by exponential smoothing, L ← L + 0.3 e, where e is the
 * row's basis less the nearer of L and L + jump.
 */
public final class RollFinder {
  private static final double LEAST_JUMP = 20;

  /** A roll is this many ordinary moves over its own step, and then over a day. */
  private static final double DEVIATIONS = 10;

  private static final double LASTING_DEVIATIONS = 3;

  /** A contract needs this many rows. Fewer are strays. */
  private static final int LEAST_ROWS = 5;

  private static final int MOST_ROWS_PER_DAY = 20_000;
  private static final int QUIET_DAYS = 3;

  /** A row belongs to a level if it is within this share of the jump. */
  private static final double TOLERANCE = 0.3;

  /** The share of each row's surprise by which the two levels follow the basis. */
  private static final double TRACKING = 0.3;

  /** The first row of a new contract, and the count of rows that flickered around it. */
  public record Switch(int row, int flickerRows) {}

  final List<Switch> rolls = new ArrayList<>();
  final BitSet flicker = new BitSet();

  /** Rows at a second level that no roll explains. */
  final BitSet strays = new BitSet();

  private final PriceSeries prices;
  private final BasisScale scale;
  private final OptionalDouble threshold;
  private final int day;
  private int contractStart;

  RollFinder(PriceSeries prices, BasisScale scale, OptionalDouble threshold) {
    this.prices = prices;
    this.scale = scale;
    this.threshold = threshold;
    day = (int) Math.max(LEAST_ROWS, Math.min(scale.rowsPerDay(), MOST_ROWS_PER_DAY));
    int previous = 0;
    for (int row = 1; row < prices.size(); row++) {
      if (row > contractStart
          && isKept(row)
          && Math.abs(prices.basisBp(row) - prices.basisBp(previous)) > leastJump(previous, row)) {
        examine(previous, row);
      }
      previous = isKept(row) ? row : previous;
    }
  }

  private double leastJump(int from, int to) {
    return threshold.orElse(Math.max(LEAST_JUMP, DEVIATIONS * scale.between(from, to)));
  }

  private void examine(int previous, int first) {
    double level = median(previous, -1, LEAST_ROWS);
    double jump = prices.basisBp(first) - level;
    if (Math.abs(jump) < leastJump(previous, first) / 2) {
      return;
    }
    BitSet atOld = new BitSet();
    BitSet atNew = new BitSet();
    boolean isNew = true;
    int lastSwitch = first;
    for (int row = first; row < prices.size() && row < lastSwitch + QUIET_DAYS * day; row++) {
      double share = (prices.basisBp(row) - level) / jump;
      boolean nearNew = share > 0.5;
      double surprise = nearNew ? share - 1 : share;
      if (isKept(row) && Math.abs(surprise) < TOLERANCE) {
        (nearNew ? atNew : atOld).set(row - first);
        level += TRACKING * surprise * jump;
        lastSwitch = nearNew == isNew ? lastSwitch : row;
        isNew = nearNew;
      }
    }
    if (!isNew || atNew.get(lastSwitch - first, atNew.length()).cardinality() < LEAST_ROWS) {
      atNew.stream().forEach(offset -> strays.set(first + offset));
    } else if (first - contractStart < LEAST_ROWS) {
      strays.set(contractStart, first);
      atOld.stream().forEach(offset -> strays.set(first + offset));
    } else if (lasts(previous, lastSwitch, jump)) {
      roll(first, atOld, atNew);
    }
  }

  /** Tells a roll from a shock that decays, and from the ordinary moves of a day. */
  private boolean lasts(int before, int after, double jump) {
    double shift = median(after, 1, day) - median(before, -1, day);
    double ordinary = threshold.isPresent() ? 0 : LASTING_DEVIATIONS * scale.overRows(day);
    return shift / jump > 0.6 && Math.abs(shift) > ordinary;
  }

  private void roll(int first, BitSet atOld, BitSet atNew) {
    int wrong = atOld.cardinality();
    int fewest = wrong;
    int best = 0;
    for (int offset = 0; offset < atOld.length(); offset++) {
      wrong += atNew.get(offset) ? 1 : atOld.get(offset) ? -1 : 0;
      if (wrong < fewest) {
        fewest = wrong;
        best = atNew.nextSetBit(offset);
      }
    }
    contractStart = first + best;
    rolls.add(new Switch(contractStart, fewest));
    atOld.clear(0, best);
    atNew.clear(best, atNew.length());
    atOld.or(atNew);
    atOld.stream().forEach(offset -> flicker.set(first + offset));
  }

  /** Returns the median basis of some kept rows of this contract, from a row forwards or back. */
  private double median(int from, int direction, int rows) {
    double[] values = new double[rows];
    values[0] = prices.basisBp(from);
    int count = 1;
    for (int row = from + direction;
        count < rows && row >= contractStart && row < prices.size();
        row += direction) {
      if (isKept(row)) {
        values[count++] = prices.basisBp(row);
      }
    }
    return BasisScale.median(values, count);
  }

  private boolean isKept(int row) {
    return !flicker.get(row) && !strays.get(row);
  }
}
