package io.troymm.calibration;

import static io.troymm.calibration.Markets.NESTED;
import static io.troymm.calibration.Markets.OU;
import static io.troymm.calibration.Markets.draw;
import static io.troymm.calibration.Markets.estimate;
import static io.troymm.calibration.Markets.miss;
import static io.troymm.calibration.Markets.plus;
import static org.assertj.core.api.Assertions.assertThat;

import io.troymm.api.Progress;
import io.troymm.marketdata.PriceSeries;
import org.junit.jupiter.api.Test;

/** Fits to prices that the dynamics do not describe. */
class DislocatedFitTest {
  @Test
  void aBlowOutStaysInTheFitAndTheFitWithoutItRecoversTheDynamics() {
    PriceSeries calm = draw(Markets.ou().noise(0.3), 30, 30, 1);
    PriceSeries prices = plus(calm, row -> Math.max(0, 110 - 15 * Math.abs(row - 700)));

    Calibration fit = Calibrator.of(OU).fit(prices);
    Calibration without = fit.withoutDislocations(Progress.NONE).orElseThrow();

    assertThat(fit.rows()).isEqualTo(prices.size());
    assertThat(fit.dislocations()).hasSize(1);
    assertThat(estimate(fit, "efp_volatility").value()).isGreaterThan(10);
    assertThat(miss(without, "efp_volatility", 5)).isLessThan(3);
    assertThat(miss(without, "efp_reversion", 8)).isLessThan(3);
    assertThat(without.withoutDislocations(Progress.NONE)).isEmpty();
    assertThat(Calibrator.of(OU).fit(calm).withoutDislocations(Progress.NONE)).isEmpty();
  }

  @Test
  void aBasisThatIsSlowerOrCalmerThanItsMeanIsWarnedOf() {
    PriceSeries prices = draw(Markets.nested().noise(0.3), 30, 60, 1);
    Calibrator calibrator = Calibrator.of(NESTED);
    assertThat(calibrator.fit(prices).warnings()).noneMatch(text -> text.contains("swapped"));

    calibrator.hold("efp_reversion", 0.3).hold("mean_reversion", 8.0);
    assertThat(calibrator.fit(prices).warnings()).anyMatch(text -> text.contains("swapped"));

    PriceSeries jumped = plus(prices, row -> Math.max(0, 200 - 5 * Math.abs(row - 400)));
    assertThat(Calibrator.of(NESTED).fit(jumped).warnings())
        .anyMatch(text -> text.contains("swapped"));
  }

  /** One vendor scales the old contracts to remove each roll, and another shifts them. */
  @Test
  void backAdjustedFuturesAreNamedFirst() {
    PriceSeries scaled = draw(Markets.ou().carry(Accrual.LINEAR, 500, -1.3), 360, 1440, 1);
    PriceSeries plain = draw(Markets.ou().carry(Accrual.LINEAR, 70, -1.3), 40, 120, 1);
    PriceSeries shifted = plus(plain, row -> 1e4 * 250 / plain.spot(row));

    assertThat(Calibrator.of(OU).fit(scaled).warnings().get(0)).contains("back-adjusted");
    assertThat(Calibrator.of(OU).fit(shifted).warnings().get(0)).contains("back-adjusted");
    assertThat(Calibrator.of(OU).fit(plain).warnings()).noneMatch(text -> text.contains("adjust"));
  }

  @Test
  void aWideGapIsBackAdjustedOnlyIfItIsTooSlowToRunOff() {
    PriceSeries slow = draw(Markets.ou().carry(Accrual.LINEAR, 400, -1.3), 60, 240, 1);
    PriceSeries steep = draw(Markets.ou().carry(Accrual.LINEAR, 400, -4), 60, 240, 1);

    assertThat(Calibrator.of(OU).fit(slow).warnings().get(0)).contains("back-adjusted");
    assertThat(Calibrator.of(OU).fit(steep).warnings()).noneMatch(text -> text.contains("adjust"));
  }
}
