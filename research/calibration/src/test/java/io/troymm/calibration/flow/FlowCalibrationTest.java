package io.troymm.calibration.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.troymm.api.InvalidInputException;
import io.troymm.api.Side;
import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Parameters;
import io.troymm.api.plugin.Range;
import io.troymm.calibration.flow.FlowFit.KernelEstimate;
import io.troymm.calibration.flow.FlowFit.Rate;
import io.troymm.intensity.FillKernel;
import io.troymm.intensity.KernelProvider;
import io.troymm.marketdata.QuoteLog.Shown;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.hipparchus.distribution.discrete.PoissonDistribution;
import org.hipparchus.random.RandomDataGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlowCalibrationTest {
  private static final KernelProvider LOGISTIC = installed("logistic");
  private static final KernelProvider EXPONENTIAL = installed("exponential");
  private static final FillKernel GOLD = FillKernel.logistic(-0.8, 5);
  private static final double[] SIZES = {100, 500, 5000};
  private static final double[] RATES = {1600, 1000, 80};

  private record Custom(List<Parameter> parameters, Function<Parameters, FillKernel> factory)
      implements KernelProvider {
    @Override
    public String id() {
      return "custom";
    }

    @Override
    public String description() {
      return "a test's kernel";
    }

    @Override
    public FillKernel create(Parameters values) {
      return factory.apply(values);
    }
  }

  static KernelProvider installed(String id) {
    return ServiceLoader.load(KernelProvider.class).stream()
        .map(ServiceLoader.Provider::get)
        .filter(provider -> provider.id().equals(id))
        .findAny()
        .orElseThrow();
  }

  /** Five days of quotes on each side, at offsets drawn evenly from a range. */
  private static List<Shown> log(
      FillKernel kernel, double from, double to, double askFactor, long seed) {
    var random = new RandomDataGenerator(seed);
    List<Shown> quotes = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      for (int z = 0; z < SIZES.length; z++) {
        Side side = i % 2 == 0 ? Side.BID : Side.ASK;
        double offset = random.nextUniform(from, to);
        double mean =
            RATES[z] * (side == Side.ASK ? askFactor : 1) * kernel.probability(offset) * 0.1;
        quotes.add(new Shown(Optional.of(side), SIZES[z], offset, 0.1, random.nextPoisson(mean)));
      }
    }
    return quotes;
  }

  private static Shown quote(double size, double offset, double days, long fills) {
    return new Shown(Optional.empty(), size, offset, days, fills);
  }

  private static FlowFit fit(List<Shown> quotes, KernelProvider provider) {
    return FlowCalibration.fit(quotes, provider, Map.of());
  }

  private static double errors(KernelEstimate estimate, double truth) {
    return Math.abs(estimate.estimate() - truth) / estimate.standardError().orElseThrow();
  }

  private static double errors(Rate rate, double truth) {
    return Math.abs(rate.arrivalsPerDay() - truth) / rate.standardError().orElseThrow();
  }

  @Test
  void twoOffsetsGiveTheClosedForm() {
    FlowFit fit = fit(List.of(quote(100, 0, 2, 400), quote(100, 0.5, 4, 100)), EXPONENTIAL);

    KernelEstimate decay = fit.estimates().get(0);
    double error = Math.sqrt(1.0 / 400 + 1.0 / 100) / 0.5;
    assertThat(decay.estimate()).isCloseTo(Math.log(200.0 / 25) / 0.5, within(1e-3 * error));
    assertThat(decay.standardError().orElseThrow()).isCloseTo(error, withinPercentage(0.1));
    assertThat(fit.rates().get(0).arrivalsPerDay()).isCloseTo(200, within(0.01));
    assertThat(fit.rates().get(0).standardError().orElseThrow())
        .isCloseTo(Math.sqrt(400) / 2, withinPercentage(0.1));
    assertThat(fit.goodness().pValue()).isEmpty();
  }

  @Test
  void likelihoodIsThatOfPoissonCounts() {
    List<Shown> quotes = log(GOLD, -0.4, 1, 1, 1);
    FlowFit fit = fit(quotes, LOGISTIC);

    FillKernel kernel = LOGISTIC.create(fit.kernel());
    double direct = 0;
    for (Shown quote : quotes) {
      double rate = fit.rates().get(Arrays.binarySearch(SIZES, quote.size())).arrivalsPerDay();
      direct +=
          new PoissonDistribution(rate * kernel.probability(quote.offset()) * quote.days())
              .logProbability((int) quote.fills());
    }
    assertThat(fit.logLikelihood()).isCloseTo(direct, within(1e-7));
    assertThat(fit.warnings()).isEmpty();
  }

  @Test
  void intervalsCoverAndTheTestRejectsAtTheirStatedRates() {
    int runs = 400;
    int[] hits = new int[6];
    for (int seed = 0; seed < runs; seed++) {
      FlowFit fit = fit(log(GOLD, -0.4, 1, 1, seed), LOGISTIC);
      hits[0] += errors(fit.estimates().get(0), -0.8) < 1.96 ? 1 : 0;
      hits[1] += errors(fit.estimates().get(1), 5) < 1.96 ? 1 : 0;
      for (int z = 0; z < SIZES.length; z++) {
        hits[2 + z] += errors(fit.rates().get(z), RATES[z]) < 1.96 ? 1 : 0;
      }
      hits[5] += fit.goodness().pValue().orElseThrow() > 0.05 ? 1 : 0;
    }
    for (int hit : hits) {
      assertThat((double) hit / runs).isCloseTo(0.95, within(3 * Math.sqrt(0.95 * 0.05 / runs)));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.2, 10, 300})
  void findsAKernelFarFromItsTypicalValues(double width) {
    FlowFit fit =
        fit(log(FillKernel.logistic(-2, 5 / width), -0.2 * width, 1.2 * width, 1, 2), LOGISTIC);

    assertThat(errors(fit.estimates().get(0), -2)).isLessThan(4);
    assertThat(errors(fit.estimates().get(1), 5 / width)).isLessThan(4);
    assertThat(fit.warnings()).isEmpty();
  }

  @Test
  void wrongKernelFailsTheTestAndLosesOnAic() {
    List<Shown> quotes = log(GOLD, -0.4, 1, 1, 3);
    FlowFit wrong = fit(quotes, EXPONENTIAL);

    assertThat(wrong.warnings()).singleElement().asString().contains("do not follow the fit");
    assertThat(wrong.aic()).isGreaterThan(fit(quotes, LOGISTIC).aic() + 100);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void logisticSeenOnlyInItsTailSaysThatRatesAreUnknown(long seed) {
    FlowFit fit = fit(log(FillKernel.exponential(3), 0.3, 1, 1, seed), LOGISTIC);

    assertThat(fit.warnings()).anyMatch(warning -> warning.contains("rates are not identified"));
    FillKernel kernel = LOGISTIC.create(fit.kernel());
    assertThat(fit.rates().get(0).arrivalsPerDay() * kernel.probability(0.5))
        .isCloseTo(RATES[0] * Math.exp(-1.5), withinPercentage(4 * 100 / Math.sqrt(2000)));
  }

  @Test
  void scaleInsideTheKernelIsNotIdentifiedButItsDecayIs() {
    Parameter scale = Parameter.number("scale", "", Range.POSITIVE, "");
    Parameter decay = Parameter.number("decay", "1/bp", Range.POSITIVE, "");
    var provider =
        new Custom(
            List.of(scale, decay), v -> d -> v.number(scale) * Math.exp(-v.number(decay) * d));

    FlowFit fit = fit(log(FillKernel.exponential(3), 0, 1, 1, 4), provider);

    assertThat(fit.estimates().get(0).standardError()).isEmpty();
    assertThat(errors(fit.estimates().get(1), 3)).isLessThan(4);
    assertThat(fit.rates()).allMatch(rate -> rate.standardError().isEmpty());
    assertThat(fit.warnings()).anyMatch(warning -> warning.startsWith("scale is not identified"));
  }

  @Test
  void fillsThatRiseWithTheOffsetPushTheDecayToItsBound() {
    FlowFit fit = fit(log(d -> Math.exp(d), 0, 1, 1, 5), EXPONENTIAL);

    assertThat(fit.estimates().get(0).estimate()).isBetween(0.0, 1e-8);
    assertThat(fit.warnings()).anyMatch(warning -> warning.startsWith("decay is at a bound"));
  }

  @Test
  void aSearchThatIsStoppedShortSaysSo() {
    Parameter decay = Parameter.number("decay", "1/bp", Range.POSITIVE, "");
    var refusing =
        new Custom(
            List.of(decay),
            v -> {
              if (v.number(decay) > 2) {
                throw new InvalidInputException("too steep");
              }
              return FillKernel.exponential(v.number(decay));
            });

    assertThat(fit(log(FillKernel.exponential(3), 0, 1, 1, 8), refusing).warnings())
        .anyMatch(warning -> warning.contains("where the search stopped"));
  }

  @Test
  void fixedParametersAreKept() {
    FlowFit fit =
        FlowCalibration.fit(log(GOLD, 0, 1, 1, 6), LOGISTIC, Map.of("alpha", -0.8, "beta", 5));

    assertThat(fit.estimates()).isEmpty();
    assertThat(fit.kernel().toMap()).containsEntry("alpha", -0.8);
    Rate rate = fit.rates().get(0);
    assertThat(rate.standardError().orElseThrow())
        .isCloseTo(rate.arrivalsPerDay() / Math.sqrt((double) rate.fills()), within(1e-9));
  }

  @Test
  void warnsOfUnequalSidesAndOfASizeThatNeverTraded() {
    List<Shown> quotes = log(GOLD, -0.4, 1, 1.2, 7);
    quotes.add(quote(9000, 0.2, 1, 0));

    FlowFit fit = fit(quotes, LOGISTIC);

    assertThat(fit.rates().get(3).arrivalsPerDay()).isZero();
    assertThat(fit.warnings())
        .anyMatch(warning -> warning.startsWith("the sides differ"))
        .anyMatch(warning -> warning.startsWith("size 9000 never traded"));
  }

  @Test
  void refusesALogThatSaysNothing() {
    assertThatThrownBy(() -> fit(List.of(quote(100, 0.1, 1, 0), quote(100, 0.2, 1, 0)), LOGISTIC))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("no quote was filled");
    assertThatThrownBy(() -> fit(List.of(quote(100, 0.1, 1, 50), quote(200, 0.2, 1, 9)), LOGISTIC))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("one offset only");
  }
}
