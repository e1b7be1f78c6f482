package io.troymm.dynamics;

import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Estimates the factors of any {@link Dynamics} from prices, in bp and days.
 *
 * <pre>
 * predict:  x ← Φx + m,          P ← ΦPΦᵀ + Q
 * update:   v = y − wᵀx,         S = wᵀPw + r²
 *           x ← x + Pw v / S,    P ← P − Pw wᵀP / S
 * </pre>
 *
 * <p>This is the Kalman filter with sequential scalar updates, so it inverts no matrix. The
 * estimate is x and its error has the covariance P; Φ, m and Q are those of {@link Transition}. An
 * observation y is wᵀx plus noise of standard deviation r. Its innovation v adds −½(ln 2πS + v²/S)
 * to the log-likelihood.
 *
 * <p>At each new time, {@link #advance} and then observe whatever was seen: the moves of underlying
 * prices, which are exact, and then the bases, which carry white noise. Steps are exact at any
 * length, and anything may go unseen at any time.
 *
 * <pre>{@code
 * filter.advance(days);
 * filter.observeMove(spot, move);
 * filter.observeFactor(basis.factor(), Basis.of(futuresPrice, spotPrice, carry), noise);
 * double hidden = filter.mean(factor);
 * }</pre>
 *
 * <p>One thread at a time may use a filter. After construction only {@link #state} allocates.
 */
public final class KalmanFilter {
  /** The start is the law after this many days from rest: stationary, or else very wide. */
  private static final double HISTORY_DAYS = 10_000;

  /** Dynamics that explode get a shorter history, that ends at this variance in bp². */
  private static final double WIDEST = 1e10;

  /** A variance below this share of the last step's is rounding. */
  private static final double ROUNDING = 1e-12;

  private static final double LOG_TWO_PI = Math.log(2 * Math.PI);

  private final StepMoments step;
  private final int size;

  /** The state is each underlying's move since it was last seen, and then the factors. */
  private final int firstFactor;

  private final int[] slots;

  private final double[] x;
  private final double[] p;
  private final double[] start;

  /** The covariance of the state with what is being observed. */
  private final double[] link;

  private double innovation;
  private double innovationVariance;

  /** The log-likelihood is −½(deviance + ln product). A product saves a logarithm for each row. */
  private double deviance;

  private double product = 1;

  /**
   * Starts a filter of the {@linkplain Dynamics#physical physical} dynamics at their long-run law.
   */
  public KalmanFilter(Dynamics dynamics) {
    int n = dynamics.instruments().size();
    int[] underlyings = IntStream.range(0, n).filter(i -> dynamics.underlying(i) == i).toArray();
    slots = IntStream.range(0, n).map(i -> Arrays.binarySearch(underlyings, i)).toArray();
    step = new StepMoments(dynamics.physical(), underlyings);
    size = step.size;
    firstFactor = underlyings.length;
    x = new double[size];
    p = new double[size * size];
    link = new double[size];

    double days = Math.scalb(HISTORY_DAYS, -30);
    do {
      days *= 2;
      step.setStep(days);
    } while (days < HISTORY_DAYS && widestFactor() < WIDEST);
    System.arraycopy(step.covariance, 0, p, 0, p.length);
    for (int i = 0; i < size; i++) {
      if (i < firstFactor) {
        pin(i, 0);
      } else {
        x[i] = dynamics.longRunMean(i - firstFactor);
      }
    }
    step.setStep(0);
    start = state();
  }

  /** Lets 0 or more days pass. */
  public void advance(double days) {
    step.setStep(Checks.nonNegative("step", days));
    step.advanceMean(x);
    step.advanceCovariance(p);
  }

  /**
   * Observes how far an underlying's price has moved, in bp, since its last move was observed or
   * skipped, or else since the start. A derivative is observed through its basis.
   */
  public void observeMove(int instrument, double move) {
    int slot = slot(instrument);
    observeSlot(slot, Checks.finite("price move", move), 0);
    x[slot] = 0;
  }

  /** Measures an underlying's next move from now, and learns nothing from the move so far. */
  public void skipMove(int instrument) {
    pin(slot(instrument), 0);
  }

  /**
   * Observes a factor, such as a {@link Basis}, through white noise with a standard deviation in
   * bp. With no noise, the estimate becomes the value.
   */
  public void observeFactor(int factor, double value, double noise) {
    observeSlot(
        firstFactor + factor, Checks.finite("factor", value), Checks.nonNegative("noise", noise));
  }

  /** Observes a weighted sum of the k factors through white noise with a standard deviation. */
  public void observeSum(double[] weights, double value, double noise) {
    double expected = 0;
    double variance = 0;
    double floor = 0;
    for (int i = 0; i < size; i++) {
      double sum = 0;
      for (int j = firstFactor; j < size; j++) {
        sum += p[i * size + j] * weights[j - firstFactor];
      }
      link[i] = sum;
      if (i >= firstFactor) {
        double weight = weights[i - firstFactor];
        expected += weight * x[i];
        variance += weight * sum;
        floor += weight * weight * step.covariance[i * size + i];
      }
    }
    Checks.nonNegative("noise", noise);
    condition(Checks.finite("weighted sum", value - expected), variance + noise * noise, floor);
  }

  /** Allows for a jump in a factor, of mean 0 and with a standard deviation in bp. */
  public void widen(int factor, double deviation) {
    p[(firstFactor + factor) * (size + 1)] += Checks.nonNegative("jump", deviation) * deviation;
  }

  /** Returns the estimate of a factor, in bp. */
  public double mean(int factor) {
    return x[firstFactor + factor];
  }

  /** Returns the covariance of the errors in the estimates of two factors, in bp². */
  public double covariance(int factor, int other) {
    return p[(firstFactor + factor) * size + firstFactor + other];
  }

  /** Returns the last observation less its forecast, in bp. */
  public double innovation() {
    return innovation;
  }

  /** Returns the variance of the last innovation in bp²; 0 if the dynamics left it no freedom. */
  public double innovationVariance() {
    return innovationVariance;
  }

  /**
   * Returns the log density, per bp, of the observations since the start or the last restoring. It
   * is −∞ after an observation that the dynamics rule out, such as a move in no time. The estimates
   * stay usable.
   */
  public double logLikelihood() {
    return -0.5 * (deviance + Math.log(product));
  }

  /** Returns the means and then the covariances, for {@link #restore}, in a new array. */
  public double[] state() {
    double[] state = Arrays.copyOf(x, size + p.length);
    System.arraycopy(p, 0, state, size, p.length);
    return state;
  }

  /** Continues from the {@link #state} of a filter with the same instruments and factors. */
  public void restore(double[] state) {
    if (state.length != size + p.length) {
      throw new InvalidInputException(
          "filter state",
          "has " + state.length + " numbers, but these dynamics need " + (size + p.length));
    }
    for (double number : state) {
      Checks.finite("filter state", number);
    }
    for (int i = 0; i < size; i++) {
      Checks.nonNegative("a variance in the filter state", state[size + i * (size + 1)]);
    }
    System.arraycopy(state, 0, x, 0, size);
    System.arraycopy(state, size, p, 0, p.length);
    step.setStep(0);
    clearLikelihood();
  }

  /**
   * Continues from the estimates of another filter with the same instruments and factors, as
   * restoring its {@link #state} would, but allocates nothing. Call {@link #advance} next.
   *
   * @since 0.2.0
   */
  public void copyFrom(KalmanFilter other) {
    if (other.size != size || other.firstFactor != firstFactor) {
      throw new InvalidInputException("the two filters have different instruments or factors");
    }
    System.arraycopy(other.x, 0, x, 0, size);
    System.arraycopy(other.p, 0, p, 0, p.length);
    clearLikelihood();
  }

  /** Forgets every observation. */
  public void reset() {
    restore(start);
  }

  private void clearLikelihood() {
    innovation = 0;
    innovationVariance = 0;
    deviance = 0;
    product = 1;
  }

  private int slot(int instrument) {
    if (slots[instrument] < 0) {
      throw new IllegalArgumentException(
          "instrument " + instrument + " is a derivative; observe its basis");
    }
    return slots[instrument];
  }

  private void observeSlot(int slot, double value, double noise) {
    for (int i = 0; i < size; i++) {
      link[i] = p[slot * size + i];
    }
    condition(value - x[slot], link[slot] + noise * noise, step.covariance[slot * (size + 1)]);
    if (noise == 0) {
      pin(slot, value);
    }
  }

  private void condition(double surprise, double variance, double stepVariance) {
    innovation = surprise;
    if (!(variance > ROUNDING * stepVariance + 1e-100)) {
      innovationVariance = 0;
      deviance += Math.abs(surprise) < 1e-9 ? 0 : Double.POSITIVE_INFINITY;
      return;
    }
    innovationVariance = variance;
    double precision = 1 / variance;
    for (int i = 0; i < size; i++) {
      double gain = link[i] * precision;
      x[i] += gain * surprise;
      for (int j = 0; j < i; j++) {
        double entry = p[i * size + j] - gain * link[j];
        p[i * size + j] = entry;
        p[j * size + i] = entry;
      }
      double left = p[i * size + i] - gain * link[i];
      p[i * size + i] = left > 0 ? left : 0;
    }
    deviance += LOG_TWO_PI + surprise * surprise * precision;
    product *= variance;
    if (product < 1e-150 || product > 1e150) {
      deviance += Math.log(product);
      product = 1;
    }
  }

  /** Makes one variable known exactly. */
  private void pin(int slot, double value) {
    x[slot] = value;
    for (int i = 0; i < size; i++) {
      p[slot * size + i] = 0;
      p[i * size + slot] = 0;
    }
  }

  private double widestFactor() {
    double widest = 0;
    for (int i = firstFactor; i < size; i++) {
      widest = Math.max(widest, step.covariance[i * (size + 1)]);
    }
    return widest;
  }
}
