package io.troymm.dealer;

import static io.troymm.dealer.Desk.FUTURES;
import static io.troymm.dealer.Desk.OUNCE;
import static io.troymm.dealer.Desk.SECOND;
import static io.troymm.dealer.Desk.SPOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.fixtures.Models;
import io.troymm.solver.Model;
import org.junit.jupiter.api.Test;

class HedgingTest {
  private static final Model CONTRACTS = Desk.gold(OUNCE.withLotSize(10), OUNCE.withLotSize(100));

  @Test
  void ordersFollowThePolicysPathToFirstOrderInTheStep() {
    Desk reference = new Desk(Models.gold());
    double[] exact = {3000, 0, 0};
    double[] rates = new double[2];
    for (int step = 0; step < 100_000; step++) {
      reference.policy.hedgeRates(0, exact, rates);
      exact[SPOT] += rates[SPOT] * 1e-4 / 86_400;
      exact[FUTURES] += rates[FUTURES] * 1e-4 / 86_400;
    }
    double coarse = work(new Desk(Models.gold()), SECOND / 5, 10, true).position(FUTURES);
    double fine = work(new Desk(Models.gold()), SECOND / 10, 10, true).position(FUTURES);
    assertThat((coarse - exact[FUTURES]) / (fine - exact[FUTURES])).isCloseTo(2, within(0.05));

    Dealer inLots = work(new Desk(CONTRACTS), SECOND / 10, 10, true);
    assertThat(inLots.position(FUTURES) % 100).isZero();
    assertThat(inLots.position(SPOT) % 10).isZero();
    assertThat(inLots.position(FUTURES)).isCloseTo(exact[FUTURES], within(100.0));
  }

  @Test
  void workingOrdersCountLikeFills() {
    Dealer filled = work(new Desk(CONTRACTS), SECOND, 300, true);
    Desk unfilled = new Desk(CONTRACTS);
    work(unfilled, SECOND, 300, false);
    assertThat(unfilled.dealer.working(FUTURES)).isEqualTo(filled.position(FUTURES)).isNegative();
    assertThat(unfilled.orders.ratePerDay(FUTURES)).isZero();

    unfilled.dealer.onHedgeFill(300 * SECOND, FUTURES, -100);
    unfilled.dealer.onHedgeCancel(300 * SECOND, FUTURES, unfilled.dealer.working(FUTURES));
    unfilled.tick(300 * SECOND, 2050, 2050).tick(302 * SECOND, 2050, 2050);
    assertThat(unfilled.dealer.position(FUTURES)).isEqualTo(-100);
    assertThat(unfilled.orders.lots(FUTURES)).isNegative();
    assertThat(unfilled.orders.quantity(FUTURES)).isEqualTo(100 * unfilled.orders.lots(FUTURES));
  }

  @Test
  void theNextLotComesWhenItIsAnnounced() {
    Desk desk = new Desk(CONTRACTS);
    desk.dealer.setPosition(SPOT, 700);
    desk.tick(0, 2050, 2050).tick(SECOND);
    long due = SECOND + desk.orders.nanosToNextLot(FUTURES);
    assertThat(desk.orders.nanosToNextLot(SPOT)).isEqualTo(Long.MAX_VALUE);
    assertThat(desk.tick(due - 10).dealer.working(FUTURES)).isZero();
    assertThat(desk.tick(due + 10).orders.lots(FUTURES)).isEqualTo(-1);
  }

  @Test
  void aLongPauseDoesNotHedgeThroughFlat() {
    Desk desk = new Desk(CONTRACTS);
    Dealer dealer = work(desk, 60 * SECOND, 60, true);
    assertThat(desk.orders.status(FUTURES)).isEqualTo(Status.CUT_AT_TARGET);
    assertThat(dealer.position(SPOT) + dealer.position(FUTURES)).isBetween(0.0, 2000.0);
  }

  @Test
  void aLotWiderThanTheQuietZoneIsNotTradedBackAndForth() {
    Model model =
        Desk.gold(OUNCE, OUNCE.withLotSize(4400)).toBuilder().withoutHedge("spot").build();
    Desk desk = new Desk(model);
    desk.dealer.setPosition(SPOT, 3000);
    double traded = 0;
    for (long second = 0; second < 3600; second++) {
      traded += Math.abs(desk.tick(second * SECOND, 2050, 2050).orders.quantity(FUTURES));
    }
    assertThat(traded).isEqualTo(4400);
  }

  @Test
  void ordersStopAtTheLimitFilledOrNot() {
    Model model = Desk.gold(OUNCE, OUNCE.withLotSize(100).withPositionLimit(550));
    for (boolean fill : new boolean[] {true, false}) {
      Desk desk = new Desk(model);
      Dealer dealer = work(desk, 2 * SECOND, 20, fill);
      assertThat(dealer.position(FUTURES) + dealer.working(FUTURES)).isEqualTo(-500);
      assertThat(desk.orders.status(FUTURES)).isEqualTo(Status.POSITION_LIMIT);
    }
  }

  @Test
  void nothingAccruesWhilePricesAreBad() {
    Desk desk = new Desk(Models.gold());
    desk.dealer.setPosition(SPOT, 3000);
    desk.tick(0, 2050, 2050).tick(SECOND, Double.NaN).tick(30 * SECOND, 2050, 2050);
    assertThat(desk.dealer.working(FUTURES)).isZero();
    assertThat(desk.orders.ratePerDay(FUTURES)).isNegative();
  }

  /** Hedges a long position of 3000 oz at constant prices. */
  private static Dealer work(Desk desk, long step, int seconds, boolean fill) {
    desk.dealer.onClientFill(0, SPOT, 3000);
    for (long time = 0; time <= seconds * SECOND; time += step) {
      desk.tick(time, 2050, 2050);
      for (int i = 0; fill && i < 2; i++) {
        desk.dealer.onHedgeFill(time, i, desk.orders.quantity(i));
      }
    }
    return desk.dealer;
  }
}
