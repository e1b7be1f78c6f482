package io.troymm.desk.conditions;

import io.troymm.api.Days;
import io.troymm.desk.journal.StateCodec;
import io.troymm.desk.prices.Clock;
import io.troymm.desk.prices.Market;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Forecasts the volatility of one underlying or one basis from its confirmed prices.
 *
 * <p>Each sampled move is squared, and divided by what the model expects over that time. A
 * <em>moving</em> forecast blends 1 and three exponential means of those ratios, and a
 * <em>steady</em> one blends 1 and the slowest mean. The two are weighted by their likelihoods on
 * recent moves, so the noise of the fast means costs nothing while volatility is constant.
 *
 * <p>Samples are far enough apart that the tick rate does not matter. An underlying's noise, such
 * as the bounce between bid and ask, shows as a correlation ρ below zero between successive moves,
 * and the factor 1 + 2ρ takes it out. A basis's noise is the model's {@code observation_noise} and
 * what the feed knows of, such as the different ages of its two prices. A move teaches only by the
 * share of its variance that is not such noise.
 */
final class VolatilityForecast {
  private static final double LOG_2 = StrictMath.log(2);
  private static final long SECOND = 1_000_000_000L;
  private static final long UNDERLYING_SAMPLE = 15 * SECOND;
  private static final long BASIS_SAMPLE = 300 * SECOND;

  /** No move is counted over a price that stands still for this long, unless that is usual. */
  private static final long SHORTEST_BREAK = 300 * SECOND;

  private static final double[] WEIGHTS = {0.6, 0.23, 0.05};
  private static final double[] HALF_LIFE_MINUTES = {4, 20, 600};

  /** The model's own variance keeps this weight, so that no calm makes the desk reckless. */
  private static final double MODEL_WEIGHT = 0.12;

  /** The log-odds of the moving forecast stay within this, so that either can soon take over. */
  private static final double MOST_LOG_ODDS = 10;

  /** On long bars a mean still rests on several moves. */
  private static final double[] LEAST_HALF_LIFE_SAMPLES = {4, 15, 60};

  /** A move of this many times the forecast's variance is sampled without waiting. */
  private static final double EARLY = 16;

  /** No move counts as more than this many times the forecast's variance. */
  private static final double MOST = 64;

  /** The correlation starts as if from this many samples without any, and remembers that many. */
  private static final double PRIOR_SAMPLES = 100;

  private static final double MEMORY_SAMPLES = 2000;
  private static final double LEAST_SIGNAL = 0.1;

  /** The forecast is at most this many times the model's volatility. */
  private static final double HIGHEST = 32;

  private final boolean isBasis;
  private final double[] means = {1, 1, 1};
  private double logOdds = -2;

  /** The forecast's variance over the model's. */
  private double ratio = 1;

  private double modelVolatility;
  private @Nullable ExpectedMoves expected;

  /** The last sample, the variance of its noise, and its time or NEVER. */
  private double anchor;

  private double anchorNoise;
  private long anchorTime = Clock.NEVER;

  /** The last reading, and when it was first seen. */
  private double seen;

  private long seenTime;

  /** The last move in standard deviations, and sums of its products and of its squares. */
  private double lastMove;

  private double products;
  private double squares = PRIOR_SAMPLES;

  VolatilityForecast(boolean isBasis) {
    this.isBasis = isBasis;
  }

  /** Takes up a model, and keeps the forecast. Without moves to expect, it learns nothing. */
  void configure(double volatility, @Nullable ExpectedMoves moves) {
    double old = modelVolatility;
    modelVolatility = volatility;
    rescale(old, expected != null && moves != null);
    expected = moves;
  }

