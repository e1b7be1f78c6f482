package io.troymm.calibration;

import io.troymm.api.Days;
import io.troymm.calibration.likelihood.Observations;
import io.troymm.carry.screening.Medians;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/**
 * Recognises back-adjusted futures, whose vendor has shifted each old contract to remove the rolls.
 * Their gap from spot holds the carry of all later contracts. So it shows no roll, and it is larger
 * than one contract's carry or runs off for longer than one contract lasts.
 */
final class BackAdjustment {
  /** In bp: a roll that is stated, and steps by less, has been removed from the prices. */
  private static final double VISIBLE_ROLL = 10;

  /** In bp: four months' carry at 18% a year. */
  private static final double MOST_CARRY = 600;

  /** In bp: a gap this wide is suspect if the fit failed, or if it is too slow to run off. */
  private static final double WIDE_GAP = 300;

  /** A dislocation can be as wide, and show no sign of fading for some weeks. */
  private static final double FEWEST_DAYS = 30;

  private static final double SLOWEST_RUN_OFF_DAYS = 200;

  /** A gap that moves by this many bp, for longer than a contract is active, has had rolls. */
  private static final double LEAST_RUN_OFF = 150;

  private static final double LONGEST_CONTRACT_DAYS = 150;

  /** The median gap over the first and the last tenth of the rows, and the days that they span. */
  private record Ends(double first, double last, double days) {
    static Ends of(Observations rows) {
      int tenth = rows.size / 10;
      return new Ends(
          Medians.of(0, tenth, row -> rows.bases[row]),
          Medians.of(rows.size - tenth, rows.size, row -> rows.bases[row]),
          Days.of(Duration.ofNanos(rows.epochNanos[rows.size - 1] - rows.epochNanos[0])));
    }

    double widest() {
      return Math.max(Math.abs(first), Math.abs(last));
    }

    boolean outlastsAContract() {
      boolean hasRunOffForLong =
          days > LONGEST_CONTRACT_DAYS && Math.abs(first - last) > LEAST_RUN_OFF;
      boolean willRunOffForLong =
          days > FEWEST_DAYS
              && Math.abs(first) > WIDE_GAP
              && last / first > 1 - days / SLOWEST_RUN_OFF_DAYS;
      return hasRunOffForLong || willRunOffForLong;
    }
  }

  private BackAdjustment() {}

  static Optional<String> warning(Calibration fit, Observations rows) {
    Ends gap = Ends.of(rows);
    boolean hasRoll = fit.rolls().stream().anyMatch(roll -> Math.abs(roll.jump()) > VISIBLE_ROLL);
    boolean lacksRolls = gap.outlastsAContract() || (!fit.converged() && gap.widest() > WIDE_GAP);
    if (gap.widest() <= MOST_CARRY && (hasRoll || !lacksRolls)) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "the futures look back-adjusted: in %.0f days their gap from spot goes from %.0f to %.0f"
                + " bp, which is more than the active contract's carry. Adjusted prices never"
                + " traded, and a fit to them fails or misleads; export the unadjusted prices of"
                + " the active contract",
            gap.days,
            gap.first,
            gap.last));
  }
}
