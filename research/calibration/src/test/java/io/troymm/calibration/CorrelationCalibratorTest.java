package io.troymm.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.troymm.calibration.FittedParameter.Status;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.DynamicsBuilder;
import io.troymm.marketdata.PriceSeries;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CorrelationCalibratorTest {
  private static final List<PriceSeries> PRICES = SyntheticBook.SYNCHRONOUS.draw(1);
  private static final Calibration GOLD = SyntheticBook.SYNCHRONOUS.fit(PRICES.get(0));
  private static final Calibration SILVER = SyntheticBook.SYNCHRONOUS.fit(PRICES.get(1));

  /**
   * These are 14 comparisons, with errors that come from as few as 30 blocks, so the tolerance is
   * wide. {@link CorrelationCoverageTest} has the sharp check.
   */
  @ParameterizedTest
  @EnumSource(SyntheticBook.class)
  void eachCorrelationIsFoundWhateverTheFeeds(SyntheticBook feeds) {
    List<FittedCorrelation> fit = feeds.calibrator(2).fit();

    assertThat(fit)
        .map(each -> each.first() + " " + each.second())
        .containsExactly(
            "gold_spot silver_spot",
            "gold_efp silver_efp",
            "gold_spot silver_efp",
            "silver_spot gold_efp");
    for (int pair = 0; pair < SyntheticBook.TRUTH.length; pair++) {
      FittedCorrelation found = fit.get(pair);
      assertThat(found.value())
          .isCloseTo(SyntheticBook.TRUTH[pair], within(4.5 * found.standardError()));
      double widest = feeds == SyntheticBook.HIDDEN_MEANS ? 0.5 : 0.12;
      assertThat(found.standardError()).isLessThan(pair == 0 ? 0.04 : widest);
      assertThat(found.isRepaired()).isFalse();
    }
  }

  /** Without this, the test above could pass on feeds that did no harm. */
  @Test
  void theSampleCorrelationOfFilledPricesIsFarTooLow() {
    List<PriceSeries> prices = SyntheticBook.FILLED_FORWARD.draw(2);
    double[] sums = new double[3];
    for (int row = 1; row < prices.get(0).size(); row++) {
      double x = Math.log(prices.get(0).spot(row) / prices.get(0).spot(row - 1));
      double y = Math.log(prices.get(1).spot(row) / prices.get(1).spot(row - 1));
      sums[0] += x * y;
      sums[1] += x * x;
      sums[2] += y * y;
    }
    assertThat(sums[0] / Math.sqrt(sums[1] * sums[2])).isLessThan(0.45);
  }

  /** With a lead and a lag, the variance is three times the textbook's (1 − ρ²)² / n. */
  @Test
  void theErrorOfSynchronousSpotsIsTheAsymptoticOne() {
    double expected = (1 - 0.75 * 0.75) * Math.sqrt(3.0 / PRICES.get(0).size());
    // A jackknife over 77 blocks has a relative error of 1 / √(2 × 76).
    assertThat(book(GOLD, SILVER).fit().get(0).standardError() / expected)
        .isCloseTo(1, within(3 * 0.081));
  }

  @Test
  void anUnderlyingWithNoDerivativeHasOnlyItsSpot() {
    Calibration spot = Calibrator.of(Markets.provider("brownian")).fit(PRICES.get(1));
    List<FittedCorrelation> fit = book(GOLD, spot).fit();

    assertThat(fit).map(FittedCorrelation::second).containsExactly("silver_spot", "gold_efp");
    assertThat(fit.get(0).value()).isCloseTo(0.75, within(3 * fit.get(0).standardError()));
  }

  @Test
  void aBasisMovesWithAnotherSpotOnlyThroughItsOwn() {
    Calibration tied =
        Calibrator.of(Markets.provider("ou")).hold("spot_efp_correlation", 0.4).fit(PRICES.get(0));
    List<FittedCorrelation> fit = book(tied, SILVER).fit();

    assertThat(fit.get(3).status()).isEqualTo(Status.HELD);
    assertThat(fit.get(3).value()).isCloseTo(0.4 * fit.get(0).value(), within(1e-12));
  }

  @Test
  void aBasisWithNoNoiseOfItsOwnHasNoCorrelation() {
    Calibration still =
        Calibrator.of(Markets.provider("ou")).hold("efp_volatility", 0.0).fit(PRICES.get(1));
    FittedCorrelation bases = book(GOLD, still).fit().get(1);

    assertThat(bases.status()).isEqualTo(Status.NOT_IDENTIFIED);
    assertThat(bases.value()).isZero();
    assertThat(bases.isRepaired()).isFalse();
  }

  @Test
  void aHeldValueThatTheOthersContradictMovesThem() {
    List<FittedCorrelation> fit = book(GOLD, SILVER).hold("silver_efp", "gold_spot", 0.9).fit();

    assertThat(fit)
        .filteredOn(each -> each.first().equals("silver_efp"))
        .map(FittedCorrelation::value)
        .containsExactly(0.9);
    assertThat(fit).filteredOn(FittedCorrelation::isRepaired).hasSize(2);
    DynamicsBuilder dynamics =
        Dynamics.builder()
            .include(GOLD.dynamics(), name -> "gold_" + name)
            .include(SILVER.dynamics(), name -> "silver_" + name);
    fit.forEach(each -> dynamics.correlation(each.first(), each.second(), each.value()));
    assertThat(dynamics.build().instruments()).hasSize(4);
  }

  @Test
  void whatHasNoAnswerIsRefused() {
    assertThatThrownBy(() -> book(GOLD, GOLD).fit()).hasMessageContaining("same prices");
    Calibration early = SyntheticBook.SYNCHRONOUS.fit(PRICES.get(0).slice(0, 500));
    Calibration late = SyntheticBook.SYNCHRONOUS.fit(PRICES.get(1).slice(600, 1100));
    assertThatThrownBy(() -> book(early, late).fit())
        .hasMessageContaining("0 moves at common times");
    assertThatThrownBy(() -> book(GOLD, SILVER).hold("gold_spot", "gold_efp", 0.1))
        .hasMessageContaining("two different underlyings");
    assertThatThrownBy(() -> book(GOLD, SILVER).hold("gold_spot", "silver_spt", 0.1))
        .hasMessageContaining("did you mean");
    assertThatThrownBy(
            () ->
                book(GOLD, SILVER)
                    .hold("gold_spot", "silver_spot", 0.9)
                    .hold("gold_spot", "silver_efp", 0.9)
                    .fit())
        .hasMessageContaining("cannot all be true");
  }

  private static CorrelationCalibrator book(Calibration gold, Calibration silver) {
    return CorrelationCalibrator.create()
        .add(gold, name -> "gold_" + name)
        .add(silver, name -> "silver_" + name);
  }
}
