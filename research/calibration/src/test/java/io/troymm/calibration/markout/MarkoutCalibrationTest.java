package io.troymm.calibration.markout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.troymm.api.InvalidInputException;
import io.troymm.api.Progress;
import io.troymm.api.Side;
import io.troymm.calibration.markout.Markouts.Point;
import io.troymm.calibration.markout.Markouts.Value;
import io.troymm.marketdata.FillLog;
import io.troymm.marketdata.FillLog.Fill;
import io.troymm.marketdata.PriceSeries;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class MarkoutCalibrationTest {
  private final SimulatedLog log = new SimulatedLog();

  private static void assertNear(Value value, double truth) {
    assertThat(value.estimate()).isCloseTo(truth, within(3.5 * value.standardError()));
  }

  private static MarkoutFit fit(PriceSeries prices, FillLog.Tier... tiers) {
    return MarkoutCalibration.fit(List.of(tiers), prices, Optional.empty(), Progress.NONE);
  }

  @Test
  void theCurveFollowsTheRiseAndTheErrorIsThatOfARandomWalk() {
    log.volatility = 30;
    MarkoutFit fit = log.fit(1);
    Markouts informed = fit.tiers().get(0).bothSides();

    assertThat(fit.warnings()).isEmpty();
    assertThat(fit.horizon()).isEqualTo(Duration.ofMinutes(1));
    for (Point point : informed.curve()) {
      // The mean of 1 − exp(−u / 8) over a bar of 5 s.
      double lag = point.lag().toMillis() / 1e3;
      double risen = 1 - Math.exp(-lag / 8) * Math.sinh(2.5 / 8) / (2.5 / 8);
      assertNear(point.markout(), log.meanMarkout() * risen);
    }
    assertThat(informed.level().standardError())
        .isCloseTo(30 * Math.sqrt(65.0 / 86_400 / log.informed.size()), withinPercentage(15));
  }

  @Test
  void fillsWhoseTimesLostTheirSecondsKeepTheirWholeMarkout() {
    log.volatility = 5;
    log.riseSeconds = 15;
    PriceSeries prices = log.draw(3);
    long minute = Duration.ofMinutes(1).toNanos();
    List<FillLog.Fill> cut =
        log.informed.stream()
            .map(f -> new FillLog.Fill(f.epochNanos() / minute * minute, f.side(), f.size()))
            .toList();
    MarkoutFit fit = fit(prices, SimulatedLog.tier("informed", cut));

    assertNear(fit.tiers().get(0).bothSides().level(), log.meanMarkout());
    assertThat(fit.horizon()).isEqualTo(Duration.ofMinutes(2));
  }

  @Test
  void aTierThatHerdsWithAnInformedOneIsNotBlamedForItsMoves() {
    log.herding = 0.9;
    log.volatility = 50;
    PriceSeries prices = log.draw(2);
    FillLog.Tier followers = SimulatedLog.tier("followers", log.uninformed);

    Value together =
        fit(prices, followers, SimulatedLog.tier("a", log.informed))
            .tiers()
            .get(0)
            .bothSides()
            .level();
    Value alone = fit(prices, followers).tiers().get(0).bothSides().level();

    assertNear(together, 0);
    assertThat(alone.estimate()).isGreaterThan(4 * alone.standardError());
  }

  @Test
  void sidesThatDifferAreMeasuredApart() {
    log.askFactor = 0;
    log.volatility = 40;
    MarkoutFit fit = log.fit(3);
    MarkoutFit.Tier tier = fit.tiers().get(0);

    assertNear(Objects.requireNonNull(tier.bySide().get(Side.BID)).level(1000), 0.6);
    assertNear(Objects.requireNonNull(tier.bySide().get(Side.ASK)).level(1000), 0);
    assertThat(fit.warnings()).singleElement().asString().contains("informed: the sides differ");
  }

  @Test
  void aSlowMarkoutIsFlaggedAndFoundAtALongerHorizon() {
    log.riseSeconds = 60;
    log.volatility = 30;
    assertThat(log.fit(4).warnings())
        .singleElement()
        .asString()
        .contains("has not settled at 1m", "--markout-horizon 4m");

    log.horizon = Optional.of(Duration.ofMinutes(4));
    MarkoutFit longer = log.fit(4);
    assertThat(longer.warnings()).isEmpty();
    assertNear(longer.tiers().get(0).bothSides().level(), log.meanMarkout());
  }

  @Test
  void clocksThatDisagreeAreFound() {
    log.clockErrorSeconds = 20;
    assertThat(log.fit(5).warnings()).anyMatch(text -> text.contains("log's clock is late"));
    log.clockErrorSeconds = 2 * 3600;
    assertThat(log.fit(5).warnings()).anyMatch(text -> text.contains("--fills-shift=-2h"));
    log.clockErrorSeconds = -5.5 * 3600;
    assertThat(log.fit(5).warnings()).anyMatch(text -> text.contains("--fills-shift=330m"));
  }

  @Test
  void fillsInABreakAreCountedAndLeftOut() {
    log.hasBreaks = true;
    MarkoutFit fit = log.fit(6);
    double fills = log.informed.size() + log.uninformed.size();

    assertThat(fit.unpricedFills() / fills).isCloseTo(4 / 24.0, within(0.015));
    assertThat(fit.warnings()).anyMatch(text -> text.contains("in a break"));
  }

  @Test
  void sizesOfAnyValueAreGatheredIntoBands() {
    log.volatility = 30;
    PriceSeries prices = log.draw(7);
    var random = new SplittableRandom(7);
    List<Fill> odd = new ArrayList<>();
    for (Fill fill : log.informed) {
      odd.add(new Fill(fill.epochNanos(), fill.side(), fill.size() * random.nextDouble(0.9, 1.1)));
    }
    Markouts markouts = fit(prices, SimulatedLog.tier("odd", odd)).tiers().get(0).bothSides();

    assertThat(markouts.sizes()).hasSizeBetween(6, 8);
    assertNear(markouts.level(500), 0.36);
    assertThat(markouts.level(500).standardError()).isLessThan(0.05);
    assertThat(markouts.level(50_000).estimate()).isEqualTo(markouts.level(10_000).estimate());
    assertThat(markouts.level(50_000).standardError())
        .isGreaterThan(markouts.level(10_000).standardError());
  }

  @Test
  void tiersThatAlwaysTradeTogetherCannotBeToldApart() {
    PriceSeries prices = log.draw(8);
    MarkoutFit fit =
        fit(prices, SimulatedLog.tier("a", log.informed), SimulatedLog.tier("b", log.informed));
    assertThat(fit.tiers().get(0).bothSides().level().standardError()).isGreaterThan(100);
  }

  @Test
  void whatCannotBeMeasuredIsRefused() {
    PriceSeries prices = log.draw(9);
    FillLog.Tier tier = SimulatedLog.tier("a", log.informed);
    long[] times = LongStream.range(0, 50_000).map(k -> prices.epochNanos((int) k)).toArray();
    double[] still = new double[times.length];
    Arrays.fill(still, 2000);

    assertThatThrownBy(() -> fit(PriceSeries.of(times, still, still), tier))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("never moves");
    assertThatThrownBy(() -> fit(prices.slice(0, 200), tier)).hasMessageContaining("too few");
    assertThatThrownBy(
            () -> fit(prices, SimulatedLog.tier("old", List.of(new Fill(1, Side.BID, 1)))))
        .hasMessageContaining("no fill has prices around it");
    log.horizon = Optional.of(Duration.ofSeconds(2));
    assertThatThrownBy(() -> log.fit(9)).hasMessageContaining("at least 5s");
  }
}