  /** Takes an instrument's confirmed reading, and returns whether the forecast has moved. */
  boolean observe(long now, Market market, int instrument) {
    double reading = market.reading(instrument);
    if (reading == seen && anchorTime != Clock.NEVER) {
      return false;
    }
    if (anchorTime == Clock.NEVER
        || now - seenTime > Math.max(SHORTEST_BREAK, market.longestGap(instrument))) {
      lastMove = 0;
      restartAt(now, reading, market.readingVariance(instrument));
    }
    seen = reading;
    seenTime = now;
    long nanos = now - anchorTime;
    if (nanos < UNDERLYING_SAMPLE || expected == null) {
      return false;
    }
    double move = isBasis ? reading - anchor : (reading / anchor - 1) * 1e4;
    double days = nanos / (SECOND * Days.SECONDS);
    double bounce = Math.max(LEAST_SIGNAL, Math.min(1, 1 + 2 * products / squares));
    double signal = expected.over(days) * ratio / bounce;
    double noise = market.readingVariance(instrument);
    double variance = signal + anchorNoise + noise;
    double deviations = move / Math.sqrt(variance);
    if (isBasis && nanos < BASIS_SAMPLE && deviations * deviations < EARLY) {
      return false;
    }
    double capped = Math.copySign(Math.min(Math.abs(deviations), Math.sqrt(MOST)), deviations);
    learn(capped, signal / variance, days);
    restartAt(now, reading, noise);
    return true;
  }

  /** Counts no move across what comes next: a roll, a new carry, or a restart. */
  void interrupt() {
    anchorTime = Clock.NEVER;
  }

  /** Returns the forecast in bp/√day. */
  double volatility() {
    // A calm basis is no safer from a blow-out, so its forecast only ever makes the desk warier.
    return modelVolatility * Math.sqrt(isBasis ? Math.max(1, ratio) : ratio);
  }

  void exchange(StateCodec codec) {
    double saved = codec.number(modelVolatility);
    codec.numbers(means);
    logOdds = codec.number(logOdds);
    if (codec.isReading()) {
      // A desk can restart with another model than it stopped with.
      rescale(saved, expected != null && saved > 0);
    }
    anchor = codec.number(anchor);
    anchorTime = codec.number(anchorTime);
    anchorNoise = codec.number(anchorNoise);
    seen = codec.number(seen);
    seenTime = codec.number(seenTime);
    lastMove = codec.number(lastMove);
    products = codec.number(products);
    squares = codec.number(squares);
  }

  /** Keeps the means as they were in bp²/day, when they were of another model's variance. */
  private void rescale(double oldVolatility, boolean keeps) {
    double factor = oldVolatility / modelVolatility;
    Arrays.setAll(means, k -> keeps ? means[k] * factor * factor : 1);
    blend();
  }

  private double moving() {
    double sum = MODEL_WEIGHT;
    for (int k = 0; k < means.length; k++) {
      sum += WEIGHTS[k] * means[k];
    }
    return sum;
  }

  private double steady() {
    return MODEL_WEIGHT + (1 - MODEL_WEIGHT) * means[means.length - 1];
  }

  private void blend() {
    double share = 1 / (1 + StrictMath.exp(-logOdds));
    ratio = Math.min(steady() + share * (moving() - steady()), HIGHEST * HIGHEST);
  }

  private void learn(double deviations, double share, double days) {
    double found = ratio * (1 + share * (deviations * deviations - 1));
    double evidence =
        (found / steady() - found / moving() + StrictMath.log(steady() / moving())) / 2;
    logOdds = Math.max(-MOST_LOG_ODDS, Math.min(logOdds + evidence, MOST_LOG_ODDS));
    for (int k = 0; k < means.length; k++) {
      double halfLives =
          Math.min(days * 1440 / HALF_LIFE_MINUTES[k], 1 / LEAST_HALF_LIFE_SAMPLES[k]);
      means[k] += (1 - StrictMath.exp(-halfLives * LOG_2)) * (found - means[k]);
    }
    blend();
    if (!isBasis) {
      products += deviations * lastMove - products / MEMORY_SAMPLES;
      squares += deviations * deviations - (squares - PRIOR_SAMPLES) / MEMORY_SAMPLES;
      lastMove = deviations;
    }
  }

  private void restartAt(long now, double reading, double noise) {
    anchorNoise = noise;
    anchor = reading;
    anchorTime = now;
  }
}
