package io.troymm.dealer;

import static io.troymm.dealer.Desk.FUTURES;
import static io.troymm.dealer.Desk.SECOND;
import static io.troymm.dealer.Desk.SPOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.troymm.api.InvalidInputException;
import io.troymm.api.Side;
import io.troymm.dynamics.Dynamics;
import io.troymm.fixtures.Models;
import io.troymm.solver.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WithdrawalTest {
  private final Desk desk = new Desk(Models.nestedGold(true));

  @Test
  void quotesWaitForBothLegsAndLapseWithEither() {
    assertAll(desk.tick(0, 2050), Status.NO_PRICE);
    assertAll(desk.tick(0, 2050, 2050), Status.OK);
    assertAll(desk.tick(60 * SECOND, 2050), Status.OK);
    assertAll(desk.tick(60 * SECOND + 1, 2050), Status.STALE_PRICE);
    assertAll(desk.tick(61 * SECOND, 2050, 2050), Status.OK);
    assertAll(desk.tick(200 * SECOND), Status.STALE_PRICE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, 0, -2050})
  void aBadPriceWithdrawsAndLeavesNoTrace(double bad) {
    desk.tick(0, 2050, 2050.5);
    assertAll(desk.tick(SECOND, bad), Status.BAD_PRICE);
    assertAll(desk.tick(2 * SECOND, 2051, 2051.4), Status.OK);
    Desk clean = new Desk(Models.nestedGold(true)).tick(0, 2050, 2050.5);
    assertThat(desk.dealer.state().toVector())
        .containsExactly(
            clean.tick(2 * SECOND, 2051, 2051.4).dealer.state().toVector(), within(1e-9));
  }

  @Test
  void aMissedRollOrAWildTickIsOutOfBand() {
    assertAll(desk.tick(0, Double.MIN_VALUE, Double.MAX_VALUE), Status.BASIS_OUT_OF_BAND);
    desk.dealer.setBasisBand("efp", 30);
    desk.tick(0, 2000, 2000);
    assertAll(desk.tick(SECOND, 2000, 2020), Status.BASIS_OUT_OF_BAND);
    assertThat(desk.dealer.state().factor("mean")).isCloseTo(0, within(1e-9));

    desk.dealer.setCarry("efp", 100);
    assertAll(desk.tick(2 * SECOND, 2000), Status.NO_PRICE);
    assertAll(desk.tick(2 * SECOND, 2000, 2020), Status.OK);
    assertThat(desk.dealer.state().factor("efp")).isCloseTo(0, within(1e-9));
  }

  @Test
  void aNewBandAppliesToThePricesAlreadyGiven() {
    desk.tick(0, 2000, 2010).tick(SECOND).dealer.setBasisBand("efp", 30);
    assertAll(desk.tick(SECOND), Status.BASIS_OUT_OF_BAND);

    desk.tick(2 * SECOND, 2000, 2008).tick(3 * SECOND).dealer.setBasisBand("efp", 45);
    assertAll(desk.tick(3 * SECOND), Status.OK);
    assertThat(desk.dealer.state().factor("efp")).isCloseTo(40, within(1e-9));
  }

  @Test
  void aPriceKeepsTheCarryThatItCameWith() {
    desk.dealer.onPrice(0, FUTURES, 2001);
    desk.dealer.setCarry("efp", 3);
    assertAll(desk.tick(0, 2000), Status.NO_PRICE);
    assertThat(desk.dealer.state().factor("efp")).isCloseTo(5, within(1e-9));
    assertAll(desk.tick(0, 2000, 2001), Status.OK);
    assertThat(desk.dealer.state().factor("efp")).isCloseTo(2, within(1e-9));
  }

  @Test
  void aDerivativeOfADerivativeNeedsThePriceBetween() {
    Dynamics chain =
        Dynamics.builder()
            .instrument("spot", 140)
            .factor("efp", 5)
            .factor("calendar", 2)
            .derivative("near", "spot", "efp")
            .derivative("futures", "near", "calendar")
            .build();
    Model model = Models.gold().toBuilder().dynamics(chain).build();
    Desk far = new Desk(model, Desk.fixed(model, flow -> 1));
    far.dealer.setBasisBand("calendar", 30);
    assertAll(far.tick(0, 2050, 2050, 2050), Status.OK);
    far.dealer.onPrice(61 * SECOND, 2, 3000);
    assertAll(far.tick(61 * SECOND, 2050), Status.STALE_PRICE);
    assertAll(far.tick(61 * SECOND, 2050, 2050), Status.BASIS_OUT_OF_BAND);
  }

  @Test
  void aPriceIsStaleWhereItsAgeOverflows() {
    assertAll(desk.tick(-SECOND, 2050, 2050).tick(Long.MAX_VALUE), Status.STALE_PRICE);
  }

  @Test
  void timeRunningBackwardsWithdrawsButLosesNoFill() {
    desk.tick(10 * SECOND, 2050, 2050);
    desk.dealer.onClientFill(9 * SECOND, SPOT, 100);
    assertAll(desk.tick(10 * SECOND), Status.TIME_REVERSED);
    assertAll(desk.tick(9 * SECOND, 2050, 2050), Status.TIME_REVERSED);
    assertAll(desk.tick(10 * SECOND, 2050, 2050), Status.OK);
    assertThat(desk.dealer.position(SPOT)).isEqualTo(100);
  }

  @Test
  void aClockThrownFarAheadCanBePutBack() {
    desk.tick(0, 2050, 2050).tick(Long.MAX_VALUE, 2050, 2050);
    assertAll(desk.tick(SECOND, 2050, 2050), Status.TIME_REVERSED);
    desk.dealer.resetClock(SECOND);
    assertAll(desk.tick(2 * SECOND, 2050, 2050), Status.OK);
  }

  @Test
  void aFailingPolicyWithdrawsWithItsCause() {
    Model model = Models.gold();
    Desk broken = new Desk(model, Desk.fixed(model, flow -> flow == 7 ? Double.NaN : 1));
    broken.tick(0, 2050, 2050);
    assertThat(broken.statuses(Side.BID)).containsOnly(Status.POLICY_FAILED);
    assertThat(broken.ladder.bid(0)).isNaN();
    assertThat(broken.dealer.lastFailure().orElseThrow()).hasMessageContaining("offset");
  }

  @Test
  void oneStaleMetalLeavesTheOtherQuoted() {
    Desk book = new Desk(Models.book(2, 0.5)).tick(0, 2050, 2050, 25, 25);
    book.tick(100 * SECOND, 2050, 2050);
    assertThat(book.statuses(Side.ASK).subList(0, 6)).containsOnly(Status.OK);
    assertThat(book.statuses(Side.ASK).subList(6, 12)).containsOnly(Status.STALE_PRICE);
    assertThat(book.tick(100 * SECOND, 2050, 2050, 25, 25).ladder.ask(6)).isBetween(25.0, 25.01);
  }

  @Test
  void aSpotOnlyDealerNeedsFuturesOnlyWhileItHoldsSome() {
    Desk spotOnly = new Desk(Models.gold().toBuilder().withoutHedge("futures").build());
    assertAll(spotOnly.tick(0, 2050), Status.OK);
    spotOnly.dealer.setPosition(FUTURES, 100);
    assertAll(spotOnly.tick(0, 2050), Status.NO_PRICE);
  }

  @Test
  void aFillThatIsNotFiniteIsRefused() {
    assertThatThrownBy(() -> desk.dealer.onHedgeFill(0, SPOT, Double.NaN))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> desk.dealer.setCarry("mean", 1)).hasMessageContaining("known: efp");
    assertThat(desk.dealer.position(SPOT)).isZero();
  }

  private static void assertAll(Desk desk, Status expected) {
    for (Side side : Side.values()) {
      assertThat(desk.statuses(side)).containsOnly(expected);
      assertThat(Double.isNaN(desk.ladder.price(0, side))).isEqualTo(!expected.isLive());
    }
    assertThat(desk.orders.status(FUTURES)).isEqualTo(expected);
  }
}
