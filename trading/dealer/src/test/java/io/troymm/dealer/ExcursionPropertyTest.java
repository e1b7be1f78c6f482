package io.troymm.dealer;

import static io.troymm.dealer.Desk.FUTURES;
import static io.troymm.dealer.Desk.SECOND;
import static io.troymm.dealer.Desk.SPOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.dynamics.KalmanFilter;
import io.troymm.solver.Model;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The basis leaves 0, where undisturbed prices keep the hidden mean too, and comes back. */
class ExcursionPropertyTest {
  private static final int SEEDS = 60;
  private static final int MEAN = 1;

  /** A dealer and a plain Kalman filter that are given the same prices. */
  private static final class Pair {
    final Dealer dealer;
    final KalmanFilter plain;
    final double noise;
    long time;

    Pair(Model model) {
      dealer = new Desk(model, Desk.fixed(model, flow -> 1)).dealer;
      plain = new KalmanFilter(model.dynamics());
      noise = model.basisTerms("efp").observationNoise();
      give(0, 0);
    }

    void give(long step, double basis) {
      time += step;
      dealer.onPrice(time, SPOT, 2000);
      dealer.onPrice(time, FUTURES, 2000 * (1 + basis * 1e-4));
      plain.advance(step / 86_400e9);
      plain.observeMove(SPOT, 0);
      plain.observeFactor(0, basis, noise);
    }

    /** Moves the basis along a line, a second at a time. */
    void move(double from, double to, int seconds) {
      for (int second = 1; second <= seconds; second++) {
        give(SECOND, from + (to - from) * second / seconds);
      }
    }

    double mean() {
      return dealer.state().factor("mean");
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "1, 0.4", "1, 2", "2.5, 0", "2.5, 0.4", "2.5, 2", "5, 0", "5, 2"})
  void anHourLaterTheMeanIsNoFurtherOffThanThePlainFilters(double volatility, double noise) {
    Model model = Desk.correlatedGold(volatility, noise);
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(7919L * seed);
      Pair pair = new Pair(model);
      pair.move(0, 0, upTo(3600, random));
      if (random.nextInt(4) == 0) {
        pair.give(upTo(200_000, random) * SECOND, 0);
      }
      double basis = 0;
      int unit = random.nextBoolean() ? 5 : -5;
      for (int legs = 1 + random.nextInt(3); legs > 0; legs--) {
        double next = unit * upTo(400, random);
        pair.move(basis, next, random.nextBoolean() ? 1 : upTo(600, random));
        pair.move(next, next, upTo(1200, random));
        basis = next;
      }
      pair.move(basis, 0, upTo(1200, random));
      pair.move(0, 0, 3600);

      double plain = pair.plain.mean(MEAN);
      assertThat(pair.mean())
          .as("seed %d, where the plain filter has %s", seed, plain)
          .isBetween(-Math.abs(plain) - 0.5, Math.abs(plain) + 0.5);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "2.5, 2"})
  void aJumpThatLastsIsReadAsThePlainFilterReadsIt(double volatility, double noise) {
    Pair pair = new Pair(Desk.correlatedGold(volatility, noise));
    pair.move(0, 0, 60);
    pair.move(100, 100, 700);
    assertThat(pair.mean()).isCloseTo(pair.plain.mean(MEAN), within(1e-8));
    pair.move(0, 0, 60);
    assertThat(pair.mean()).isCloseTo(pair.plain.mean(MEAN), within(1e-8));
  }

  /** Returns a whole number from 1 to a limit, with a uniform logarithm. */
  private static int upTo(int limit, Random random) {
    return (int) Math.pow(limit, random.nextDouble());
  }
}
