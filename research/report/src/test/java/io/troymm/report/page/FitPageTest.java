package io.troymm.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.analysis.fit.BookFit;
import io.troymm.analysis.fit.PriceFit;
import io.troymm.analysis.underlying.Underlying;
import io.troymm.calibration.Calibration;
import io.troymm.calibration.Calibrator;
import io.troymm.config.Plugins;
import io.troymm.fixtures.PriceHistory;
import io.troymm.fixtures.pages.Pages;
import io.troymm.marketdata.PriceData;
import io.troymm.marketdata.PriceFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitPageTest {
  @Test
  void aFitShowsTheBasisOfEveryFittedRow(@TempDir Path folder) throws IOException {
    PriceData prices = PriceFiles.read(PriceHistory.write(folder.resolve("prices.csv")));
    Calibration fit = Calibrator.of(Plugins.discover().dynamics("ou")).fit(prices.series());
    PriceFit part = new PriceFit(prices, fit, Optional.empty(), Optional.empty());
    Underlying only =
        new Underlying("", Optional.empty(), "spot", Optional.of("futures"), Optional.of("efp"));
    String html = FitPage.html(new BookFit(Map.of(only, part), List.of()), Optional.empty());
    double[] basis =
        Pages.table(html, "Futures over spot, and carry").column("futures over spot (bp)");
    assertThat(basis).hasSize(fit.path().size());
    assertThat(basis[0]).isCloseTo(prices.series().basisBp(0), within(1e-9));
  }
}
