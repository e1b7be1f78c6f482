package io.troymm.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.cli.Run;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The claims of "Market Making in Spot Precious Metals" (arXiv:2404.15478), read off the report of
 * its gold model. The numbers are from independent programs in SciPy and C, and are met to half a
 * unit of their last digit, or within standard errors where they were simulated.
 */
class PaperClaimsTest {
  private static final int PATHS = 500;

  @TempDir static Path folder;
  private static Written gold;

  @BeforeAll
  static void report() throws IOException {
    gold = Written.report(folder, Run.GOLD, "--solver riccati --long-run 1e6s --paths " + PATHS);
  }

  @Test
  void futuresHedgingStartsBeforeSpotHedging() {
    String onset = "Position at which the dealer starts to sell ";
    assertThat(gold.value(onset + "futures")).isCloseTo(431, within(0.5));
    assertThat(gold.value(onset + "spot")).isCloseTo(824, within(0.5));
  }

  @Test
  void skewPutsAnOfferThroughMid() {
    assertThat(gold.at("Ladder", 2000, "ask 100 oz (bp)")).isCloseTo(-0.08, within(0.005));
    assertThat(gold.value("Position at which the best offer passes mid")).isBetween(1000.0, 2000.0);
  }

  @Test
  void aFuturesPositionMovesTheRestingSpotPositionToItsOpposite() {
    String rates = "Hedge rates, long 1,000 oz of futures";
    assertThat(gold.at(rates, -1000, "futures (oz/min)")).isZero();
    assertThat(gold.at(rates, 0, "futures (oz/min)")).isNegative();
  }

  @Test
  void aLargeTradeBecomesAnEfpPositionAtOnceAndIsUnwoundSlowly() {
    assertThat(gold.value("Time to shed half of the net position")).isLessThan(60);
    double lowest = gold.value("Lowest mean position in futures");
    assertThat(lowest).isLessThan(-400);
    assertThat(gold.at("Mean positions", 15, "futures (oz)")).isLessThan(lowest / 2);
  }

  @Test
  void inventoryStaysNearTheEfpDiagonal() {
    assertThat(gold.value("Standard deviation of the net position"))
        .isLessThan(gold.value("Standard deviation in spot") / 4);
  }

  @ParameterizedTest
  @CsvSource({"1e-3, 4.50", "1e-4, 1.59"})
  void directArbitrageNeedsALargerDeviationAtAHigherRiskAversion(String gamma, double deviation) {
    assertThat(gold.value("Deviation at which the zones part, γ = " + gamma))
        .isCloseTo(deviation, within(0.005));
  }

  @Test
  void aLowerRiskAversionTurnsTheSkewFromThePositionToTheDeviation() {
    String deviation = "Skew at a deviation of σ_E, γ = ";
    String position = "Skew at a position of 1,000 oz, γ = ";
    assertThat(gold.value(deviation + "1e-4")).isGreaterThan(gold.value(deviation + "1e-3"));
    assertThat(gold.value(position + "1e-4"))
        .isPositive()
        .isLessThan(gold.value(position + "1e-3"));
  }

  @ParameterizedTest
  @CsvSource({"0, 0.0982, 2.79", "1, 0.0967, 2.84", "4, 0.0828, 3.31"})
  void aMovingMeanGivesLessSkewAndALaterOnset(double ratio, double skew, double onset) {
    assertThat(gold.at("Skew at a deviation of σ_E", ratio, "top of book (bp)"))
        .isCloseTo(skew, within(0.00005));
    assertThat(gold.at("Deviation at which hedging starts", ratio, "buying spot (σ_E = 5 bp)"))
        .isCloseTo(onset, within(0.005));
  }

  @Test
  void aMovingMeanDelaysDirectArbitrage() {
    double[] onsets =
        gold.column("Deviation at which hedging starts", "direct arbitrage (σ_E = 5 bp)");
    assertThat(onsets).isSorted().doesNotHaveDuplicates();
    assertThat(onsets[0]).isEqualTo(gold.value("Deviation at which the zones part, γ = 3e-4"));
  }

