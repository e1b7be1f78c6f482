package io.troymm.calibration;

import static io.troymm.calibration.Markets.NESTED;
import static io.troymm.calibration.Markets.miss;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.troymm.api.Progress;
import io.troymm.carry.events.KnownRolls;
import io.troymm.carry.screening.GapSeries;
import io.troymm.carry.screening.Screening;
import io.troymm.marketdata.BarStamp;
import io.troymm.marketdata.PriceFiles;
import io.troymm.marketdata.PriceSeries;
import io.troymm.marketdata.ReadOptions;
import io.troymm.solver.ContractCalendar;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @ParameterizedTest
  @CsvSource({
    "gold_2024_1h.csv, '', GC, 2024-01-30T09:00:00Z",
    "gold_2026_1m.csv, '', GC, ''",
    "gold_2025_5m.csv, '', GC, 2025-07-30T07:35:00Z",
    "gold_silver_2026_5m.csv, gold_, GC, ''",
    "gold_silver_2026_5m.csv, silver_, SI, 2026-02-22T23:05:00Z"
  })
  void eachFileHasItsOwnRollsWithAndWithoutACalendar(
      String file, String metal, String contract, String rolls) {
    PriceSeries prices =
        PriceFiles.read(
                DATA.resolve(file),
                ReadOptions.builder().column(metal + "spot").build(),
                ReadOptions.builder().column(metal + "futures").build())
            .series();
    GapSeries gaps = new GapSeries(prices.size(), prices::epochNanos, prices::basisBp);
    for (KnownRolls known :
        List.of(KnownRolls.unknown(), KnownRolls.calendar(ContractCalendar.of(contract)))) {
      assertThat(
              Screening.of(gaps, known).rolls().stream()
                  .map(roll -> prices.time(roll.row()).toString())
                  .collect(Collectors.joining(" ")))
          .isEqualTo(rolls);
    }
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
