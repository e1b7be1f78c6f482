package io.troymm.calibration.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.troymm.calibration.flow.FlowFit.KernelEstimate;
import io.troymm.intensity.FillKernel;
import io.troymm.intensity.KernelProvider;
import io.troymm.marketdata.QuoteLog.Shown;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.random.RandomDataGenerator;
import org.junit.jupiter.api.Test;

class KernelBySizeTest {
  private static final KernelProvider LOGISTIC = FlowCalibrationTest.installed("logistic");
  private static final KernelProvider EXPONENTIAL = FlowCalibrationTest.installed("exponential");
  private static final double[] SIZES = {100, 500, 5000};
  private static final double[] RATES = {1600, 1000, 200};

  /** Fills come so many at a time. */
  private static List<Shown> log(long seed, int burst, double... betas) {
    var random = new RandomDataGenerator(seed);
    List<Shown> quotes = new ArrayList<>();
    for (int i = 0; i < 90; i++) {
      int z = i % SIZES.length;
      double offset = random.nextUniform(-0.4, 1);
      double mean = RATES[z] * FillKernel.logistic(-0.8, betas[z]).probability(offset) * 0.3;
      quotes.add(quote(SIZES[z], offset, 0.3, (long) burst * random.nextPoisson(mean / burst)));
    }
    return quotes;
  }

  private static Shown quote(double size, double offset, double days, long fills) {
    return new Shown(Optional.empty(), size, offset, days, fills);
  }

  private static boolean callsForSizes(List<Shown> quotes) {
    return FlowCalibration.fit(quotes, LOGISTIC, Map.of()).warnings().stream()
        .anyMatch(warning -> warning.contains("--kernel-by-size"));
  }

  @Test
  void eachSizeHasItsClosedFormAndARareOneBorrows() {
    List<Shown> quotes =
        List.of(
            quote(1, 0, 1, 400),
            quote(1, 0.5, 1, 100),
            quote(5, 0, 1, 90),
            quote(5, 1, 1, 30),
            quote(20, 0, 1, 3));
    FlowFit fit = FlowCalibration.fit(quotes, EXPONENTIAL, Map.of(), Set.of("decay"));

    assertThat(fit.estimates()).extracting(e -> e.size().orElseThrow()).containsExactly(1.0, 5.0);
    assertThat(fit.estimates().get(0).estimate()).isCloseTo(Math.log(4) / 0.5, within(1e-3));
    assertThat(fit.estimates().get(1).estimate()).isCloseTo(Math.log(3), within(1e-3));
    assertThat(fit.estimates().get(1).standardError().orElseThrow())
        .isCloseTo(Math.sqrt(1.0 / 90 + 1.0 / 30), within(1e-3));
    assertThat(fit.kernels().get(2).toMap()).isEqualTo(fit.kernels().get(1).toMap());
    assertThat(fit.warnings()).anyMatch(text -> text.contains("takes the kernel of size 5"));
  }

  @Test
  void theIntervalsHoldEachSizesSlope() {
    double[] betas = {5, 4, 2.5};
    int logs = 200;
    int held = 0;
    for (int seed = 0; seed < logs; seed++) {
      FlowFit fit = FlowCalibration.fit(log(seed, 1, betas), LOGISTIC, Map.of(), Set.of("beta"));
      for (int z = 0; z < betas.length; z++) {
        KernelEstimate beta = fit.estimates().get(1 + z);
        double errors = Math.abs(beta.estimate() - betas[z]) / beta.standardError().orElseThrow();
        held += errors <= 1.96 ? 1 : 0;
      }
    }
    System.out.println("intervals that hold a size's slope: " + held + " of 600");
    assertThat(held / (3.0 * logs)).isCloseTo(0.95, within(3 * Math.sqrt(0.95 * 0.05 / logs)));
  }

  @Test
  void theDataCallForItOnlyIfTheSizesDiffer() {
    assertThat(FlowCalibration.fit(log(1, 1, 5, 4, 2.5), LOGISTIC, Map.of()).warnings())
        .anyMatch(text -> text.endsWith("--kernel-by-size beta"));
    for (int burst : new int[] {1, 5}) {
      assertThat(IntStream.range(0, 100).filter(seed -> callsForSizes(log(seed, burst, 5, 5, 5))))
          .hasSizeLessThan(3);
    }
  }

  @Test
  void onlyAnEstimatedParameterCanDependOnTheSize() {
    List<Shown> quotes = log(1, 1, 5, 5, 5);
    assertThatThrownBy(() -> FlowCalibration.fit(quotes, LOGISTIC, Map.of(), Set.of("betta")))
        .hasMessageContaining("beta");
    assertThatThrownBy(
            () -> FlowCalibration.fit(quotes, LOGISTIC, Map.of("beta", 5.0), Set.of("beta")))
        .hasMessageContaining("estimated parameter");
  }
}
