package io.troymm.marketdata.prices;

import io.troymm.marketdata.time.EpochNanos;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Looks for a shift in time at which two legs' returns line up better than they do as read, which
 * is the mark of a wrong time zone or bar stamp.
 *
 * <p>The measure is the lead-lag cross-correlation of the returns' signs,
 *
 * <pre>
 * c(h) = Σ sign(r(t)) sign(r′(t + h)) / n
 * </pre>
 *
 * <p>where r and r′ are the returns of the slower and the faster leg, h is the shift, and the sum
 * is over the n pairs in which both prices moved. For unrelated legs its standard error is 1/√n.
 * Rolls and spikes cannot sway it, because it ignores the size of a return. Stretches of the data
 * are judged apart, because a wrong daylight-saving rule spoils only some.
 */
public final class LeadLagCheck {
  private static final int MAX_STRETCHES = 48;
  private static final int RETURNS_PER_STRETCH = 300;
  private static final long WIDEST_SHIFT = 15 * EpochNanos.HOUR;
  private static final long ZONE_GRID = 15 * EpochNanos.MINUTE;

  /** A shift must reach this correlation, and beat no shift by {@link #MARGIN}. */
  private static final double CONVINCING = 0.4;

  private static final double MARGIN = 0.25;

  /** A correlation this high ends the search. */
  private static final double CONCLUSIVE = 0.7;

  /** Standard errors from zero that chance will not reach in some hundreds of tries. */
  private static final double SIGNIFICANT = 4.5;

  /** Rows {@code [from, to)} of the slower leg fit best with spot moved by {@code shift}. */
  private record BestShift(int from, int to, long shift, double shifted, double unshifted) {}

  /** How a warning names the returns, the leg that is moved, and the options to check. */
  public record Wording(String returns, String moved, String zones, String zonesAndStamps) {}

  private record Agreement(double correlation, int returns) {}

  private final Leg slow;
  private final Leg fast;
  private final int direction;
  private final long horizon;
  private final long staleness;
  private final Set<Long> shifts;

  private LeadLagCheck(Leg spot, Leg futures) {
    boolean spotIsSlow = spot.step >= futures.step;
    slow = spotIsSlow ? spot : futures;
    fast = spotIsSlow ? futures : spot;
    direction = spotIsSlow ? 1 : -1;
    horizon = Math.max(slow.step, EpochNanos.MINUTE);
    staleness = Math.max(fast.step, EpochNanos.MINUTE) / 2;
    shifts = shifts(Math.max(ZONE_GRID, fast.step), horizon);
  }

  /** Returns one warning for each shift that some stretch of the data calls for. */
  public static List<String> warnings(Leg spot, Leg futures) {
    return warnings(
        spot,
        futures,
        new Wording(
            "the legs' returns",
            "spot",
            "--spot-zone and --futures-zone",
            "--spot-zone, --futures-zone, --spot-bar-stamp and --futures-bar-stamp"));
  }

  /** Returns the same for any two legs, of which the first is the one that is said to be moved. */
  public static List<String> warnings(Leg moved, Leg other, Wording wording) {
    var check = new LeadLagCheck(moved, other);
    return check.run().stream().map(found -> check.describe(found, wording)).toList();
  }

  private Collection<BestShift> run() {
    int first = Math.max(0, EpochNanos.lastAtOrBefore(slow.times, fast.times[0] - WIDEST_SHIFT));
    int rows =
        EpochNanos.lastAtOrBefore(slow.times, fast.times[fast.size() - 1] + WIDEST_SHIFT)
            + 1
            - first;
    int stretches = Math.max(1, Math.min(MAX_STRETCHES, rows / RETURNS_PER_STRETCH));
    Map<Long, BestShift> byShift = new LinkedHashMap<>();
    for (long i = 0; i < stretches; i++) {
      judge(first + (int) (i * rows / stretches), first + (int) ((i + 1) * rows / stretches))
          .ifPresent(
              found ->
                  byShift.merge(
                      found.shift(),
                      found,
                      (a, b) ->
                          new BestShift(a.from(), b.to(), a.shift(), a.shifted(), a.unshifted())));
    }
    return byShift.values();
  }

  private Optional<BestShift> judge(int from, int to) {
    double unshifted = agreement(from, to, 0).correlation();
    double best = Math.max(CONVINCING, unshifted + MARGIN);
    Optional<BestShift> found = Optional.empty();
    if (unshifted > CONCLUSIVE) {
      return found;
    }
    for (long shift : shifts) {
      Agreement shifted = agreement(from, to, shift);
      if (shifted.correlation() > best
          && shifted.correlation() * Math.sqrt(shifted.returns()) > SIGNIFICANT) {
        best = shifted.correlation();
        found = Optional.of(new BestShift(from, to, shift, best, unshifted));
        if (best > CONCLUSIVE) {
          break;
        }
      }
    }
    return found;
  }

  /** Every difference between zones, also with one bar more or less, the smallest first. */
  private static Set<Long> shifts(long grid, long horizon) {
    Set<Long> shifts = new LinkedHashSet<>();
    for (long zone = 0; zone <= WIDEST_SHIFT; zone += grid) {
      for (long bar : new long[] {0, horizon, -horizon}) {
        shifts.add(bar + zone);
        shifts.add(bar - zone);
      }
    }
    return shifts;
  }

  private Agreement agreement(int from, int to, long shift) {
    double sum = 0;
    int returns = 0;
    int stride = Math.max(1, (to - from) / RETURNS_PER_STRETCH);
    for (int row = from; row < to; row += stride) {
      int before = EpochNanos.lastAtOrBefore(slow.times, slow.times[row] - horizon);
      if (before >= 0) {
        double other =
            fast.asOf(slow.times[row] + direction * shift, staleness)
                - fast.asOf(slow.times[before] + direction * shift, staleness);
        double sign = Math.signum(other * (slow.prices[row] - slow.prices[before]));
        if (Math.abs(sign) == 1) {
          sum += sign;
          returns++;
        }
      }
    }
    return new Agreement(returns == 0 ? 0 : sum / returns, returns);
  }

  private String describe(BestShift found, Wording wording) {
    long size = Math.abs(found.shift());
    return String.format(
        Locale.ROOT,
        "between %s and %s %s line up better with %s moved %s %s (sign correlation"
            + " %.2f against %.2f): %s",
        EpochNanos.instant(slow.times[found.from()]),
        EpochNanos.instant(slow.times[found.to() - 1]),
        wording.returns(),
        wording.moved(),
        EpochNanos.spell(size),
        found.shift() > 0 ? "later" : "earlier",
        found.shifted(),
        found.unshifted(),
        size == horizon || size % ZONE_GRID != 0
            ? "a time zone or a bar stamp is probably wrong; check " + wording.zonesAndStamps()
            : "a time zone is probably wrong; check " + wording.zones());
  }
}
