package io.troymm.benchmarks;

import io.troymm.api.Policy;
import io.troymm.api.Quote;
import io.troymm.dealer.Dealer;
import io.troymm.dealer.HedgeOrders;
import io.troymm.dealer.Ladder;
import io.troymm.dynamics.Basis;
import io.troymm.dynamics.KalmanFilter;
import io.troymm.fixtures.Models;
import io.troymm.solver.BasisTerms;
import io.troymm.solver.InstrumentTerms;
import io.troymm.solver.Model;
import io.troymm.solver.riccati.RiccatiSolver;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * From a new spot and futures price to twelve rounded gold prices, with a filtered mean, noise and
 * a step that differs on every tick. The sampling mode gives the percentiles, the timer included.
 */
@State(Scope.Thread)
@BenchmarkMode({Mode.AverageTime, Mode.SampleTime})
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class DealerBenchmark {
  private static final int TICKS = 4096;
  private static final double CARRY = 22;
  private static final double NOISE = 0.8;

  private final Model gold = gold();
  private final Policy policy = new RiccatiSolver().solve(gold);
  private final Dealer dealer = Dealer.of(gold, policy, Duration.ofSeconds(5));
  private final Ladder ladder = dealer.newLadder();
  private final HedgeOrders orders = dealer.newOrders();
  private final KalmanFilter filter = new KalmanFilter(gold.dynamics());
  private final long[] steps = new long[TICKS];
  private final double[] spots = new double[TICKS];
  private final double[] futures = new double[TICKS];
  private final double[] positions = new double[TICKS];
  private int tick;
  private long time;

  /** Draws ticks about 100 ms apart, and a position for each. */
  public DealerBenchmark() {
    Random random = new Random(1);
    for (int t = 0; t < TICKS; t++) {
      steps[t] = 1 + (long) (1e8 * random.nextExponential());
      spots[t] = 2050 + 0.2 * random.nextGaussian();
      futures[t] = spots[t] * (1 + (CARRY + NOISE * random.nextGaussian()) * 1e-4);
      positions[t] = 700 * random.nextGaussian();
    }
  }

  /** Two prices in, the filter's step, and the ladder out. */
  @Benchmark
  public Ladder tickToLadder() {
    advance();
    dealer.setPosition(0, positions[tick]);
    dealer.onPrice(time, 0, spots[tick]);
    dealer.onPrice(time, 1, futures[tick]);
    dealer.quote(time, ladder);
    return ladder;
  }

  /** The same, and then the hedge orders, which are cancelled. */
  @Benchmark
  public HedgeOrders tickToLadderAndOrders() {
    tickToLadder();
    dealer.hedge(time, orders);
    dealer.onHedgeCancel(time, 0, orders.quantity(0));
    dealer.onHedgeCancel(time, 1, orders.quantity(1));
    return orders;
  }

  /**
   * What a host would write without the engine: the same filter and policy, through the calls by
   * name, and rounding by BigDecimal. It makes none of the engine's checks.
   */
  @Benchmark
  public List<BigDecimal> baselineByNameAndBigDecimal() {
    double previous = spots[tick];
    advance();
    filter.advance(steps[tick] / 86_400e9);
    filter.observeMove(0, (spots[tick] / previous - 1) * 1e4);
    filter.observeFactor(0, Basis.of(futures[tick], spots[tick], CARRY), NOISE);
    var state =
        gold.flat()
            .withPosition("spot", positions[tick])
            .withFactor("efp", filter.mean(0))
            .withFactor("mean", filter.mean(1));
    List<BigDecimal> prices = new ArrayList<>();
    for (Quote quote : policy.decide(state).quotes()) {
      prices.add(BigDecimal.valueOf(quote.bid(spots[tick])).setScale(2, RoundingMode.FLOOR));
      prices.add(BigDecimal.valueOf(quote.ask(spots[tick])).setScale(2, RoundingMode.CEILING));
    }
    return prices;
  }

  static Model gold() {
    InstrumentTerms ounce = InstrumentTerms.of("oz", 2050);
    return Models.nestedGold(true).toBuilder()
        .terms("spot", ounce.withTickSize(0.01).withLotSize(10).withPositionLimit(20_000))
        .terms("futures", ounce.withLotSize(100))
        .basisTerms("efp", new BasisTerms(CARRY, NOISE))
        .build();
  }

  private void advance() {
    tick = (tick + 1) % TICKS;
    time += steps[tick];
  }
}
