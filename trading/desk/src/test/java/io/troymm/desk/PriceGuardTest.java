package io.troymm.desk;

import static io.troymm.desk.Host.FUTURES;
import static io.troymm.desk.Host.SECOND;
import static io.troymm.desk.Host.SPOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.api.Side;
import io.troymm.dealer.Ladder;
import io.troymm.dealer.Status;
import io.troymm.solver.DeskSetting;
import io.troymm.solver.DeskTerms;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PriceGuardTest {
  private final Host host = Host.of(Host.gold());

  @Test
  void theFirstPriceWaitsToBeConfirmed() {
    Host fresh = new Host(Desk.builder(Host.solve(Host.gold())).quiet().open());
    fresh.spot = 2070;
    fresh.tick();
    assertThat(fresh.bidStatus()).isEqualTo(Status.UNCONFIRMED_PRICE);
    fresh.spot = 2050;
    assertThat(fresh.run(2.5).mid()).isCloseTo(2050, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.01, 0.99, 1.001, 10, 1e-9, 1e300, 0, -1, Double.NaN})
  void oneBadSpotTickWithdrawsTheQuotesAndLeavesNoTrace(double factor) {
    Host clean = Host.of(Host.gold());
    host.desk.onPrice(host.now + 1, SPOT, 2050 * factor);
    host.desk.quote(host.now + 1, host.ladder);
    assertThat(host.bidStatus()).isIn(Status.UNCONFIRMED_PRICE, Status.BAD_PRICE);
    host.tick();
    clean.tick();
    assertThat(host.ladder).hasToString(clean.ladder.toString());
  }

  @Test
  void oneBadFuturesTickIsNotConfirmedBySpotTicksAndBuildsNothing() {
    host.gap += 20;
    host.tick();
    host.hasFutures = false;
    host.run(8);
    assertThat(host.report(FUTURES).priceStatus()).isEqualTo(Status.UNCONFIRMED_PRICE);
    assertThat(host.mid()).isCloseTo(2050, within(0.01));
    assertThat(host.peakBasis).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.002, 1.05, 0.7})
  void aRealGapOfBothLegsIsAcceptedInSeconds(double factor) {
    host.spot *= factor;
    assertThat(host.run(1.5).bidStatus()).isEqualTo(Status.UNCONFIRMED_PRICE);
    assertThat(host.run(1).mid()).isCloseTo(host.spot, within(0.02));
    assertThat(host.report(FUTURES).priceStatus()).isEqualTo(Status.OK);
    assertThat(host.peakBasis).isZero();
  }

  @Test
  void aGapThatTheFuturesDoNotFollowTakesLonger() {
    host.spot *= 1.01;
    host.gap -= 100;
    assertThat(host.run(9).bidStatus()).isEqualTo(Status.UNCONFIRMED_PRICE);
    assertThat(host.run(2).bidStatus()).isEqualTo(Status.OK);
  }

  @Test
  void aBadTickCannotBeTheOneThatConfirmsAGap() {
    host.spot *= 1.05;
    host.run(2);
    host.desk.onPrice(host.now + SECOND, SPOT, host.spot * 1.02);
    host.desk.quote(host.now + SECOND, host.ladder);
    assertThat(host.bidStatus()).isEqualTo(Status.UNCONFIRMED_PRICE);
  }

  @Test
  void aSlippedDecimalPointIsRefusedUntilAPersonResumes() {
    host.spot *= 10;
    assertThat(host.run(600).bidStatus()).isEqualTo(Status.BAD_PRICE);
    host.desk.resume();
    assertThat(host.run(3).mid()).isCloseTo(20_500, within(0.1));
  }

  @Test
  void resumingAfterAMissingPriceLeavesTheGuardOnUnitsInForce() {
    host.desk.onPrice(host.now, SPOT, Double.NaN);
    host.desk.resume();
    host.spot *= 10;
    assertThat(host.run(60).bidStatus()).isEqualTo(Status.BAD_PRICE);
  }

  @ParameterizedTest
  @CsvSource({"10, 1, BAD_PRICE", "0.01, 1, BAD_PRICE", "1, 100, OK", "2.5, 2.5, OK"})
  void ofFirstPricesInDifferentUnitsTheNearerToTheModelIsBelieved(
      double spot, double futures, Status expected) {
    Host fresh = new Host(Desk.builder(Host.solve(Host.gold())).quiet().open());
    fresh.spot *= spot;
    fresh.gap = (futures / spot - 1) * 1e4;
    assertThat(fresh.run(60).bidStatus()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.01, 0", "5, 0.25, 0.01", "20, 1, 0.02", "5, 60, 0.02"})
  void theThresholdFollowsTheVolatility(double times, double seconds, double mostHeld) {
    Host fast = Host.of(DeskTerms.DEFAULT.with(DeskSetting.MAX_PRICE_AGE, 10 + 2 * seconds));
    fast.step = (long) (seconds * SECOND);
    Random random = new Random(1);
    int held = 0;
    for (int tick = 0; tick < 10_000; tick++) {
      fast.spot *= 1 + times * 0.014 * Math.sqrt(seconds / 86_400) * random.nextGaussian();
      fast.tick();
      held += fast.bidStatus().isLive() ? 0 : 1;
    }
    assertThat(held / 10_000.0).isLessThanOrEqualTo(mostHeld);
  }

  @Test
  void bidsAndAsksGiveTheirMidUnlessCrossedOrTooWide() {
    assertThat(quoteOn(2050.0, 2050.4).bid(0) + host.ladder.ask(0)).isCloseTo(4100.4, within(0.1));
    assertThat(quoteOn(2050.1, 2050).status(0, Side.BID)).isEqualTo(Status.BAD_PRICE);
    assertThat(quoteOn(2040, 2060).status(0, Side.BID)).isEqualTo(Status.BAD_PRICE);
  }

  @Test
  void anOldPriceIsNotUsedAndAQuietFeedGoesStale() {
    host.desk.onPrice(host.now - SECOND, SPOT, 2050);
    host.desk.quote(host.now, host.ladder);
    assertThat(host.bidStatus()).isEqualTo(Status.TIME_REVERSED);
    host.tick();
    host.desk.quote(host.now + 11 * SECOND, host.ladder);
    assertThat(host.bidStatus()).isEqualTo(Status.STALE_PRICE);
  }

  @ParameterizedTest
  @ValueSource(longs = {5 * SECOND, 60 * SECOND, 1_000_000_000 * SECOND, 5_000_000_000L * SECOND})
  void theDeskRecoversFromATimeFarAhead(long ahead) {
    host.desk.onPrice(host.now + ahead, SPOT, 2050);
    host.desk.onPrice(host.now + ahead, FUTURES, host.futures());
    host.run(6);
    assertThat(host.bidStatus()).isEqualTo(Status.OK);
    assertThat(host.report(FUTURES).priceStatus()).isEqualTo(Status.OK);
    assertThat(host.report(FUTURES).carry()).isCloseTo(Host.CARRY, within(0.1));
  }

  @Test
  void aQuoteFarFromTheMarketIsWithdrawnWhateverThePolicySays() {
    Host tight = Host.of(DeskTerms.DEFAULT.with(DeskSetting.MAX_OFFSET, 1));
    tight.desk.setPosition(SPOT, 3000);
    tight.desk.quote(tight.now, tight.ladder);
    assertThat(tight.bidStatus()).isEqualTo(Status.OUT_OF_RANGE);
    assertThat(tight.ladder.offset(0, Side.ASK)).isBetween(-1.0, 1.0);
  }

  private Ladder quoteOn(double bid, double ask) {
    host.desk.onPrice(++host.now, SPOT, bid, ask);
    host.desk.quote(host.now, host.ladder);
    return host.ladder;
  }
}
