package io.troymm.calibration.markout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.api.Side;
import io.troymm.calibration.markout.Markouts.Value;
import java.util.Locale;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whether the 95% intervals hold the truth, over many seeded logs. */
class MarkoutCoverageTest {
  private static final int LOGS = Integer.getInteger("coverage.series", 40);

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas have no state.
  enum Case {
    PLAIN(1000, log -> {}),
    HERDING(2000, log -> log.herding = 0.9),
    ONE_WAY_WITH_DRIFT(
        3000,
        log -> {
          log.bidShare = 0.95;
          log.driftPerDay = -500;
        }),
    STORMS_AND_NOISE(
        4000,
        log -> {
          log.storm = 4;
          log.priceNoise = 0.5;
        }),
    GAPS_AND_BREAKS(
        5000,
        log -> {
          log.kept = 0.4;
          log.hasBreaks = true;
        }),
    FIVE_MINUTE_BARS(
        6000,
        log -> {
          log.barSeconds = 300;
          log.days = 10;
        }),
    PROPORTIONAL_TO_SIZE(7000, log -> log.markouts = new double[] {0.05, 0.1, 0.25, 0.5, 1, 2.5}),
    ONLY_LARGE_SIZES_INFORMED(8000, log -> log.markouts = new double[] {0, 0, 0, 1, 1, 1});

    final long firstSeed;
    final Consumer<SimulatedLog> setUp;

    Case(long firstSeed, Consumer<SimulatedLog> setUp) {
      this.firstSeed = firstSeed;
      this.setUp = setUp;
    }
  }

  /** The errors of one kind of estimate. */
  private static final class Errors {
    private int count;
    private int held;
    private double sum;
    private double squares;
    private double standardSquares;

    void add(Value value, double truth) {
      double error = value.estimate() - truth;
      count++;
      held += Math.abs(error) <= 1.96 * value.standardError() ? 1 : 0;
      sum += error;
      squares += error * error;
      standardSquares += Math.pow(error / value.standardError(), 2);
    }

    double coverage() {
      return (double) held / count;
    }

    double rms() {
      return Math.sqrt(squares / count);
    }

    /** Finds a wrong standard error in fewer logs than a count of the misses does. */
    void assertHasItsStandardError() {
      assertThat(Math.sqrt(standardSquares / count))
          .isCloseTo(1, within(3.5 / Math.sqrt(2.0 * count)));
    }

    void assertCovers(int logs) {
      assertThat(coverage()).isCloseTo(0.95, within(3.5 * Math.sqrt(0.95 * 0.05 / logs)));
      assertThat(sum / count).isCloseTo(0, within(3.5 * rms() / Math.sqrt(logs)));
    }

    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "%.1f%% bias %.4f+/-%.4f rms %.3f",
          100 * coverage(),
          sum / count,
          rms() / Math.sqrt(count),
          rms());
    }
  }

  @Test
  void theIntervalsHoldTheTruthWhenClientsHerd() {
    check(Case.HERDING, 30);
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource
  void theIntervalsHoldTheTruth(Case hard) {
    // Borrowing pulls hardest on the rarest size in this case, which leaves little room for chance.
    check(hard, hard == Case.PROPORTIONAL_TO_SIZE ? Math.max(LOGS, 120) : LOGS);
  }

  private static void check(Case hard, int logs) {
    var log = new SimulatedLog();
    hard.setUp.accept(log);
    var level = new Errors();
    var zero = new Errors();
    var bid = new Errors();
    var sizes = new Errors();
    var rare = new Errors();
    var rareUnpooled = new Errors();
    var unpooled = new Errors();
    int alarms = 0;
    for (int seed = 0; seed < logs; seed++) {
      MarkoutFit fit = log.fit(hard.firstSeed + seed);
      Markouts informed = fit.tiers().get(0).bothSides();
      level.add(informed.level(), log.meanMarkout());
      zero.add(fit.tiers().get(1).bothSides().level(), 0);
      bid.add(fit.tiers().get(1).bySide().getOrDefault(Side.BID, informed).level(), 0);
      for (int z = 0; z < log.markouts.length; z++) {
        sizes.add(informed.level(SimulatedLog.SIZES[z]), log.markouts[z]);
        unpooled.add(informed.sizes().get(z).unpooled(), log.markouts[z]);
      }
      rare.add(informed.level(5000), log.markouts[5]);
      rareUnpooled.add(informed.sizes().get(5).unpooled(), log.markouts[5]);
      alarms += fit.warnings().stream().anyMatch(text -> text.startsWith("tier")) ? 1 : 0;
    }
    System.out.printf(
        "%s: level %s | uninformed %s | one side %s | sizes %s | rarest %s | unpooled %s | alarms %d%n",
        hard, level, zero, bid, sizes, rare, rareUnpooled, alarms);
    level.assertCovers(logs);
    zero.assertCovers(logs);
    bid.assertCovers(logs);
    rareUnpooled.assertCovers(logs);
    level.assertHasItsStandardError();
    zero.assertHasItsStandardError();
    unpooled.assertHasItsStandardError();
    unpooled.assertCovers(unpooled.count);
    assertThat(sizes.coverage()).isGreaterThan(0.9);
    assertThat(rare.coverage()).isGreaterThan(0.85);
    assertThat(rare.rms()).isLessThan(rareUnpooled.rms());
    assertThat(alarms).isLessThan(2 + logs / 20);
  }
}
