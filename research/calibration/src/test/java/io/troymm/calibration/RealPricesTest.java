package io.troymm.calibration;

import static io.troymm.calibration.Markets.NESTED;
import static io.troymm.calibration.Markets.miss;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.troymm.api.Progress;
import io.troymm.marketdata.BarStamp;
import io.troymm.marketdata.PriceFiles;
import io.troymm.marketdata.PriceSeries;
import io.troymm.marketdata.ReadOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Real gold prices, which may not be redistributed, against an independent fit with linear carry.
 */
class RealPricesTest {
  private static final Path DATA = Path.of(System.getProperty("troy.root", "."), "../shared/data");

  @BeforeEach
  void requireData() {
    assumeTrue(Files.isDirectory(DATA), "the real price files are not here");
  }

  private static PriceSeries read(String name) {
    return PriceFiles.read(DATA.resolve(name)).series();
  }

  private static void assertNear(
      Calibration fit, double kE, double sigmaE, double kD, double sigmaD) {
    Map.of(
            "efp_reversion",
            kE,
            "efp_volatility",
            sigmaE,
            "mean_reversion",
            kD,
            "mean_volatility",
            sigmaD)
        .forEach((name, value) -> assertThat(miss(fit, name, value)).as(name).isLessThan(1));
  }

  @Test
  void hourlyGoldMatchesTheIndependentFit() {
    PriceSeries prices =
        read("gold_2024_1h.csv").between(Instant.EPOCH, Instant.parse("2024-01-30T00:00:00Z"));
    Calibration fit = Calibrator.of(NESTED).accrual(Accrual.LINEAR).fit(prices);
    assertNear(fit, 5.8, 5.1, 1.15, 2.6);
    assertThat(fit.observationNoise()).isCloseTo(0.20, within(0.02));
  }

  @Test
  void theJanuaryRollAndTheDailyStepsAreFoundUnaided() {
    Calibration fit = Calibrator.of(NESTED).fit(read("gold_2024_1h.csv"));
    assertThat(fit.rolls()).hasSize(1);
    assertThat(fit.rolls().get(0).time()).isEqualTo("2024-01-30T09:00:00Z");
    assertThat(fit.rolls().get(0).jump()).isCloseTo(97, within(1.0));
    assertThat(fit.carry().accrual()).isEqualTo(Accrual.DAILY);
  }

  @Test
  @Tag("slow")
  void minuteGoldMatchesTheIndependentFit() {
    Calibration fit =
        Calibrator.of(NESTED)
            .accrual(Accrual.LINEAR)
            .spikeThreshold(15)
            .fit(read("gold_2026_1m.csv"));
    assertNear(fit, 7.2, 9.3, 0.21, 2.9);
    assertThat(fit.observationNoise()).isCloseTo(0.84, withinPercentage(2));
    assertThat(fit.rolls()).isEmpty();
    assertThat(fit.alternative(Markets.OU, Progress.NONE).aic()).isGreaterThan(fit.aic() + 20);
  }

  @Test
  @Tag("slow")
  void theRawLegsGiveTheFitOfTheAlignedFile() {
    PriceSeries joined =
        PriceFiles.join(
                DATA.resolve("raw/mt5_XAUUSD_1m_2026-02.csv"),
                ReadOptions.builder().zone(ZoneOffset.ofHours(2)).barStamp(BarStamp.START).build(),
                DATA.resolve("raw/topstepx_GC_1m_2026.csv"),
                ReadOptions.builder().barStamp(BarStamp.START).build())
            .series();
    PriceSeries aligned =
        read("gold_2026_1m.csv").between(joined.time(0), Instant.parse("2026-03-01T00:00:00Z"));
    assertThat(Calibrator.of(NESTED).fit(joined).estimates())
        .isEqualTo(Calibrator.of(NESTED).fit(aligned).estimates());
  }
}
