package io.troymm.dealer;

import static io.troymm.dealer.Desk.FUTURES;
import static io.troymm.dealer.Desk.SECOND;
import static io.troymm.dealer.Desk.SPOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.dynamics.Dynamics;
import io.troymm.fixtures.Models;
import io.troymm.solver.BasisTerms;
import io.troymm.solver.Model;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FilteringTest {
  @Test
  void aNoisyBasisWithMovingCarryFollowsTheScalarRecursion() {
    Desk desk = new Desk(Models.gold().toBuilder().basisTerms("efp", new BasisTerms(0, 2)).build());
    Random random = new Random(2);
    double stationary = 5.0 * 5 / (2 * 8);
    double mean = 0;
    double variance = stationary;
    long time = 0;
    for (int row = 0; row < 500; row++) {
      long step = (long) (SECOND * Math.exp(12 * random.nextDouble() - 2));
      double carry = 40 - row / 50.0;
      double reading = 3 * random.nextGaussian();
      time += step;
      desk.dealer.setCarry("efp", carry);
      desk.tick(time, 2000, 2000 * (1 + (reading + carry) * 1e-4));

      double decay = Math.exp(-8 * step / 86_400e9);
      variance = stationary + decay * decay * (variance - stationary);
      double gain = variance / (variance + 4);
      mean = decay * mean + gain * (reading - decay * mean);
      variance *= 1 - gain;
      assertThat(desk.dealer.state().factor("efp")).isCloseTo(mean, within(1e-9));
    }
  }

  /** The paper's ν∞² = (σ_E² / k_E²)(−k_D + √(k_D² + k_E² σ_D² / σ_E²)), with an Euler truth. */
  @Test
  void theHiddenMeanIsTrackedWithTheStationaryError() {
    Dealer dealer = new Desk(Models.nestedGold(true)).dealer;
    Random random = new Random(3);
    double efp = 0;
    double mean = 0;
    long time = 0;
    double squares = 0;
    int days = 1000;
    for (int day = 1; day <= days; day++) {
      while (time < day * 86_400L * SECOND) {
        long step = SECOND * (1 + random.nextInt(400));
        double h = step / 86_400e9;
        efp += 8 * (mean - efp) * h + 5 * Math.sqrt(h) * random.nextGaussian();
        mean += -0.2 * mean * h + 5 * Math.sqrt(h) * random.nextGaussian();
        time += step;
        dealer.onPrice(time, SPOT, 2000);
        dealer.onPrice(time, FUTURES, 2000 * (1 + efp * 1e-4));
      }
      squares += Math.pow(dealer.state().factor("mean") - mean, 2);
    }
    double expected = 25.0 / 64 * (-0.2 + Math.sqrt(0.04 + 64));
    assertThat(squares / days).isCloseTo(expected, within(3 * expected * Math.sqrt(2.0 / days)));
  }

  @Test
  void aHiddenTrendIsLearntFromTheUnderlyingAlone() {
    Dynamics trending =
        Dynamics.builder()
            .instrument("spot", 10)
            .factor("trend", 20)
            .revertsTo("trend", 0.01, 0)
            .loading("spot", "trend", 1)
            .filtered("trend")
            .build();
    Model model = Models.gueant(10, 100, 1, 1e-3, 1).toBuilder().dynamics(trending).build();
    Desk desk = new Desk(model);
    for (int hour = 0; hour < 240; hour++) {
      desk.tick(hour * 3600L * SECOND, 100 * Math.exp(30e-4 * hour / 24));
    }
    assertThat(desk.dealer.state().factor("trend")).isCloseTo(30, within(0.5));
  }

  @Test
  void withoutNoiseTheBasisIsThatOfTheLatestPricesEvenWithinAnInstant() {
    Desk desk = new Desk(Models.nestedGold(true)).tick(0, 2000, 2000).tick(SECOND, 2001);
    assertThat(desk.dealer.state().factor("efp")).isCloseTo(-1e4 / 2001, within(1e-9));
    desk.tick(SECOND, 2001, 2001);
    assertThat(desk.dealer.state().factor("efp")).isZero();
  }
}
