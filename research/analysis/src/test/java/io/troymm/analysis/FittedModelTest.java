package io.troymm.analysis;

import static io.troymm.analysis.Examples.GOLD;
import static io.troymm.analysis.Examples.PLUGINS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import io.troymm.api.InvalidInputException;
import io.troymm.calibration.Calibration;
import io.troymm.calibration.Calibrator;
import io.troymm.calibration.SyntheticMarket;
import io.troymm.calibration.flow.FlowCalibration;
import io.troymm.calibration.flow.FlowFit;
import io.troymm.config.ModelFile;
import io.troymm.dynamics.Dynamics;
import io.troymm.fixtures.PriceHistory;
import io.troymm.intensity.KernelProvider;
import io.troymm.marketdata.PriceData;
import io.troymm.marketdata.PriceFiles;
import io.troymm.marketdata.QuoteLog;
import io.troymm.marketdata.ReadOptions;
import io.troymm.solver.Model;
import io.troymm.solver.Tier;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FittedModelTest {
  private static Calibration fit;

  @BeforeAll
  static void fitPrices(@TempDir Path folder) throws IOException {
    PriceData prices = PriceFiles.read(PriceHistory.write(folder.resolve("prices.csv")));
    fit = Calibrator.of(PLUGINS.dynamics("ou")).fit(prices.series());
  }

  @Test
  void aFitReplacesTheDynamicsAndKeepsTheRest() {
    String text =
        FittedModel.basedOn(GOLD.with("objective.risk_aversion=7e-4"), PLUGINS)
            .dynamics(fit, 2400.5)
            .toModelFile()
            .toText();
    Model model = ModelFile.parse(text, "fitted").model(PLUGINS);
    assertThat(model.dynamics().reversion(0, 0)).isEqualTo(fit.dynamics().reversion(0, 0));
    assertThat(model.referencePrice()).isEqualTo(2400.5);
    assertThat(model.riskAversion()).isEqualTo(7e-4);
    assertThat(model.tiers()).map(Tier::name).containsExactly("default");
    assertThat(text)
        .contains("standard error", "Fitted to 600 rows.")
        .doesNotContain("troy calibrate");
  }

  @Test
  void fittedTiersReplaceThoseOfTheBase() {
    QuoteLog.Tier banks = banks();
    KernelProvider kernel = PLUGINS.kernel("logistic");
    FlowFit flow = FlowCalibration.fit(banks.quotes(), kernel, Map.of());
    Model model =
        FittedModel.basedOn(GOLD, PLUGINS).tier(banks, kernel, flow).toModelFile().model(PLUGINS);
    assertThat(model.tiers()).map(Tier::name).containsExactly("banks");
    assertThat(model.flows().get(0).arrivalsPerDay())
        .isEqualTo(flow.rates().get(0).arrivalsPerDay());
  }

  @Test
  void oneFitCannotStandForABook() {
    FittedModel book = FittedModel.basedOn(book(), PLUGINS);
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> book.dynamics(fit, 2400))
        .withMessageStartingWith("base: is a book");
  }

  @Test
  void aBookTakesAFitOfEachUnderlyingAndFindsTheirCorrelation() {
    ModelFile base = book();
    Dynamics truth = base.model(PLUGINS).dynamics();
    List<SyntheticMarket> parts =
        Stream.of("gold_spot", "silver_spot")
            .map(spot -> SyntheticMarket.of(truth.restrictedTo(List.of(spot)), 100))
            .toList();
    List<Calibration> fits =
        SyntheticMarket.drawBook(
                truth, parts, Instant.EPOCH, Duration.ofDays(10), Duration.ofMinutes(15), 1)
            .stream()
            .map(Calibrator.of(PLUGINS.dynamics("ou"))::fit)
            .toList();
    FittedModel book =
        FittedModel.basedOn(base.without("correlation"), PLUGINS)
            .dynamics("silver", fits.get(1), 30);
    assertThatExceptionOfType(IllegalStateException.class)
        .isThrownBy(book::toModelFile)
        .withMessageContaining("gold");

    ModelFile file = book.dynamics("gold", fits.get(0), 2400).toModelFile();
    Model model = file.model(PLUGINS);
    assertThat(model.referencePrice()).isEqualTo(2400);
    assertThat(model.terms(2).referencePrice()).isEqualTo(30);
    assertThat(model.dynamics().reversion(1, 1)).isEqualTo(fits.get(1).dynamics().reversion(0, 0));
    assertThat(model.contract("silver_efp")).isPresent();
    assertThat((Double) file.get("correlation.gold_spot.silver_spot").orElseThrow())
        .isCloseTo(0.75, within(3 * 0.025));
  }

  @Test
  void aFaultInWhatWasFittedNamesItsKeyAndNoOption() {
    QuoteLog.Tier banks = banks();
    FlowFit logistic = FlowCalibration.fit(banks.quotes(), PLUGINS.kernel("logistic"), Map.of());
    FittedModel mixed =
        FittedModel.basedOn(GOLD, PLUGINS).tier(banks, PLUGINS.kernel("exponential"), logistic);
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(mixed::toModelFile)
        .withMessageStartingWith("flow.banks")
        .withMessageNotContaining("--set");
  }

  @Test
  void aReferencePriceIsPositive() {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> FittedModel.basedOn(GOLD, PLUGINS).dynamics(fit, Double.NaN))
        .withMessageStartingWith("reference price");
  }

  @Test
  void withNoFitThereIsNoFile() {
    assertThatExceptionOfType(IllegalStateException.class)
        .isThrownBy(FittedModel.basedOn(GOLD, PLUGINS)::toModelFile)
        .withMessageContaining("no fit");
  }

  private static QuoteLog.Tier banks() {
    return QuoteLog.read(Examples.path("client-flow.csv"), ReadOptions.builder().build())
        .tiers()
        .get(0);
  }

  /** The example's solver is not installed here. */
  private static ModelFile book() {
    return ModelFile.read(Examples.path("gold-silver.toml")).without("solver");
  }
}