  @Test
  void futuresTightenClientSpreads() throws IOException {
    String options = "--study hedge-access --paths 2 --set objective.risk_aversion=1e-3";
    Written averse = Written.report(folder, Run.GOLD, options);
    assertThat(averse.value("Spread for 100 oz with futures")).isCloseTo(0.655, within(0.0005));
    // The reference rounds this to 0.696. Five digits follow from the spot-only closed form,
    // A = √(γσ²/2M) with M = 1/η + Σ 2zλα₂.
    assertThat(averse.value("Spread for 100 oz without futures")).isCloseTo(0.69546, within(5e-6));
    assertThat(averse.value("Spread for 5,000 oz with futures")).isCloseTo(4.77, within(0.005));
    assertThat(averse.value("Spread for 5,000 oz without futures")).isCloseTo(7.61, within(0.005));
  }

  @Test
  void turnoverIsNearABillionADay() {
    String turnover = "Turnover with clients";
    assertThat(gold.value(turnover))
        .isCloseTo(29_094 * 24 * 2050 / 1e6, within(3 * gold.error(turnover)));
  }

  /** The reference's mean has an error of sd / √40,000, and its sd one of about sd / √80,000. */
  @ParameterizedTest
  @CsvSource({
    "1e-4, 11042, 15964, 36003, 249, 5249",
    "3e-4, 8803, 9944, 29094, 326, 6172",
    "1e-3, 6196, 5710, 20648, 535, 6063"
  })
  void profitRiskAndVolumeSharesAreTheReferences(
      double gamma, double mean, double sd, double client, double spot, double futures) {
    String profit = "Profit and risk under riccati";
    assertSampled(profit, gamma, "mean", "bp·oz in 1h", mean, sd / Math.sqrt(40_000));
    assertSampled(profit, gamma, "standard deviation", "bp·oz in 1h", sd, sd / Math.sqrt(80_000));
    double share = 100 * futures / (client + spot + futures);
    assertSampled("Volume shares under riccati", gamma, "hedges in futures", "%", share, 0);
  }

  /** Each of the reference's Sharpe ratios has an error of 1/√paths: 40,000 with, 6,000 without. */
  @ParameterizedTest
  @CsvSource({"1e-4, 5, 0.66", "3e-4, 13, 0.79", "1e-3, 25, 0.87"})
  void futuresRaiseTheSharpeRatioByLessThanThirtyPercent(
      String gamma, double rise, double without) {
    String finding = "Rise in the Sharpe ratio, γ = " + gamma;
    double referenceError = 100 * Math.sqrt(1 / 40_000.0 + 1 / 6000.0) / without;
    assertThat(gold.value(finding))
        .isCloseTo(rise, within(3 * Math.hypot(gold.error(finding), referenceError)))
        .isBetween(3 * gold.error(finding), 30 - 3 * gold.error(finding));
  }

  @Test
  void underTwoScaleFuturesDoRaiseTheSharpeRatioByThirtyPercent() throws IOException {
    String options = "--solver two-scale --study hedge-access --paths " + PATHS;
    Written nearOptimal = Written.report(folder, Run.GOLD, options);
    String rise = "Rise in the Sharpe ratio, γ = 3e-4";
    assertThat(nearOptimal.value(rise)).isGreaterThan(30 + 3 * nearOptimal.error(rise));
  }

  private static void assertSampled(
      String figure, double gamma, String series, String unit, double expected, double itsError) {
    double error = gold.at(figure, gamma, series + ", standard error (" + unit + ")");
    assertThat(gold.at(figure, gamma, series + " (" + unit + ")"))
        .as(series)
        .isCloseTo(expected, within(3 * Math.hypot(error, itsError)));
  }
}
