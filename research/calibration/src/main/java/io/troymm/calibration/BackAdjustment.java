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

  /** In bp: four months' carry at 18% a year. Half of it will explain a fit that failed. */
  private static final double MOST_CARRY = 600;

  private static final double LONGEST_CONTRACT_DAYS = 150;
  private static final double LEAST_RUN_OFF = 150;

  private BackAdjustment() {}

  static Optional<String> warning(Calibration fit, Observations rows) {
    int tenth = rows.size / 10;
    double first = Medians.of(0, tenth, row -> rows.bases[row]);
    double last = Medians.of(rows.size - tenth, rows.size, row -> rows.bases[row]);
    double days = Days.of(Duration.ofNanos(rows.epochNanos[rows.size - 1] - rows.epochNanos[0]));
    boolean hasRoll = fit.rolls().stream().anyMatch(roll -> Math.abs(roll.jump()) > VISIBLE_ROLL);
    double most = fit.converged() || hasRoll ? MOST_CARRY : MOST_CARRY / 2;
    boolean isTooLarge = Math.max(Math.abs(first), Math.abs(last)) > most;
    boolean isTooLong = days > LONGEST_CONTRACT_DAYS && Math.abs(first - last) > LEAST_RUN_OFF;
    if (!isTooLarge && (hasRoll || !isTooLong)) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "the futures look back-adjusted: in %.0f days their gap from spot goes from %.0f to %.0f"
                + " bp, which is more than one contract's carry. Such prices never traded, and a"
                + " fit to them fails or misleads; export the unadjusted prices of the active"
                + " contract",
            days,
            first,
            last));
  }
}
