package io.troymm.carry;

import static io.troymm.carry.CarryDynamics.DISLOCATION;
import static io.troymm.carry.CarryDynamics.FIRST_FACTOR;
import static io.troymm.carry.CarryDynamics.LEVEL;
import static io.troymm.carry.CarryDynamics.RATE;
import static io.troymm.carry.CarryDynamics.RATE_DEVIATION;
import static io.troymm.carry.CarryDynamics.RATE_MEMORY_DAYS;
import static io.troymm.carry.CarryDynamics.STEP;

import io.troymm.api.Checks;
import io.troymm.api.Days;
import io.troymm.api.InvalidInputException;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.KalmanFilter;
import io.troymm.solver.BasisTerms;
import io.troymm.solver.Model;
import java.nio.DoubleBuffer;
import java.util.Arrays;

/**
 * Estimates the carry in one basis of a model, a reading at a time and with no hindsight.
 *
 * <pre>
 * gap   = basis + carry + dislocation + noise
 * carry = level + step × (days of value date),    d level = rate dt + noise
 * </pre>
 *
 * <p>One Kalman filter estimates the level, the rate and the step beside the model's factors, so
 * carry can accrue evenly, with the value date, or both. The dislocation is still until the gap
 * moves further than the model allows. It then takes that move and those that follow, so a blow-out
 * or a real jump leaves the rate and the step alone and shows in the basis, gap − carry. One of
 * over 15 bp that is still there after five days passes into the level, and a smaller one does so
 * within about a day.
 *
 * <p>The tracker trusts every reading, and never guesses a roll. One thread at a time may use it.
 * Only {@link #save}, {@link #restore} and the first call on each trade date allocate.
 *
 * @since 0.2.0
 */
public final class CarryTracker {
  /** Prices are rounded, so no reading is exact, whatever the model says. In bp. */
  private static final double LEAST_NOISE = 0.1;

  /** A standard deviation that stands for "unknown", in bp or bp a day. */
  private static final double UNKNOWN = 1e3;

  private static final int OWN_NUMBERS = 6 + DislocationMonitor.SAVED_NUMBERS;
  private static final double DAYS_PER_NANO = 1e-9 / Days.SECONDS;

  private final KalmanFilter filter;
  private final DislocationMonitor monitor = new DislocationMonitor();
  private final ValueDateClock clock = new ValueDateClock();
  private final double noise;
  private final double basisMean;

  /** The gap's loading on each state. That on the step is the days of value date so far. */
  private final double[] weights;

  private boolean started;
  private boolean rolling;
  private long time;
  private double firstValueDay;

  /** What the filter's states are measured from: the first reading, and the rolls since. */
  private double anchor;

  /**
   * Starts at the model's own carry, which the first reading replaces.
   *
   * @param factor the index of a factor that is a basis
   */
  public CarryTracker(Model model, int factor) {
    Dynamics dynamics = model.dynamics();
    if (dynamics.bases().stream().noneMatch(basis -> basis.factor() == factor)) {
      throw new InvalidInputException("factor " + factor + " is not a basis, so it has no carry");
    }
    BasisTerms terms = model.basisTerms(dynamics.factors().get(factor));
    noise = Math.max(LEAST_NOISE, terms.observationNoise());
    basisMean = dynamics.longRunMean(factor);
    anchor = terms.carry() + basisMean;
    filter = new KalmanFilter(CarryDynamics.around(dynamics));
    filter.widen(STEP, RATE_DEVIATION);
    weights = new double[FIRST_FACTOR + dynamics.factors().size()];
    weights[LEVEL] = 1;
    weights[DISLOCATION] = 1;
    weights[FIRST_FACTOR + factor] = 1;
  }

  /**
   * Takes a reading that the caller trusts.
   *
   * @param epochNanos not before the last reading
   * @param gap (derivative / underlying − 1) × 10⁴
   */
  public void observe(long epochNanos, double gap) {
    Checks.finite("gap", gap);
    if (started) {
      advance(epochNanos);
    } else {
      firstValueDay = clock.days(epochNanos);
    }
    weights[STEP] = clock.days(epochNanos) - firstValueDay;
    double surprise = gap - forecast();
    if (rolling || !started) {
      anchor += surprise;
      filter.widen(LEVEL, UNKNOWN);
      filter.observeSum(weights, gap - anchor, noise);
    } else {
      learn(gap, surprise);
    }
    time = epochNanos;
    started = true;
    rolling = false;
  }

