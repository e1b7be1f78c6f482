package io.troymm.calibration.optimiser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.calibration.optimiser.BoundedFisherScoring.Result;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nonlinear least squares with known optima, for which Fisher scoring is Gauss–Newton. */
@ParameterizedClass
@ValueSource(classes = {BoxTrustRegion.class, LevenbergMarquardtDamping.class})
class BoundedFisherScoringTest {
  private static final BoundedFisherScoring OPTIMISER =
      new BoundedFisherScoring(1e-12, 1e-6, 0, 200);

  /** Rosenbrock's curved valley. Its optimum is (1, 1), and at a given x the best y is x². */
  private static LeastSquares rosenbrock(double from, double to) {
    return new LeastSquares(u -> new double[] {10 * (u[1] - u[0] * u[0]), 1 - u[0]}, from, to);
  }

  /** ℓ = −½ Σ r² in two coordinates, of which only the first is bounded. */
  private record LeastSquares(
      UnaryOperator<double[]> residuals, double from, double to, double probe)
      implements BoundedLikelihood {
    LeastSquares(UnaryOperator<double[]> residuals, double from, double to) {
      this(residuals, from, to, 1e-8);
    }

    @Override
    public double lowest(int index) {
      return index == 0 ? from : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double highest(int index) {
      return index == 0 ? to : Double.POSITIVE_INFINITY;
    }

    @Override
    public double valueAt(double[] u) {
      assertThat(u[0]).as("a point that the optimiser tries").isBetween(from, to);
      return -Arrays.stream(residuals.apply(u)).map(r -> r * r).sum() / 2;
    }

    @Override
    public QuadraticModel modelAt(double[] u) {
      double[] r = residuals.apply(u);
      double[][] probed = {
        residuals.apply(new double[] {u[0] + probe, u[1]}),
        residuals.apply(new double[] {u[0], u[1] - probe})
      };
      double[] score = new double[2];
      double[][] information = new double[2][2];
      for (int k = 0; k < r.length; k++) {
        for (int i = 0; i < 2; i++) {
          score[i] -= r[k] * (probed[i][k] - r[k]);
          for (int j = 0; j < 2; j++) {
            information[i][j] += (probed[i][k] - r[k]) * (probed[j][k] - r[k]);
          }
        }
      }
      return QuadraticModel.ofDifferences(score, information, new double[] {probe, -probe});
    }
  }

  private final StepControl control;

  BoundedFisherScoringTest(Class<? extends StepControl> type) throws ReflectiveOperationException {
    control = type.getConstructor().newInstance();
  }

  @ParameterizedTest
  @CsvSource({"-1.2, 1", "0, 0", "4, -9", "-50, 3"})
  void findsAnOptimumInsideTheBounds(double x, double y) {
    Result result = OPTIMISER.maximise(rosenbrock(-5, 5), new double[] {x, y}, control);

    assertThat(result.u).containsExactly(new double[] {1, 1}, within(1e-5));
    assertThat(result.logLikelihood).isCloseTo(0, within(1e-9));
    assertThat(result.converged).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"-2, 0.5, 0.5", "1.5, 3, 1.5", "-1, -1, -1"})
  void stopsOnAnActiveBoundAndOptimisesTheOtherCoordinate(double from, double to, double x) {
    Result result =
        OPTIMISER.maximise(rosenbrock(from, to), new double[] {(from + to) / 2, 3}, control);

    assertThat(result.u[0]).isEqualTo(x);
    assertThat(result.u[1]).isCloseTo(x * x, within(1e-6));
    assertThat(result.logLikelihood).isCloseTo(-(1 - x) * (1 - x) / 2, within(1e-9));
    assertThat(result.converged).isTrue();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-8, 1, -40})
  void takesDerivativesInAnyUnitAndLeavesAFlatCoordinateAlone(double probe) {
    var likelihood = new LeastSquares(u -> new double[] {u[0] - 2, u[0] - 4}, -5, 5, probe);
    Result result = OPTIMISER.maximise(likelihood, new double[] {-4, 7}, control);

    assertThat(result.u).containsExactly(new double[] {3, 7}, within(1e-5));
    assertThat(result.converged).isTrue();
  }

  @Test
  void stallsAtACliffAndDoesNotCallThatConvergence() {
    UnaryOperator<double[]> cliff =
        u -> new double[] {u[0] < -2 ? Double.POSITIVE_INFINITY : u[0] + 3};
    Result result =
        OPTIMISER.maximise(new LeastSquares(cliff, -5, 5), new double[] {0, 0}, control);

    assertThat(result.u[0]).isBetween(-2.0, -1.999);
    assertThat(result.stalled).isTrue();
    assertThat(result.converged).isFalse();
  }

  @Test
  void saysWhenItRunsOutOfIterations() {
    Result result =
        new BoundedFisherScoring(1e-12, 1e-6, 0, 2)
            .maximise(rosenbrock(-5, 5), new double[] {-1.2, 1}, control);

    assertThat(result.converged).isFalse();
    assertThat(result.stalled).isFalse();
  }

  @Test
  void staysAtAStartWhereTheLikelihoodIsNotDefined() {
    var nowhere = new LeastSquares(u -> new double[] {Double.POSITIVE_INFINITY}, -5, 5);
    Result result = OPTIMISER.maximise(nowhere, new double[] {1, 2}, control);

    assertThat(result.u).containsExactly(1, 2);
    assertThat(result.logLikelihood).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(result.converged).isFalse();
  }
}
