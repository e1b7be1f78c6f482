package io.troymm.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.troymm.api.ComputationException;
import io.troymm.api.InvalidInputException;
import io.troymm.dealer.Status;
import io.troymm.dynamics.Dynamics;
import io.troymm.fixtures.Allocation;
import io.troymm.fixtures.Models;
import io.troymm.solver.Demand;
import io.troymm.solver.DeskTerms;
import io.troymm.solver.Feature;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import io.troymm.solver.Tier;
import io.troymm.solver.riccati.RiccatiSolver;
import io.troymm.solver.twoscale.TwoScaleSolver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VolatilityTest {
  private static final int SPOT = Host.SPOT;
  private static final int FUTURES = Host.FUTURES;
  private static final Solver SOLVER = new TwoScaleSolver();

  private final SplittableRandom random = new SplittableRandom(1);

  /** The efficient price and basis, around which the feed has its noise. */
  private double spot = 2050;

  private double basis;

  private static Strategy tracking(Solver solver) {
    DeskTerms terms = DeskTerms.DEFAULT.withVolatilityTracking(true);
    return Strategy.of(Host.gold().toBuilder().desk(terms).build(), solver, "");
  }

  private static Host inline(Strategy strategy) {
    return new Host(Desk.builder(strategy).quiet().solveInline().open()).run(10);
  }

  /** Returns the mean forecast of the underlying's volatility over the second half. */
  private double walk(
      Host host, double hours, double spotVolatility, double efpVolatility, double noise) {
    double days = host.step / 86_400e9;
    int ticks = (int) (hours / 24 / days);
    double sum = 0;
    for (int tick = 0; tick < ticks; tick++) {
      spot *= 1 + 1e-4 * spotVolatility * Math.sqrt(days) * random.nextGaussian();
      basis += -8 * basis * days + efpVolatility * Math.sqrt(days) * random.nextGaussian();
      host.spot = spot * (1 + 1e-4 * noise * random.nextGaussian());
      host.gap = Host.CARRY + basis;
      host.tick();
      sum += tick < ticks / 2 ? 0 : host.report(SPOT).volatilityForecast().orElse(0);
    }
    return sum / (ticks - ticks / 2);
  }

  /** The model's 140 keeps 12% of the weight, so 420 is forecast as 397. The error is about 3%. */
  @ParameterizedTest
  @CsvSource({"1, 0", "1, 0.5", "10, 0", "60, 0", "300, 0", "3600, 0"})
  void theForecastDoesNotDependOnTheTickRate(int seconds, double noise) {
    Host host = inline(tracking(new RiccatiSolver()));
    host.step = seconds * Host.SECOND;

    double forecast = walk(host, Math.max(8, seconds / 2.0), 420, 5, noise);

    assertThat(forecast).isCloseTo(397, withinPercentage(9));
    assertThat(host.report(SPOT).volatility())
        .isCloseTo(host.report(SPOT).volatilityForecast().orElseThrow(), withinPercentage(6));
  }

  /** Taken for moves, this bounce would make the forecast about 200. */
  @Test
  void aBounceBetweenBidAndAskIsNoVolatility() {
    Host host = inline(tracking(new RiccatiSolver()));
    host.step = 5 * Host.SECOND;

    assertThat(walk(host, 24, 140, 5, 1.4)).isCloseTo(140, withinPercentage(12));
  }

  /** Taken for moves of the basis, the lag would make its forecast about 100. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFuturesFeedThatLagsIsNoVolatilityOfTheBasis(boolean repeatsItsLastPrice) {
    Host host = inline(tracking(new RiccatiSolver()));
    host.step = Host.SECOND;
    host.hasFutures = false;
    double futures = host.futures();
    double sum = 0;
    for (int second = 0; second < 86_400; second++) {
      host.spot *= 1 + 0.032 * Math.sqrt(1 / 86_400.0) * random.nextGaussian();
      futures = second % 7 == 0 ? host.futures() : futures;
      if (second % 7 == 0 || repeatsItsLastPrice) {
        host.desk.onPrice(host.now + host.step, FUTURES, futures);
      }
      host.tick();
      sum += second % 60 == 0 ? host.report(FUTURES).volatility() : 0;
    }

    assertThat(sum / 1440).isLessThan(6);
  }

  @Test
  void aFeedThatRepeatsItsPricesOverAWeekendIsNoCalm() {
    Host host = inline(tracking(new RiccatiSolver()));
    host.step = 5 * Host.SECOND;
    walk(host, 8, 300, 5, 0);
    double before = host.report(SPOT).volatilityForecast().orElseThrow();

    host.run(2 * 86_400);
    walk(host, 0.002, 300, 5, 0);

    assertThat(host.report(SPOT).volatilityForecast()).hasValue(before);
  }

  @Test
  void aBreakIsNoMoveAndABurstIsFollowedInMinutes() {
    Host host = inline(tracking(SOLVER));
    host.step = Host.SECOND;
    walk(host, 4, 140, 5, 0);
    double calmSpread = host.ladder.ask(3) - host.ladder.bid(3);
    assertThat(host.report(SPOT).volatility()).isCloseTo(140, withinPercentage(10));

    host.now += 2 * 86_400 * Host.SECOND;
    spot *= 1.05;
    walk(host, 0.05, 140, 5, 0);
    assertThat(host.report(SPOT).volatility()).isLessThan(170);

    walk(host, 0.1, 600, 5, 0);
    assertThat(host.report(SPOT).volatility()).isGreaterThan(300);
    assertThat(host.ladder.ask(3) - host.ladder.bid(3)).isGreaterThan(1.5 * calmSpread);
  }

  @Test
  void aRestlessBasisMakesTheDeskWarierAndARollDoesNot() {
    Host host = inline(tracking(new RiccatiSolver()));
    host.step = Host.SECOND;
    walk(host, 1, 140, 5, 0);
    host.desk.onRoll(FUTURES);
    host.gap += 100;
    host.run(900);
    assertThat(host.report(FUTURES).volatility()).isLessThan(7.5);

    basis += 100;
    for (int minute = 0; minute < 30; minute++) {
      host.gap += 0.8;
      host.run(60);
    }
    assertThat(host.report(FUTURES).volatility()).isGreaterThan(20);
  }

  @Test
  void theHostsOwnFiguresGiveThePolicyOfSuchAModel() {
    Host host = inline(Strategy.of(Host.gold(), SOLVER, ""));
    double ordinary = host.ladder.ask(3);
    Tier tier = Host.gold().tiers().get(0);
    Demand tripled =
        new Demand(
            tier.bid().kernel(), tier.bid().arrivalsPerDay().stream().map(a -> 3 * a).toList());
    Model release =
        Host.gold().toBuilder()
            .dynamics(
                Dynamics.builder()
                    .instrument("spot", 500)
                    .factor("efp", 12)
                    .derivative("futures", "spot", "efp")
                    .revertsTo("efp", 8, 0)
                    .build())
            .tier(new Tier(tier.name(), "spot", tier.sizes(), tripled, tripled))
            .build();

    host.desk.setVolatility(SPOT, 500);
    host.desk.setVolatility(FUTURES, 12);
    host.desk.scaleFlow(3);

    assertThat(host.run(1).ladder.ask(3))
        .isEqualTo(Host.keen(release).ladder.ask(3))
        .isGreaterThan(ordinary);
    host.desk.clearVolatility(SPOT);
    host.desk.clearVolatility(FUTURES);
    host.desk.scaleFlow(1);
    assertThat(host.run(1).ladder.ask(3)).isEqualTo(ordinary);
  }

  @Test
  void aSolveForOtherConditionsKeepsTheMarkoutsTheKernelsAndTheObjective() {
    Model informed =
        Models.runningPenalty().toBuilder()
            .changeDemands(demand -> demand.withMarkouts(0.01))
            .build();
    List<Model> solved = new ArrayList<>();
    Solver watched =
        model -> {
          solved.add(model);
          return new RiccatiSolver().solve(model);
        };
    try (Desk desk =
        Desk.builder(Strategy.of(informed, watched, "")).quiet().solveInline().open()) {
      desk.scaleFlow(3);
    }
    assertThat(solved).hasSize(2);
    assertThat(solved.get(1).flows().get(0).arrivalsPerDay()).isEqualTo(6000);
    assertThat(solved.get(1).features()).containsExactly(Feature.values());
  }

  @Test
  void whatNeedsASolverIsRefusedWithoutOne() {
    Strategy tracking = tracking(SOLVER);
    Strategy fixed = new Strategy(tracking.model(), tracking.policy());

    assertThatThrownBy(() -> Desk.builder(fixed).open()).hasMessageContaining("Strategy.of");
    assertThatThrownBy(() -> Host.of(Host.gold()).desk.scaleFlow(2))
        .hasMessageContaining("no solver");
    assertThatThrownBy(() -> inline(tracking).desk.setVolatility(SPOT, Double.NaN))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void aFailedSolveLeavesTheLastPolicyAndIsReported() {
    Solver fragile =
        model -> {
          if (model.dynamics().covariance(0, 0) > 1e5) {
            throw new ComputationException("too wild");
          }
          return SOLVER.solve(model);
        };
    Host host = inline(Strategy.of(Host.gold(), fragile, ""));
    host.desk.setVolatility(SPOT, 300);
    host.desk.setVolatility(SPOT, 900);

    assertThat(host.run(1).bidStatus()).isEqualTo(Status.OK);
    assertThat(host.report(SPOT).volatility()).isEqualTo(300);
    assertThat(host.desk.report().lastFailure().orElseThrow()).hasMessageContaining("too wild");
  }

  @Test
  @Timeout(60)
  void quotesGoOnDuringASolveAndTheReplayIsExact(@TempDir Path folder) throws Exception {
    CountDownLatch started = new CountDownLatch(1);
    CountDownLatch release = new CountDownLatch(1);
    Strategy plain = tracking(SOLVER);
    Solver slow =
        model -> {
          started.countDown();
          try {
            release.await();
          } catch (InterruptedException e) {
            throw new AssertionError(e);
          }
          return SOLVER.solve(model);
        };
    Strategy strategy = new Strategy(plain.model(), plain.policy(), Optional.of(slow), "");
    Path journal = folder.resolve("journal");
    DeskBuilder builder = Desk.builder(strategy).quiet().journal(journal).segmentBytes(1 << 18);
    Host host = new Host(builder.open()).run(10);

    host.desk.setVolatility(SPOT, 300);
    started.await();
    host.client(1000);
    assertThat(host.run(5).bidStatus()).isEqualTo(Status.OK);
    assertThat(host.report(SPOT).volatility()).isEqualTo(140);
    release.countDown();
    while (host.report(SPOT).volatility() != 300) {
      Thread.sleep(5);
    }
    host.desk.clearVolatility(SPOT);
    walk(host, 0.5, 500, 5, 0);
    double forecast = host.report(SPOT).volatilityForecast().orElseThrow();
    host.desk.close();
    host.desk = builder.open();
    assertThat(host.report(SPOT).volatilityForecast()).hasValue(forecast);
    walk(host, 0.2, 100, 5, 0);
    host.desk.close();

    Set<Double> volatilities = new HashSet<>();
    Replay replay =
        Replay.of(
            journal,
            source -> plain,
            (n, ladder, desk) -> volatilities.add(desk.get().instruments().get(SPOT).volatility()));
    assertThat(replay.firstMismatches()).isEmpty();
    assertThat(volatilities).contains(140.0, 300.0).hasSizeGreaterThan(2);
  }

  /** On the desk's own thread, that is; the solver's thread allocates as it must. */
  @Test
  void trackingAllocatesNothingFromTickToLadder() {
    try (Desk desk = Desk.builder(tracking(SOLVER)).quiet().open()) {
      Host host = new Host(desk).run(10);
      Runnable ticks =
          () -> {
            for (int tick = 0; tick < 20_000; tick++) {
              host.now += Host.SECOND;
              host.spot *= 1 + 3e-4 * (random.nextDouble() - 0.5);
              desk.onPrice(host.now, SPOT, host.spot);
              desk.onPrice(host.now, FUTURES, host.futures());
              desk.quote(host.now, host.ladder);
            }
          };

      assertThat(Allocation.bytes(ticks)).isLessThan(20_000);
      assertThat(host.report(SPOT).volatilityForecast().orElseThrow()).isGreaterThan(180);
    }
  }
}
