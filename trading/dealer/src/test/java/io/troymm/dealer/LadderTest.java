package io.troymm.dealer;

import static io.troymm.dealer.Desk.FUTURES;
import static io.troymm.dealer.Desk.OUNCE;
import static io.troymm.dealer.Desk.SECOND;
import static io.troymm.dealer.Desk.SPOT;
import static io.troymm.dealer.Status.OK;
import static io.troymm.dealer.Status.POSITION_LIMIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.api.Quote;
import io.troymm.api.Side;
import io.troymm.api.State;
import io.troymm.fixtures.Allocation;
import io.troymm.fixtures.Models;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.BasisTerms;
import io.troymm.solver.Model;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LadderTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.005, 0.25, 10})
  void pricesAreThePolicysRoundedAwayFromMid(double tick) {
    Model model =
        Desk.gold(OUNCE.withTickSize(tick), OUNCE).toBuilder()
            .basisTerms("efp", new BasisTerms(22, 0))
            .build();
    Desk desk = new Desk(model);
    desk.dealer.onClientFill(0, SPOT, 1000);
    desk.tick(0, 2055.91, 2060.70);

    double efp = (2060.70 / 2055.91 - 1) * 1e4 - 22;
    State state = model.flat().withPosition("spot", 1000).withFactor("efp", efp);
    List<Quote> quotes = desk.policy.decide(state).quotes();
    for (int r = 0; r < quotes.size(); r++) {
      assertThat(quotes.get(r).bid(2055.91) - desk.ladder.bid(r)).isBetween(0.0, tick);
      assertThat(desk.ladder.ask(r) - quotes.get(r).ask(2055.91)).isBetween(0.0, tick);
      for (Side side : Side.values()) {
        BigDecimal printed = BigDecimal.valueOf(desk.ladder.price(r, side));
        assertThat(printed.remainder(BigDecimal.valueOf(tick))).isZero();
      }
    }
  }

  @Test
  void aPriceAlreadyOnATickStaysThere() {
    Model model = Desk.gold(OUNCE.withTickSize(0.01), OUNCE);
    Desk desk = new Desk(model, Desk.fixed(model, flow -> flow % 2 == 0 ? 0 : 5));
    for (int cents = 205_000; cents < 206_000; cents++) {
      assertThat(desk.tick(cents, cents / 100.0, 2055).ladder.bid(0)).isEqualTo(cents / 100.0);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void noPolicyCrossesTheBookOrFavoursALargerSize(boolean ticked) {
    Model model =
        Desk.gold(ticked ? OUNCE.withTickSize(0.05) : OUNCE, OUNCE).toBuilder()
            .tier(Models.goldTier("second", "spot", FillKernel.exponential(3)))
            .build();
    double[] offsets = new double[model.layout().flowCount()];
    Desk desk = new Desk(model, Desk.fixed(model, flow -> offsets[flow]));
    Ladder ladder = desk.ladder;
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      for (int flow = 0; flow < offsets.length; flow++) {
        offsets[flow] = random.nextInt(7) / 2.0 - 1;
      }
      desk.tick(round, 2050, 2050);
      for (int r = 0; r < ladder.size(); r++) {
        for (int other = 0; other < ladder.size(); other++) {
          assertThat(ladder.bid(r)).isLessThan(ladder.ask(other));
        }
        for (Side side : Side.values()) {
          double widening = ladder.offset(r, side) - offsets[model.layout().flowIndex(r, side)];
          assertThat(widening).isGreaterThan(-1e-9);
          if (ladder.status(r, side) == OK) {
            assertThat(widening).isLessThan(ticked ? 0.05 / 2050 * 1e4 : 1e-9);
          }
          if (r % 6 > 0) {
            assertThat(ladder.offset(r, side)).isGreaterThanOrEqualTo(ladder.offset(r - 1, side));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01, 0.25})
  void aBidIsBelowItsAskAtAnyPrice(double tick) {
    Model model = Desk.gold(tick > 0 ? OUNCE.withTickSize(tick) : OUNCE, OUNCE);
    Desk desk = new Desk(model, Desk.fixed(model, flow -> flow < 2 ? -1 : 1));
    for (int exponent = -1074; exponent < 1024; exponent++) {
      double mid = Math.scalb(1.37, exponent);
      Ladder ladder = desk.tick(exponent, mid, mid).ladder;
      boolean stands = ladder.status(0, Side.BID).isLive() && ladder.status(0, Side.ASK).isLive();
      if (stands || (mid > 1 && mid < 1e300)) {
        assertThat(ladder.bid(0)).as("at %s", mid).isLessThan(ladder.ask(0));
      }
    }
  }

  @Test
  void aWidenedQuoteSaysWhy() {
    Model model = Models.gold();
    double[] offsets = {-2, 1, 3, 3, 2, 4, 5, 5, 6, 6, 2e4, 7};
    Desk desk = new Desk(model, Desk.fixed(model, flow -> offsets[flow])).tick(0, 2000, 2000);
    assertThat(desk.statuses(Side.BID))
        .containsExactly(
            Status.WIDENED_TO_UNCROSS,
            OK,
            Status.WIDENED_TO_SMALLER_SIZE,
            OK,
            OK,
            Status.OUT_OF_RANGE);
    assertThat(desk.ladder.bid(0)).isCloseTo(2000.3, within(1e-9));
  }

  @Test
  void aLimitWithdrawsTheSizesThatWouldBreakIt() {
    Desk desk = new Desk(Desk.gold(OUNCE.withPositionLimit(3000), OUNCE));
    desk.dealer.setPosition(SPOT, 2500);
    desk.tick(0, 2050, 2050);
    assertThat(desk.statuses(Side.BID))
        .containsExactly(OK, OK, OK, POSITION_LIMIT, POSITION_LIMIT, POSITION_LIMIT);
    assertThat(desk.ladder.bid(3)).isNaN();
    assertThat(desk.statuses(Side.ASK)).containsOnly(OK);

    // A working sale may fill, or may not: it takes room from the asks and gives none to the bids.
    desk.tick(30 * SECOND, 2050, 2050).dealer.quote(30 * SECOND, desk.ladder);
    double selling = -desk.dealer.working(SPOT);
    desk.dealer.setPosition(SPOT, 2000 + selling / 2);
    desk.dealer.quote(30 * SECOND, desk.ladder);
    assertThat(selling).isPositive();
    assertThat(desk.ladder.status(5, Side.ASK)).isEqualTo(POSITION_LIMIT);
    assertThat(desk.ladder.status(3, Side.BID)).isEqualTo(POSITION_LIMIT);
  }

  @Test
  void aFixedHorizonRunsThePolicysClock() {
    Model model = Models.gold().toBuilder().terminalPenalty("spot", 1e-3).build();
    Desk desk = new Desk(model);
    desk.dealer.setPosition(SPOT, 300);
    desk.dealer.setHorizonEnd(7200 * SECOND);
    assertThat(desk.tick(0, 2050, 2050).dealer.state().time()).isZero();

    desk.dealer.onPrice(7198 * SECOND, SPOT, 2050);
    desk.dealer.onPrice(7198 * SECOND, FUTURES, 2050);
    desk.dealer.quote(7198 * SECOND, desk.ladder);
    State late = model.flat().withPosition("spot", 300).withTime(3598 / 86_400.0);
    assertThat(desk.ladder.offset(0, Side.ASK))
        .isCloseTo(desk.policy.decide(late).quotes().get(0).askOffset(), within(1e-9));

    desk.tick(7201 * SECOND, 2050, 2050);
    assertThat(desk.statuses(Side.ASK)).containsOnly(Status.PAST_HORIZON);
    assertThat(desk.orders.status(FUTURES)).isEqualTo(Status.PAST_HORIZON);
  }

  @Test
  void ticksFillsLaddersAndOrdersAllocateNothing() {
    Desk desk =
        new Desk(
            Models.nestedGold(true).toBuilder()
                .terms("spot", OUNCE.withTickSize(0.01).withPositionLimit(4000))
                .terms("futures", OUNCE.withLotSize(100))
                .basisTerms("efp", new BasisTerms(20, 0.8))
                .build());
    double[] mids = new double[2];
    long[] time = {0};
    Runnable session =
        () -> {
          for (int step = 0; step < 2000; step++) {
            time[0] += SECOND / 10 * (1 + step % 17);
            mids[SPOT] = step % 500 == 7 ? Double.NaN : 2050 + step % 5 * 0.1;
            mids[FUTURES] = step % 300 > 280 ? 2100 : 2054 + step % 7 * 0.1;
            desk.tick(time[0], mids);
            desk.dealer.onHedgeFill(time[0], FUTURES, desk.orders.quantity(FUTURES));
            desk.dealer.onHedgeCancel(time[0], SPOT, desk.orders.quantity(SPOT));
            if (step % 100 == 0) {
              desk.dealer.onClientFill(time[0], SPOT, step % 200 == 0 ? 2000 : -2000);
            }
          }
        };
    assertThat(Allocation.bytes(session)).isZero();
    assertThat(desk.dealer.position(FUTURES)).isNotZero();
  }
}
