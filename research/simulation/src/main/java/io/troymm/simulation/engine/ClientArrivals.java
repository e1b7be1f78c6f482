package io.troymm.simulation.engine;

import io.troymm.api.Days;
import io.troymm.dealer.Ladder;
import io.troymm.solver.Flow;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;

/**
 * Clients who trade at the rate λ f(δ), with δ the offset actually shown.
 *
 * <p>Each flow draws an exponential budget from a random stream of its own, spends it at its rate,
 * and trades when it runs out. That is exact for any kernel, as a ladder is constant between calls.
 */
final class ClientArrivals {
  private static final double NANOS_PER_DAY = Days.SECONDS * 1e9;

  private final List<Flow> flows;
  private final RandomGenerator[] streams;
  private final double[] budgets;

  /** Trades a nanosecond. */
  private final double[] rates;

  private long since;
  private long nextTime = Long.MAX_VALUE;
  private int nextFlow;

  ClientArrivals(List<Flow> flows, IntFunction<RandomGenerator> random) {
    this.flows = flows;
    streams = new RandomGenerator[flows.size()];
    Arrays.setAll(streams, random);
    budgets = new double[streams.length];
    Arrays.setAll(budgets, flow -> streams[flow].nextExponential());
    rates = new double[streams.length];
  }

  /** Shows a ladder from its time on. */
  void show(Ladder ladder) {
    close(ladder.time());
    double soonest = Double.POSITIVE_INFINITY;
    for (int f = 0; f < rates.length; f++) {
      Flow flow = flows.get(f);
      if (flow.arrivalsPerDay() > 0 && ladder.status(f / 2, flow.side()).isLive()) {
        rates[f] = flow.fillRate(ladder.offset(f / 2, flow.side())) / NANOS_PER_DAY;
        if (budgets[f] < soonest * rates[f]) {
          soonest = budgets[f] / rates[f];
          nextFlow = f;
        }
      }
    }
    nextTime = soonest < 1e17 ? since + Math.max(1, (long) soonest) : Long.MAX_VALUE;
  }

  /** Takes the ladder away. */
  void close(long time) {
    for (int f = 0; f < rates.length; f++) {
      budgets[f] = Math.max(0, budgets[f] - rates[f] * (time - since));
      rates[f] = 0;
    }
    since = time;
    nextTime = Long.MAX_VALUE;
  }

  /** Returns when the next client trades, if the ladder stays. */
  long nextTime() {
    return nextTime;
  }

  /** Returns the index of the flow that trades at {@link #nextTime}, and draws its next budget. */
  int trade() {
    close(nextTime);
    budgets[nextFlow] = streams[nextFlow].nextExponential();
    return nextFlow;
  }
}
