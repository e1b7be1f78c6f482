package io.troymm.intensity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuoteHamiltonianTest {
  private static final FillKernel GOLD = FillKernel.logistic(-0.8, 5);

  /** A kernel, and its hazard −f′/f worked out by hand. */
  record Case(String name, FillKernel kernel, DoubleUnaryOperator hazard) {
    @Override
    public String toString() {
      return name;
    }

    QuoteHamiltonian hamiltonian(double g) {
      return g == 0 ? QuoteHamiltonian.riskNeutral(kernel) : QuoteHamiltonian.of(kernel, g);
    }

    /** Solves the first-order condition by bisection. */
    double offset(double p, double g) {
      double low = p;
      double high = Math.max(p, 0) + 1e4;
      for (int i = 0; i < 80; i++) {
        double d = (low + high) / 2;
        double h = hazard.applyAsDouble(d);
        if (d - p < (g == 0 ? 1 / h : Math.log1p(g / h) / g)) {
          low = d;
        } else {
          high = d;
        }
      }
      return low;
    }
  }

  @SuppressWarnings("UnnecessaryMethodReference") // The reference hides the closed forms.
  static Stream<Case> kernels() {
    DoubleUnaryOperator logistic = d -> 5 / (1 + Math.exp(0.8 - 5 * d));
    return Stream.of(
        new Case("logistic", GOLD, logistic),
        new Case("logistic from f alone", GOLD::probability, logistic),
        new Case(
            "logistic far from mid",
            FillKernel.logistic(-30, 10),
            d -> 10 / (1 + Math.exp(30 - 10 * d))),
        new Case("exponential", FillKernel.exponential(3), d -> 3),
        new Case("exponential from f alone", d -> Math.exp(-3 * d), d -> 3),
        new Case(
            "Gompertz from f alone",
            d -> Math.exp(-Math.exp(0.4 * d)),
            d -> 0.4 * Math.exp(0.4 * d)),
        new Case(
            "heavy tail from f alone",
            d -> Math.pow(Math.hypot(1, d) + Math.abs(d), -3 * Math.signum(d)),
            d -> 3 / Math.hypot(1, d)));
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void theTableIsWithinATenMillionthOfABasisPointForAnyKernel(Case kernel) {
    Random random = new Random(1);
    for (double g : new double[] {1e-6, 0.03, 1.5, 0}) {
      QuoteHamiltonian hamiltonian = kernel.hamiltonian(g);
      for (int i = 0; i < 1500; i++) {
        double p = random.nextDouble(-6, 12) * (i % 3 == 0 ? 0.05 : 1);
        assertThat(hamiltonian.offset(p))
            .as("p = %s, g = %s", p, g)
            .isCloseTo(kernel.offset(p, g), within(1e-7));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void theDerivativesAreThoseOfTheValue(Case kernel) {
    checkDerivatives(kernel.hamiltonian(0.3));
    checkDerivatives(kernel.hamiltonian(0));
  }

  private static void checkDerivatives(QuoteHamiltonian hamiltonian) {
    double h = 1e-3;
    for (double p : new double[] {-0.7, 0, 0.4}) {
      double up = hamiltonian.value(p + h);
      double down = hamiltonian.value(p - h);
      // Central differences are of second order.
      double tolerance = 30 * h * h * (1 + Math.abs(hamiltonian.curvature(p)));
      assertThat(hamiltonian.slope(p)).isCloseTo((up - down) / (2 * h), within(tolerance));
      assertThat(hamiltonian.curvature(p))
          .isCloseTo((up - 2 * hamiltonian.value(p) + down) / (h * h), within(tolerance));
      assertThat(hamiltonian.value(p))
          .isGreaterThan(hamiltonian.gain(hamiltonian.offset(p) + 0.01, p));
    }
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void theOffsetIsFiniteAndNeverFallsForAnyReservationPrice(Case kernel) {
    for (double g : new double[] {0, 1e-8, 0.03, 5000}) {
      QuoteHamiltonian hamiltonian = kernel.hamiltonian(g);
      double previous = Double.NEGATIVE_INFINITY;
      for (int step = -200; step <= 200; step++) {
        double p = 0.01 * Math.sinh(step / 10.0);
        double offset = hamiltonian.offset(p);
        assertThat(offset)
            .as("p = %s, g = %s", p, g)
            .isFinite()
            .isGreaterThan(previous)
            .isGreaterThan(p - 1e-7);
        previous = offset;
      }
    }
  }

  @Test
  void theCurvatureDependsOnTheSize() {
    assertThat(QuoteHamiltonian.of(GOLD, 3e-4 * 100).atZero().curvature())
        .isCloseTo(0.733, within(5e-4));
    assertThat(QuoteHamiltonian.of(GOLD, 3e-4 * 5000).atZero().curvature())
        .isCloseTo(0.453, within(5e-4));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-5, -0.5, 0, 0.5})
  void aKernelWithCornersIsQuotedAtItsBest(double p) {
    for (FillKernel kernel :
        new FillKernel[] {
          d -> Math.min(1, Math.exp(-3 * d)), d -> Math.max(0, Math.min(1, 1 - d / 2))
        }) {
      QuoteHamiltonian hamiltonian = QuoteHamiltonian.of(kernel, 0.03);
      double best =
          IntStream.range(-1000, 3000)
              .mapToDouble(
                  i -> kernel.probability(i * 1e-3) * -Math.expm1(-0.03 * (i * 1e-3 - p)) / 0.03)
              .max()
              .orElseThrow();
      assertThat(hamiltonian.value(p)).isCloseTo(best, within(1e-4));
    }
  }

  @Test
  void threadsThatFillOneTableAtOnceAllReadTheSameOffsets() {
    QuoteHamiltonian shared = QuoteHamiltonian.of(GOLD, 0.03);
    QuoteHamiltonian alone = QuoteHamiltonian.of(GOLD, 0.03);
    double[] prices = new Random(2).doubles(20_000, -30, 30).toArray();
    assertThat(Arrays.stream(prices).parallel().map(shared::offset).toArray())
        .isEqualTo(Arrays.stream(prices).map(alone::offset).toArray());
  }

  @Test
  void whatIsNoKernelOrNoPriceIsRefused() {
    assertThatThrownBy(() -> QuoteHamiltonian.of(d -> 0.5, 1)).hasMessageContaining("must fall");
    assertThatThrownBy(() -> QuoteHamiltonian.of(d -> Double.NaN, 1))
        .hasMessageContaining("positive and finite");
    assertThatThrownBy(() -> QuoteHamiltonian.of(GOLD, 1).offset(Double.NaN))
        .hasMessageContaining("NaN");
    assertThatThrownBy(() -> FillKernel.logistic(0, -5)).hasMessageContaining("beta");
  }
}
