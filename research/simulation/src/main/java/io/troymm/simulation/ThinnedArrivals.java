package io.troymm.simulation;

import io.troymm.api.ComputationException;
import io.troymm.solver.Flow;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Client trades at the rate λ f(δ), by Lewis and Shedler's thinning of a Poisson process.
 *
 * <p>Clients arrive at the rate λ, each with a level drawn evenly from 0 to 1, and trade if f at
 * the quoted offset is above their level. Every policy meets the same ones.
 *
 * <p>A kernel that can exceed 1 also needs <em>extra</em> clients, with levels from 1 up to a
 * ceiling. The ceiling is set to twice f before every step, and a breach of it is counted.
 */
final class ThinnedArrivals {
  private static final double HEADROOM = 2;

  /** An offset, in bp, so far through mid that a bounded kernel is at its bound. */
  private static final double GIVEAWAY = -1e6;

  /** Extra clients in a row, with no ordinary event between them, that show a runaway. */
  private static final int RUNAWAY = 1_000_000;

  private final PathState book;
  private final Flow[] flows;
  private final double[] cumulativeRates;
  private final int[] unbounded;
  private final double[] ceilings;
  private final double[] cumulativeExtraRates;
  private double nextTime;
  private int extrasInARow;

  ThinnedArrivals(PathState book) {
    this.book = book;
    flows = book.model.flows().toArray(new Flow[0]);
    cumulativeRates = new double[flows.length];
    Arrays.setAll(cumulativeRates, f -> flows[f].arrivalsPerDay());
    for (int f = 1; f < flows.length; f++) {
      cumulativeRates[f] += cumulativeRates[f - 1];
    }
    unbounded =
        IntStream.range(0, flows.length)
            .filter(f -> flows[f].arrivalsPerDay() > 0)
            .filter(f -> !(flows[f].kernel().probability(GIVEAWAY) <= 1))
            .toArray();
    ceilings = new double[flows.length];
    Arrays.fill(ceilings, 1);
    cumulativeExtraRates = new double[unbounded.length];
  }

  void open(RandomGenerator random) {
    nextTime = waitFor(cumulativeRates, random);
    extrasInARow = 0;
  }

  /** Returns the time of the next arrival. */
  double nextTime() {
    return nextTime;
  }

  /** Sets the ceilings for the present state, and draws the time of an extra client under them. */
  double nextExtraTime(RandomGenerator random) {
    double rate = 0;
    for (int u = 0; u < unbounded.length; u++) {
      int f = unbounded[u];
      ceilings[f] = Math.max(1, HEADROOM * probability(f, offset(f)));
      rate += flows[f].arrivalsPerDay() * (ceilings[f] - 1);
      cumulativeExtraRates[u] = rate;
    }
    return book.time + waitFor(cumulativeExtraRates, random);
  }

  /** Meets the next arrival, and returns whether it traded. */
  boolean meet(RandomGenerator random) {
    int flow = pick(cumulativeRates, random);
    double level = random.nextDouble();
    nextTime += waitFor(cumulativeRates, random);
    extrasInARow = 0;
    return quote(flow, level);
  }

  /** Meets an extra client, and returns whether it traded. */
  boolean meetExtra(RandomGenerator random) {
    if (++extrasInARow > RUNAWAY) {
      throw runaway();
    }
    int flow = unbounded[pick(cumulativeExtraRates, random)];
    return quote(flow, 1 + (ceilings[flow] - 1) * random.nextDouble());
  }

  private boolean quote(int f, double level) {
    double offset = offset(f);
    double probability = probability(f, offset);
    if (probability > ceilings[f]) {
      book.outcome.columns[PathOutcome.PAST_CEILING]++;
    }
    if (level >= probability) {
      return false;
    }
    book.trade(flows[f], offset);
    return true;
  }

  private double offset(int flow) {
    return book.policy.offset(book.plan.policyTime(book.time), book.state, flow);
  }

  private double probability(int flow, double offset) {
    double probability = flows[flow].kernel().probability(offset);
    if (Double.isNaN(probability)) {
      throw new ComputationException(
          "there is no fill rate at the offset " + offset + " of " + flows[flow].rung());
    }
    if (probability > Double.MAX_VALUE / HEADROOM) {
      throw runaway();
    }
    return probability;
  }

  private ComputationException runaway() {
    return new ComputationException(
        "the policy quotes so far through mid that clients trade without end, in the state "
            + Arrays.toString(book.state));
  }

  private static double waitFor(double[] cumulativeRates, RandomGenerator random) {
    double rate = cumulativeRates.length == 0 ? 0 : cumulativeRates[cumulativeRates.length - 1];
    return rate > 0 ? random.nextExponential() / rate : Double.POSITIVE_INFINITY;
  }

  /** Draws an index with a chance in proportion to its rate. */
  private static int pick(double[] cumulativeRates, RandomGenerator random) {
    int high = cumulativeRates.length - 1;
    double target = random.nextDouble() * cumulativeRates[high];
    int low = 0;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (cumulativeRates[middle] > target) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
