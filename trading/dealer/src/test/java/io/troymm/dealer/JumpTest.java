package io.troymm.dealer;

import static io.troymm.dealer.Desk.FUTURES;
import static io.troymm.dealer.Desk.SECOND;
import static io.troymm.dealer.Desk.SPOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.api.Side;
import io.troymm.fixtures.Models;
import io.troymm.solver.BasisTerms;
import io.troymm.solver.Model;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Prices that the model rules out, and what is left of them once good prices are back. */
class JumpTest {
  private static final long WEEKEND = 49 * 3600 * SECOND;

  @ParameterizedTest
  @ValueSource(longs = {0, 1, SECOND})
  void aCorrectedTickLeavesTheBookFlatAnHourLater(long lag) {
    Desk desk = new Desk(Models.nestedGold(true)).tick(0, 2050, 2050).tick(SECOND, 2070.5, 2050);
    desk.hold(SECOND + lag, 3600, 2050, 2050);
    assertThat(desk.dealer.state().toVector()).containsExactly(new double[4], within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 3_000_000})
  void aRallyWithASaveBetweenItsLegsBuildsNoPosition(long lag) {
    Desk desk = new Desk(Models.nestedGold(true)).tick(0, 2050, 2050);
    desk.dealer.onPrice(SECOND, SPOT, 2070.5);
    desk.dealer.save();
    desk.dealer.onPrice(SECOND + lag, FUTURES, 2070.5);
    desk.hold(2 * SECOND, 3600, 2070.5, 2070.5);
    assertThat(desk.dealer.state().toVector()).containsExactly(new double[4], within(1e-9));
  }

  /** After a gap the mean's gain is twice that of a short step, so the two do not cancel. */
  @ParameterizedTest
  @CsvSource({"0, 1.01, 1", "0.5, 1.01, 1", "0, 1.9, 1.9", "0.5, 1e9, 1e9"})
  void aJumpThatComesBackLeavesNoTrace(double noise, double spotError, double futuresError) {
    Desk hit = new Desk(Desk.correlatedGold(noise)).hold(0, 5, 2050, 2051);
    Desk clean = new Desk(Desk.correlatedGold(noise)).hold(0, 5, 2050, 2051);
    hit.hold(WEEKEND, 9, 2050 * spotError, 2051 * futuresError);
    hit.tick(WEEKEND + 9 * SECOND, 2050, 2050.5);
    clean.tick(WEEKEND + 9 * SECOND, 2050, 2050.5);
    assertThat(hit.factors()).containsExactly(clean.factors(), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5})
  void aWrongFirstPriceIsForgottenAtOnce(double noise) {
    Desk desk = new Desk(Desk.correlatedGold(noise)).tick(0, 2050, 2060);
    assertThat(desk.tick(1, 2050, 2050).factors()).containsExactly(new double[2], within(1e-9));
    assertThat(desk.hold(SECOND, 30, 2050, 2050).factors())
        .containsExactly(new double[2], within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"false, 0, 14", "true, 0, 14", "true, 0.5, -8", "true, 0, 3"})
  void aSmallErrorInTheFirstTickIsForgotten(boolean afterGap, double noise, double error) {
    Desk desk = new Desk(Desk.correlatedGold(noise)).hold(0, afterGap ? 5 : 0, 2000, 2000);
    desk.dealer.onPrice(WEEKEND - 1000, SPOT, 2000);
    desk.dealer.onPrice(WEEKEND, FUTURES, 2000 * (1 + error * 1e-4));
    desk.tick(WEEKEND + 1_000_000, 2000, 2000);
    assertThat(desk.factors()).containsExactly(new double[2], within(1e-9));
  }

  @Test
  void noMoveIsMeasuredFromAWrongFirstPrice() {
    Desk desk = new Desk(Desk.correlatedGold(0)).tick(0, 2200, 2200).hold(SECOND, 2, 2000, 2000);
    assertThat(desk.factors()).containsExactly(new double[2], within(1e-9));
  }

  @Test
  void aGlitchJustAfterASoundFirstTickIsForgotten() {
    Desk desk = new Desk(Desk.correlatedGold(0)).tick(0, 2000, 2002);
    double[] before = desk.factors();
    desk.tick(SECOND, 2000, 2000).tick(2 * SECOND, 2000, 2001).tick(3 * SECOND, 2000, 2002);
    assertThat(desk.factors()).containsExactly(before, within(1e-3));
  }

  @Test
  void anAbsurdBasisLeavesNoTraceHoweverLongItLasts() {
    Desk desk = new Desk(Desk.correlatedGold(2)).hold(0, 5, 2000, 2000);
    desk.hold(5 * SECOND, 3600, 2000, 3800).tick(3605 * SECOND, 2000, 2000);
    assertThat(desk.factors()).containsExactly(new double[2], within(1e-9));
  }

  @Test
  void aRestartInTheMiddleOfAJumpKeepsTheWayBack() {
    Desk restarted = new Desk(Desk.correlatedGold(2));
    Desk first = new Desk(Desk.correlatedGold(2)).hold(0, 20, 2000, 2000);
    restarted.dealer.restore(first.hold(20 * SECOND, 60, 2000, 2020).dealer.save());
    assertThat(restarted.factors()[0]).isGreaterThan(50);
    restarted.tick(80 * SECOND, 2000, 2000);
    assertThat(restarted.factors()).containsExactly(new double[2], within(1e-9));
  }

  @Test
  void aJumpInOneMetalLeavesTheOthersEstimate() {
    Model model = Models.book(2, 0.7).toBuilder().basisTerms("efp1", new BasisTerms(0, 2)).build();
    Desk hit = new Desk(model).hold(0, 50, 2050, 2050, 2050, 2051);
    Desk clean = new Desk(model).hold(0, 80, 2050, 2050, 2050, 2051);
    hit.hold(50 * SECOND, 30, 2050, 2091, 2050, 2051);
    assertThat(hit.factors()).containsExactly(new double[] {200, clean.factors()[1]}, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 2})
  void quotesAreBackAtMidWithTheFirstGoodPricesAfterWildOnes(double noise) {
    Desk desk = new Desk(Desk.correlatedGold(noise));
    Random random = new Random(4);
    long time = 0;
    for (int round = 0; round < 20; round++) {
      for (int tick = 0; tick < 200; tick++) {
        time += random.nextInt(2) * SECOND;
        desk.dealer.onPrice(time, random.nextInt(2), 2050 * Math.exp(0.4 * random.nextGaussian()));
        desk.dealer.quote(time, desk.ladder);
      }
      time += SECOND;
      desk.dealer.onPrice(time, SPOT, 2050);
      desk.dealer.onPrice(time, FUTURES, 2050);
      desk.dealer.quote(time, desk.ladder);
      assertThat(desk.factors()).containsExactly(new double[2], within(1.0));
      assertThat(desk.ladder.offset(0, Side.BID)).isBetween(0.2, 0.4);
    }
  }
}
