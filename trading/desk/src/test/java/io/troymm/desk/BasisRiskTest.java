package io.troymm.desk;

import static io.troymm.desk.Host.FUTURES;
import static io.troymm.desk.Host.SPOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.api.Side;
import io.troymm.dealer.Ladder;
import io.troymm.dealer.Status;
import io.troymm.fixtures.Models;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.DeskSetting;
import io.troymm.solver.DeskTerms;
import io.troymm.solver.Model;
import io.troymm.solver.ModelBuilder;
import io.troymm.solver.Solver;
import io.troymm.solver.Tier;
import io.troymm.solver.riccati.RiccatiSolver;
import io.troymm.solver.twoscale.TwoScaleSolver;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BasisRiskTest {
  @ParameterizedTest
  @CsvSource({"300, 0.25", "300, 60", "300, 3600", "300, 21600", "-300, 3600"})
  void aBlowOutLeavesASmallBasisPositionAndNoOutrightRisk(double size, double seconds) {
    for (Model model : List.of(Host.gold(), Host.withLots(Models.nestedGold(true)))) {
      for (Solver solver : List.of(new RiccatiSolver(), new TwoScaleSolver())) {
        Host host = new Host(Desk.builder(new Strategy(model, solver.solve(model))).quiet().open());
        host.step = Host.SECOND;
        host.run(600);
        for (int second = 1; second < seconds + 600; second++) {
          host.gap = Host.CARRY + size * Math.min(1, second / seconds);
          host.tick();
        }
        assertThat(host.peakBasis).isLessThanOrEqualTo(15_000);
        assertThat(host.peakNet).isLessThan(1000);
        assertThat(host.report(FUTURES).priceStatus()).isEqualTo(Status.BASIS_OUT_OF_BAND);
      }
    }
  }

  @Test
  void aMissedRollIsNeverGuessedAndAnAnnouncedOneIsNoProfit() {
    Host host = Host.of(Host.gold());
    host.desk.setPosition(SPOT, -3000);
    host.desk.setPosition(FUTURES, 3000);
    host.answers[SPOT] = host.answers[FUTURES] = false;
    host.gap += 97;
    host.step = 5 * Host.SECOND;
    host.run(7 * 86_400);
    assertThat(host.report(FUTURES).priceStatus()).isEqualTo(Status.BASIS_OUT_OF_BAND);
    assertThat(host.bidStatus()).isEqualTo(Status.OK);
    assertThat(host.desk.report().pnl()).isCloseTo(3000 * 2050 * 97e-4, within(1e-3));

    host.desk.onRoll(FUTURES);
    host.run(15);
    assertThat(host.report(FUTURES).priceStatus()).isEqualTo(Status.OK);
    assertThat(host.report(FUTURES).carry()).isCloseTo(Host.CARRY + 97, within(0.5));
    assertThat(host.desk.report().pnl()).isCloseTo(0, within(0.01 * 3000 * 2050 * 97e-4));
    assertThat(host.desk.report().mode()).isEqualTo(DeskMode.TRADING);
  }

  @ParameterizedTest
  @CsvSource({"true, true", "true, false", "false, true", "false, false"})
  void anAnnouncedRollBuildsNothing(boolean isKnown, boolean isTracked) {
    Host host = Host.of(DeskTerms.DEFAULT.withCarryTracking(isTracked));
    host.desk.setCarry(FUTURES, Host.CARRY);
    host.run(20);
    if (isKnown) {
      host.desk.onRoll(FUTURES, 20);
    } else {
      host.desk.onRoll(FUTURES);
    }
    host.gap += 20;
    host.run(600);
    assertThat(host.report(FUTURES).priceStatus()).isEqualTo(Status.OK);
    assertThat(host.report(FUTURES).carry()).isCloseTo(Host.CARRY + 20, within(0.01));
    assertThat(host.peakBasis).isZero();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRollDuringABlowOutErasesNeitherItNorTheLoss(boolean isKnown) {
    Host host = Host.of(Host.gold());
    host.desk.halt("the position is held");
    host.desk.setPosition(SPOT, 3000);
    host.desk.setPosition(FUTURES, -3000);
    host.gap += 300;
    double loss = host.run(60).desk.report().pnl();

    if (isKnown) {
      host.desk.onRoll(FUTURES, 90);
    } else {
      host.desk.onRoll(FUTURES);
    }
    host.gap += 90;

    assertThat(loss).isCloseTo(-3000 * 2050 * 300e-4, within(1e-3));
    assertThat(host.run(60).desk.report().pnl()).isCloseTo(loss, within(1e-3));
    assertThat(host.report(FUTURES).priceStatus()).isEqualTo(Status.BASIS_OUT_OF_BAND);
    host.gap -= 300;
    assertThat(host.run(60).desk.report().pnl()).isCloseTo(0, within(1e-3));
    assertThat(host.report(FUTURES).priceStatus()).isEqualTo(Status.OK);
    assertThat(host.report(FUTURES).carry()).isCloseTo(Host.CARRY + 90, within(0.1));
  }

  @Test
  void aCarryThatIsGivenWithARollIsThatOfTheNewContract() {
    Host host = Host.of(Host.gold());
    host.desk.onRoll(FUTURES);
    host.desk.setCarry(FUTURES, Host.CARRY + 90);
    host.gap += 90;

    assertThat(host.run(60).report(FUTURES).carry()).isCloseTo(Host.CARRY + 90, within(0.1));
  }

  @Test
  void pricesThatStandStillAfterAGapOfBothLegsAreNotStale() {
    Host host = Host.of(Host.gold());
    host.spot *= 1.02;

    assertThat(host.run(60).report(FUTURES).priceStatus()).isEqualTo(Status.OK);
  }

  @Test
  void aMissedRollWithinTheBandIsPutRightByALateAnnouncement() {
    Host host = Host.keen(Host.gold());
    host.gap += 22;
    assertThat(host.run(3600).peakBasis).isGreaterThan(10_000);

    double pnl = host.desk.report().pnl();

    host.desk.onRoll(FUTURES);
    assertThat(host.run(5).desk.report().pnl()).as("nothing was held").isCloseTo(pnl, within(1.0));
    host.run(600);

    assertThat(host.report(FUTURES).carry()).isCloseTo(Host.CARRY + 22, within(1.0));
    assertThat(host.desk.report().state().toVector()[2]).as("the basis").isCloseTo(0, within(1.0));
  }

  @Test
  void aSpotFeedThatSticksWhileFuturesTickAwayIsStale() {
    Host host = Host.keen(Host.gold());
    for (int tick = 0; tick < 100; tick++) {
      host.spot += tick % 2 == 0 ? 0.01 : -0.01;
      host.tick();
    }
    for (int tick = 0; tick < 7200; tick++) {
      host.gap -= 100.0 / 7200;
      host.tick();
    }
    assertThat(host.bidStatus()).isEqualTo(Status.STALE_PRICE);
    assertThat(host.peakBasis).isLessThan(4000);

    host.spot *= 0.99;
    host.gap = Host.CARRY;
    assertThat(host.run(5).mid()).isCloseTo(host.spot, within(0.5));
  }

  /** As for an NDF while its onshore market is closed. */
  @Test
  void aDerivativeThatClientsTradeGoesOnWithoutItsUnderlying() {
    Tier tier = Models.goldTier("default", "futures", FillKernel.exponential(3));
    Host host = Host.keen(Host.gold().toBuilder().tier(tier).build());
    host.hasSpot = false;
    host.run(15);
    host.answers[FUTURES] = false;
    host.desk.setPosition(SPOT, 3000);
    host.spot *= 0.99;

    assertThat(host.run(1).bidStatus()).isEqualTo(Status.UNCONFIRMED_PRICE);
    assertThat(host.run(2).mid()).isCloseTo(host.futures(), within(1.0));
    assertThat(host.desk.report().pnl()).isCloseTo(-3000 * 20.5, within(1e-3));
    host.answers[FUTURES] = true;
    host.run(600);
    assertThat(host.orders.status(SPOT)).isEqualTo(Status.STALE_PRICE);
    assertThat(host.desk.position(SPOT)).isEqualTo(3000);
    assertThat(host.net()).isCloseTo(0, within(500.0));
    host.hasSpot = true;
    assertThat(host.run(1).report(SPOT).priceStatus()).isEqualTo(Status.OK);
    assertThat(host.bidStatus()).isEqualTo(Status.OK);
  }

  @Test
  void carryThatAccruesIsNotTraded() {
    double[] peaks = new double[2];
    for (int tracked = 0; tracked < 2; tracked++) {
      DeskTerms terms = DeskTerms.DEFAULT.withCarryTracking(tracked == 1);
      Host host = Host.keen(Host.gold().toBuilder().desk(terms).build());
      host.desk.setCarry(FUTURES, Host.CARRY);
      host.step = 5 * Host.SECOND;
      for (int tick = 0; tick < 10 * 17_280; tick++) {
        host.gap -= 1.2 / 17_280;
        host.tick();
      }
      peaks[tracked] = host.peakBasis;
    }
    assertThat(peaks[0]).isGreaterThan(5000);
    assertThat(peaks[1]).isLessThan(1000);
  }

  @Test
  void withNoFuturesTheDeskQuotesAndHedgesItsNetPositionInSpot() {
    Host host = Host.of(Host.gold());
    host.hasFutures = false;
    host.run(11);
    host.desk.setPosition(FUTURES, 6000);
    host.tick();
    assertThat(host.orders.status(FUTURES)).isEqualTo(Status.STALE_PRICE);
    assertThat(host.mid()).as("the skew of a long position").isLessThan(2049.8);
    host.run(600);
    assertThat(host.desk.position(FUTURES)).isEqualTo(6000);
    assertThat(host.net()).isBetween(0.0, 1000.0);
    assertThat(host.bidStatus()).isEqualTo(Status.OK);
  }

  @Test
  void aFuturesFeedThatRepeatsOnePriceIsStale() {
    Host host = Host.keen(Host.gold());
    host.hasFutures = false;
    double frozen = host.futures();
    for (int tick = 0; tick < 2000; tick++) {
      host.spot += 0.002;
      host.desk.onPrice(host.now + host.step, FUTURES, frozen);
      host.tick();
    }
    assertThat(host.report(FUTURES).priceStatus()).isEqualTo(Status.STALE_PRICE);
    assertThat(host.peakBasis).isLessThan(4000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"spot", "futures", "basis", "rejected spot", "rejected futures"})
  void aLegThatCannotTradeBuildsNoOutrightRisk(String cause) {
    Model gold = Host.gold();
    ModelBuilder model = gold.toBuilder();
    if (cause.equals("basis")) {
      model.desk(DeskTerms.DEFAULT.with(DeskSetting.BASIS_LIMIT, 2000));
    } else if (!cause.startsWith("rejected")) {
      model.terms(cause, gold.terms(gold.layout().positionIndex(cause)).withPositionLimit(2000));
    }
    for (Host host : List.of(Host.of(model.build()), Host.keen(model.build()))) {
      host.rejects[SPOT] = cause.equals("rejected spot");
      host.rejects[FUTURES] = cause.equals("rejected futures");
      host.gap += 25;
      host.run(1800);
      assertThat(host.peakNet).isLessThanOrEqualTo(500);
      if (!cause.startsWith("rejected")) {
        assertThat(host.peakBasis).isBetween(1500.0, 2500.0);
      }
      assertThat(host.ladder.ask(0)).as("no skew towards the basis").isBetween(2050.0, 2050.2);
    }
  }

  @Test
  void oneMetalsBadPricesLeaveTheOthersOfABookQuoted() {
    Desk desk = Desk.builder(Host.solve(Models.book(2, 0.7))).quiet().open();
    Ladder ladder = desk.newLadder();
    for (int second = 0; second < 10; second++) {
      for (int i = 0; i < 4; i++) {
        desk.onPrice(Host.START + second * Host.SECOND, i, second == 9 && i == 0 ? 2100 : 2050);
      }
    }
    desk.quote(Host.START + 9 * Host.SECOND, ladder);
    assertThat(ladder.status(0, Side.BID)).isEqualTo(Status.UNCONFIRMED_PRICE);
    assertThat(ladder.price("tier1", Side.BID, 100)).isCloseTo(2050, within(0.2));
  }
}
