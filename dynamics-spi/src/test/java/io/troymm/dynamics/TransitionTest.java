package io.troymm.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.troymm.api.ComputationException;
import io.troymm.api.InvalidInputException;
import io.troymm.numerics.Matrices;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TransitionTest {
  static DynamicsBuilder nested(double kE, double sigmaD, double kD, double rho) {
    return Dynamics.builder()
        .instrument("spot", 140)
        .factor("efp", 5)
        .factor("mean", sigmaD)
        .derivative("futures", "spot", "efp")
        .revertsTo("efp", kE, "mean")
        .revertsTo("mean", kD, 1.5)
        .correlation("spot", "efp", rho);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-14, 1e-5, 0.015, 0.3, 3, 1e5})
  void ornsteinUhlenbeckHasItsClosedFormAtAnyStep(double h) {
    Transition step = Transition.of(nested(8, 0, 0, -0.4).build(), h);

    double decayed = -Math.expm1(-8 * h);
    assertThat(step.slope(2, 3)).isCloseTo(decayed, withinPercentage(1e-12));
    assertThat(step.covariance(2, 2))
        .isCloseTo(-25 * Math.expm1(-16 * h) / 16, withinPercentage(1e-12));
    assertThat(step.covariance(0, 2))
        .isCloseTo(-0.4 * 140 * 5 * decayed / 8, withinPercentage(1e-12));
    assertThat(step.rank()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"8, 3, 0.2, 0.01", "8, 3, 0.2, 0.4", "2, 3, 2, 1", "8, 3, 0, 0.3", "0, 3, 0, 5"})
  void agreesWithVanLoansExponential(double kE, double sigmaD, double kD, double h) {
    Dynamics dynamics =
        nested(kE, sigmaD, kD, 0.3).drift("spot", 4).loading("spot", "mean", 0.7).build();
    DMatrixRMaj block = new DMatrixRMaj(10, 10);
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < 3; j++) {
        double constant = i < 2 ? dynamics.drift(i) : dynamics.factorDrift(i - 2);
        double a =
            j == 2 ? constant : i < 2 ? dynamics.loading(i, j) : -dynamics.reversion(i - 2, j);
        block.set(i, 2 + j, a * h);
        block.set(7 + j, 5 + i, -a * h);
      }
      for (int j = 0; j < 4; j++) {
        block.set(i, 5 + j, dynamics.covariance(i, j) * h / 1e4);
      }
    }
    DMatrixRMaj exponential = Matrices.exponential(block);
    DMatrixRMaj phi = CommonOps_DDRM.extract(exponential, 0, 5, 0, 5);
    DMatrixRMaj q =
        Matrices.times(CommonOps_DDRM.extract(exponential, 0, 5, 5, 10), Matrices.transposed(phi));

    Transition step = Transition.of(dynamics, h);

    for (int i = 0; i < 4; i++) {
      assertThat(step.shift(i)).isCloseTo(phi.get(i, 4), within(1e-11));
      for (int j = 0; j < 4; j++) {
        assertThat(step.slope(i, j)).isCloseTo(phi.get(i, j), within(1e-12));
        assertThat(step.covariance(i, j)).isCloseTo(1e4 * q.get(i, j), within(1e-8));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-9, 1e-3, 2})
  void shocksReproduceASingularCovariance(double h) {
    Transition step = Transition.of(nested(8, 5, 0.2, -0.4).filtered("mean").build(), h);

    assertThat(step.rank()).isLessThan(4);
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < 4; j++) {
        double sum = 0;
        for (int draw = 0; draw < step.rank(); draw++) {
          sum += step.shock(i, draw) * step.shock(j, draw);
        }
        double scale = Math.sqrt(step.covariance(i, i) * step.covariance(j, j));
        // The stationary filter's noise floor leaves this Σ indefinite by 1e-11.
        assertThat(sum).isCloseTo(step.covariance(i, j), within(3e-11 * scale));
      }
    }
  }

  @Test
  void aSampledDerivativeStaysTheSumOfItsParts() {
    Transition step = Transition.of(nested(8, 3, 0.2, -0.4).build(), 0.01);
    SplittableRandom random = new SplittableRandom(1);
    double[] x = {0, 2, 2, 1};
    double[] next = new double[4];
    for (int i = 0; i < 5000; i++) {
      step.sample(x, random, next);
      step.sample(next, random, x);
    }
    assertThat(x[0]).isNotZero();
    assertThat(x[1] - x[0]).isCloseTo(x[2], within(1e-8));
  }

  @Test
  void refusesABadStepAndAnOverflow() {
    Dynamics explosive = nested(8, 3, 0, 0).loading("mean", "mean", 1).build();
    assertThatThrownBy(() -> Transition.of(explosive, -1))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> Transition.of(explosive, 1e4))
        .isInstanceOf(ComputationException.class);
  }
}
