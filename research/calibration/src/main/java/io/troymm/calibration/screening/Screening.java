package io.troymm.calibration.screening;

import io.troymm.calibration.Roll;
import io.troymm.calibration.Spike;
import io.troymm.marketdata.PriceSeries;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Which rows of a price series to trust, and where its contracts begin. It needs no model, and it
 * uses hindsight.
 *
 * <p>{@link RollFinder} finds the rolls. Spikes are then found by a Hampel filter with one scale
 * for the whole series: row i of the basis b is a spike if
 *
 * <pre>
 * |b(i) − median of the 15 nearest rows of its contract| &gt; max(5 bp, 8σ)
 * </pre>
 *
 * <p>where σ is the {@link BasisScale} over four rows; a threshold that the user gives replaces the
 * right side. A median follows a step, so a move over a weekend is not a spike.
 */
public final class Screening {
  private static final double LEAST_SPIKE = 5;
  private static final double DEVIATIONS = 8;
  private static final int WINDOW = 15;

  public final List<RollFinder.Switch> rolls;
  public final List<Spike> spikes = new ArrayList<>();
  public final BitSet dropped = new BitSet();

  private final PriceSeries prices;

  /** Trusts every row. */
  public Screening(PriceSeries prices) {
    this.prices = prices;
    rolls = List.of();
  }

  /** Screens with thresholds in bp, or with ones that suit the series. */
  public Screening(
      PriceSeries prices, OptionalDouble rollThreshold, OptionalDouble spikeThreshold) {
    this.prices = prices;
    BasisScale scale = new BasisScale(prices);
    RollFinder finder = new RollFinder(prices, scale, rollThreshold);
    rolls = finder.rolls;
    dropped.or(finder.flicker);
    dropped.or(finder.strays);
    double threshold =
        spikeThreshold.orElse(Math.max(LEAST_SPIKE, DEVIATIONS * scale.overRows(WINDOW / 4.0)));
    for (int contract = 0; contract <= rolls.size(); contract++) {
      int from = contract == 0 ? 0 : rolls.get(contract - 1).row();
      int to = contract == rolls.size() ? prices.size() : rolls.get(contract).row();
      findSpikes(from, to, finder.strays, threshold);
    }
  }

  /** Returns a roll with its fitted jump; with NaN, the jump is that between two trusted rows. */
  public Roll roll(int index, double fittedJump) {
    RollFinder.Switch roll = rolls.get(index);
    double jump =
        Double.isNaN(fittedJump)
            ? prices.basisBp(Math.min(prices.size() - 1, dropped.nextClearBit(roll.row())))
                - prices.basisBp(Math.max(0, dropped.previousClearBit(roll.row() - 1)))
            : fittedJump;
    return new Roll(prices.time(roll.row()), jump, roll.flickerRows());
  }

  private void findSpikes(int from, int to, BitSet strays, double threshold) {
    double[] kept = new double[to - from];
    int count = 0;
    for (int row = dropped.nextClearBit(from); row < to; row = dropped.nextClearBit(row + 1)) {
      kept[count++] = prices.basisBp(row);
    }
    double[] window = new double[Math.min(WINDOW, count)];
    int position = 0;
    int lastSpike = -2;
    for (int row = from; row < to && count > 0; row++) {
      boolean isKept = !dropped.get(row);
      int start = Math.max(0, Math.min(position - WINDOW / 2, count - window.length));
      position += isKept ? 1 : 0;
      double basis = prices.basisBp(row);
      System.arraycopy(kept, start, window, 0, window.length);
      if (strays.get(row) || (isKept && isFarFromMost(basis, window, threshold))) {
        add(row, basis - BasisScale.median(window, window.length), row == lastSpike + 1);
        lastSpike = row;
      }
    }
  }

  /** Returns whether a value is further than the threshold from the median, without sorting. */
  private static boolean isFarFromMost(double value, double[] window, double threshold) {
    int above = 0;
    int below = 0;
    for (double other : window) {
      above += other > value + threshold ? 1 : 0;
      below += other < value - threshold ? 1 : 0;
    }
    return 2 * Math.max(above, below) > window.length;
  }

  private void add(int row, double size, boolean continuesLast) {
    dropped.set(row);
    if (continuesLast) {
      Spike last = spikes.remove(spikes.size() - 1);
      double furthest = Math.abs(size) > Math.abs(last.size()) ? size : last.size();
      spikes.add(new Spike(last.time(), furthest, last.rows() + 1));
    } else {
      spikes.add(new Spike(prices.time(row), size, 1));
    }
  }
}
