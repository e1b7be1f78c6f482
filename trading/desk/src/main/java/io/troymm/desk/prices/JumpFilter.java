package io.troymm.desk.prices;

import io.troymm.api.Days;
import io.troymm.desk.journal.StateCodec;
import io.troymm.desk.limits.Limits;
import io.troymm.solver.DeskSetting;
import java.time.Duration;

/**
 * Holds back a jump in a positive series until later values confirm it.
 *
 * <p>A move of r bp after a time Δt passes if
 *
 * <pre>
 * |r| ≤ slack + k √(σ² (Δt + 1 s) + other variance)
 * </pre>
 *
 * <p>σ² is the larger of the model's variance and an exponentially weighted mean of recent squared
 * moves, which are sampled at least 5 seconds apart so that the tick rate does not matter. Δt stops
 * growing at the {@linkplain #longestGap longest usual gap}, so a gap after a break is held back
 * too.
 */
final class JumpFilter {
  static final double SECOND = 1 / Days.SECONDS;

  private static final long SAMPLE_NANOS = 5_000_000_000L;
  private static final long SLOWEST = Duration.ofDays(1).toNanos();
  private static final double MEMORY_DAYS = 300 * SECOND;
  private static final double MOST_WEIGHT = 0.1;

  /** Bad prices cannot teach the filter a variance of more than this many times the model's. */
  private static final double MOST_VARIANCE = 400;

  /** The last confirmed value, or 0. */
  double value;

  long time = Clock.NEVER;

  /** When the values that are being held back began, or NEVER. */
  long heldSince = Clock.NEVER;

  private boolean isAnchored;
  private double candidate;
  private long candidateTime;
  private double sample;
  private long sampleTime;
  private double recentVariance;

  /** The recent mean of the nanoseconds between prices. */
  private long pace;

  private double modelVariance;
  private double mostVariance;
  private double deviationsSquared;
  private double slack;
  private long maxAge;

  /**
   * @param variance the model's, in bp²/day
   * @param scale the variance in multiples of which the estimate is capped
   * @param ticks the move that rounding alone can make, in bp
   */
  void configure(double variance, double scale, double ticks, Limits limits) {
    modelVariance = variance;
    mostVariance = MOST_VARIANCE * scale;
    slack = ticks;
    double deviations = limits.get(DeskSetting.JUMP_DEVIATIONS);
    deviationsSquared = deviations * deviations;
    maxAge = limits.nanos(DeskSetting.MAX_PRICE_AGE);
  }

  /** Takes the nanoseconds between two prices. A break counts for little. */
  void notePace(long gap) {
    pace += (Math.min(gap, longestGap()) - pace) / 8;
  }

  /** Returns the age at which a price is stale, or on a slower feed three of its usual gaps. */
  long longestGap() {
    return Math.max(maxAge, Math.min(3 * pace, SLOWEST));
  }

  /** Returns σ², in bp²/day. */
  double variance() {
    return recentVariance > modelVariance ? recentVariance : modelVariance;
  }

  /** Takes a value that is no jump from the confirmed one, and returns whether it was none. */
  boolean pass(long now, double next, double otherVariance) {
    if (!isAnchored || !isOrdinary(bp(value, next), now - time, otherVariance)) {
      return false;
    }
    accept(now, next);
    return true;
  }

  /**
   * Takes a value that did not {@link #pass}, and returns whether it confirms the jump.
   *
   * @param evidenceTime when the feed that must confirm the jump last gave a price
   */
  boolean hold(long now, double next, double otherVariance, long evidenceTime, long patience) {
    double step = bp(candidate, next);
    boolean isHolding = heldSince != Clock.NEVER;
    boolean stays = isHolding && isOrdinary(step, now - candidateTime, otherVariance);
    // A fast market keeps its jump alive, but only a value that stays put can confirm it.
    boolean runs = isHolding && isAnchored && Math.abs(step) <= Math.abs(bp(value, candidate)) / 2;
    if (!stays && !runs) {
      heldSince = now;
    }
    candidate = next;
    candidateTime = now;
    if (!stays || evidenceTime - heldSince < Math.max(1, patience)) {
      return false;
    }
    if (!isAnchored) {
      sample = next;
      sampleTime = now;
    }
    accept(now, next);
    return true;
  }

  /** Returns whether a move, in bp, is no jump after some nanoseconds. */
  boolean isOrdinary(double move, long nanos, double otherVariance) {
    double excess = Math.abs(move) - slack;
    double days = Math.min(nanos, longestGap()) * Clock.DAYS_PER_NANO + SECOND;
    return excess <= 0
        || excess * excess <= deviationsSquared * (variance() * days + otherVariance);
  }

  /** Returns whether there is a confirmed value from which moves are measured. */
  boolean isAnchored() {
    return isAnchored;
  }

  /** Makes the next values confirm themselves afresh. */
  void release() {
    isAnchored = false;
    heldSince = Clock.NEVER;
  }

  /** Follows a clock that was put back. */
  void rewind(long now) {
    time = Math.min(time, now);
    sampleTime = Math.min(sampleTime, now);
    heldSince = Clock.NEVER;
  }

  void exchange(StateCodec codec) {
    value = codec.number(value);
    time = codec.number(time);
    heldSince = codec.number(heldSince);
    isAnchored = codec.flag(isAnchored);
    candidate = codec.number(candidate);
    candidateTime = codec.number(candidateTime);
    sample = codec.number(sample);
    sampleTime = codec.number(sampleTime);
    recentVariance = codec.number(recentVariance);
    pace = codec.number(pace);
  }

  static double bp(double from, double to) {
    return (to / from - 1) * 1e4;
  }

  private void accept(long now, double next) {
    value = next;
    time = now;
    isAnchored = true;
    heldSince = Clock.NEVER;
    if (now - sampleTime >= SAMPLE_NANOS) {
      double days = (now - sampleTime) * Clock.DAYS_PER_NANO;
      double move = bp(sample, next);
      // A confirmed gap counts as the largest move that would have passed, and a break as neither.
      double most = now - sampleTime > longestGap() + SAMPLE_NANOS ? variance() : Double.MAX_VALUE;
      double seen = Math.min(move * move / days, Math.min(most, largestSample(days)));
      recentVariance += Math.min(MOST_WEIGHT, days / MEMORY_DAYS) * (seen - recentVariance);
      sample = next;
      sampleTime = now;
    }
  }

  private double largestSample(double days) {
    return Math.min(mostVariance, deviationsSquared * (variance() + slack * slack / days + 1));
  }
}
