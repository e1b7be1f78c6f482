package io.troymm.carry.screening;

import io.troymm.carry.screening.CarryDrift.Rate;
import java.util.Optional;

/**
 * Whether a step is what carry would make of a roll. With a carry of r bp a day, the gap drifts by
 * −r a day, is near 0 when the old contract is about to deliver, and steps by r times the days
 * between the two deliveries. In backwardation r is negative.
 */
final class CarryFit {
  /** Contracts are one to four months apart, and the next one's r can be well above this one's. */
  private static final double FEWEST_DAYS = 25;

  private static final double MOST_DAYS = 200;

  private static final double USUAL_DAYS = 75;

  /** Where a calendar gives the days, the step is within this factor of what they predict. */
  private static final double CALENDAR_FACTOR = 2;

  private static final double RATE_ERRORS = 2;

  /** Where the drift is not known, a roll is in this range of bp: 1% to 12% a year. */
  private static final double LEAST_SIZE = 20;

  private static final double MOST_SIZE = 400;

  /** The gap before a roll is within this range, as a share of the step. */
  private static final double LEAST_LEFT = -0.25;

  private static final double MOST_LEFT = 0.55;

  private CarryFit() {}

  /** Returns whether a step goes against the drift or, if that is not known, away from 0. */
  static boolean hasSign(LastingStep step) {
    return step.drift().isKnown()
        ? step.size() * step.drift().value() < 0
        : step.usualBefore() / step.size() > -0.5 || step.step().before() / step.size() > -0.5;
  }

  /** Returns whether a step has the size of a roll between contracts of any usual length. */
  static boolean hasSize(LastingStep step) {
    double size = Math.abs(step.size());
    return step.drift().isKnown()
        ? lasts(step, FEWEST_DAYS, MOST_DAYS)
        : step.isClear() && size >= LEAST_SIZE && size <= MOST_SIZE;
  }

  /** Returns whether a step has the size of the roll that a window expects. */
  static boolean hasSize(LastingStep step, RollWindow window) {
    double days = window.contractDays();
    return step.drift().isKnown()
        ? lasts(step, days / CALENDAR_FACTOR, days * CALENDAR_FACTOR)
        : Math.abs(step.size()) <= MOST_SIZE
            && (step.isClear() || Math.abs(step.size()) >= LEAST_SIZE);
  }

  /** Returns whether what was left of the old contract's carry, in bp, is little beside a step. */
  static boolean hadRunOut(LastingStep step, double left) {
    return left / step.size() >= LEAST_LEFT && left / step.size() <= MOST_LEFT;
  }

  /** Returns the size that the drift predicts or, if that is not known, the largest there is. */
  static double expectedSize(LastingStep step, Optional<RollWindow> window) {
    return step.drift().isKnown()
        ? Math.abs(step.drift().value()) * window.map(RollWindow::contractDays).orElse(USUAL_DAYS)
        : MOST_SIZE;
  }

  /** Returns the fewest days for which the carry that a step adds could last. */
  static double fewestDays(LastingStep step) {
    Rate drift = step.drift();
    return Math.abs(step.size()) / (Math.abs(drift.value()) + RATE_ERRORS * drift.error());
  }

  private static boolean lasts(LastingStep step, double fewest, double most) {
    Rate drift = step.drift();
    double slowest = Math.abs(drift.value()) - RATE_ERRORS * drift.error();
    return Math.abs(step.size()) >= fewest * slowest && fewestDays(step) <= most;
  }
}