  /**
   * Returns the carry expected at a time, in bp. Between two readings it changes only by what
   * accrues. An earlier time than the last reading's is taken as that time.
   */
  public double carry(long epochNanos) {
    double level = anchor - basisMean + filter.mean(LEVEL) + monitor.absorbed();
    if (!started) {
      return level;
    }
    long when = Math.max(time, epochNanos);
    double accruing = -RATE_MEMORY_DAYS * StrictMath.expm1(-daysUntil(when) / RATE_MEMORY_DAYS);
    return level
        + filter.mean(RATE) * accruing
        + filter.mean(STEP) * (clock.days(when) - firstValueDay);
  }

  /** Announces a roll of unknown size: the next reading's surprise goes whole to the level. */
  public void roll() {
    rolling = true;
  }

  /** Announces a roll of known size, in bp, which the carry takes at once. */
  public void shift(double bp) {
    anchor += Checks.finite("roll size", bp);
  }

  /** Returns all that has been learned, as finite numbers in a new array. */
  public double[] save() {
    double[] estimates = filter.state();
    DoubleBuffer numbers = DoubleBuffer.allocate(OWN_NUMBERS + estimates.length);
    numbers.put(started ? 1 : 0).put(rolling ? 1 : 0);
    // A double cannot hold a long, so the time goes in halves.
    numbers.put((int) (time >> Integer.SIZE)).put((int) time);
    numbers.put(firstValueDay).put(anchor);
    monitor.save(numbers);
    return numbers.put(estimates).array();
  }

  /**
   * Continues, bit for bit, from what a tracker of the same basis {@linkplain #save saved}. Its
   * model may have had other parameters, but must have had the same factors.
   *
   * @throws InvalidInputException if the numbers cannot be such a state; nothing then changes
   */
  public void restore(double[] saved) {
    int expected = OWN_NUMBERS + filter.state().length;
    if (saved.length != expected) {
      throw new InvalidInputException(
          "carry state", "has " + saved.length + " numbers, but this model needs " + expected);
    }
    for (double number : saved) {
      Checks.finite("carry state", number);
    }
    filter.restore(Arrays.copyOfRange(saved, OWN_NUMBERS, saved.length));
    DoubleBuffer numbers = DoubleBuffer.wrap(saved);
    started = numbers.get() != 0;
    rolling = numbers.get() != 0;
    time = ((long) numbers.get() << Integer.SIZE) | Integer.toUnsignedLong((int) numbers.get());
    firstValueDay = numbers.get();
    anchor = numbers.get();
    monitor.restore(numbers);
  }

  private void advance(long epochNanos) {
    if (epochNanos < time) {
      throw new InvalidInputException("a reading of the gap is earlier than the one before it");
    }
    double days = daysUntil(epochNanos);
    filter.advance(days);
    filter.widen(DISLOCATION, monitor.advance(days, filter.mean(DISLOCATION)));
  }

  private void learn(double gap, double surprise) {
    double rate = filter.mean(RATE);
    filter.widen(DISLOCATION, DislocationMonitor.jump(surprise, forecastVariance()));
    filter.observeSum(weights, gap - anchor, noise);
    double variance = Math.max(noise * noise, filter.innovationVariance());
    double mistaken = monitor.record(surprise, variance, noise, filter.mean(RATE) - rate);
    if (mistaken != 0) {
      // A vague reading, far enough off, moves the rate by this much and leaves its variance.
      double gain = 1 / (1 + UNKNOWN * UNKNOWN / filter.covariance(RATE, RATE));
      filter.observeFactor(RATE, filter.mean(RATE) - mistaken / gain, UNKNOWN);
    }
  }

  /** Returns the days from the last reading to a later time, even if a long cannot hold them. */
  private double daysUntil(long epochNanos) {
    long nanos = epochNanos - time;
    return (nanos < 0 ? nanos + 0x1p64 : nanos) * DAYS_PER_NANO;
  }

  private double forecast() {
    double sum = anchor;
    for (int j = 0; j < weights.length; j++) {
      sum += weights[j] * filter.mean(j);
    }
    return sum;
  }

  private double forecastVariance() {
    double sum = noise * noise;
    for (int j = 0; j < weights.length; j++) {
      for (int l = 0; l < weights.length && weights[j] != 0; l++) {
        sum += weights[j] * filter.covariance(j, l) * weights[l];
      }
    }
    return sum;
  }
}
