package io.troymm.solver.riccati;

import static org.assertj.core.api.Assertions.assertThat;

import io.troymm.dynamics.Dynamics;
import io.troymm.intensity.QuoteHamiltonian.Expansion;
import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import io.troymm.solver.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Puts the solver's θ into the HJB equation with quadratic Hamiltonians, written out term by term.
 */
class QuadraticHjbTest {
  static IntStream seeds() {
    return IntStream.range(0, 90);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theResidualVanishesOverTheWholeHorizon(int seed) {
    Model model = GeneralModels.random(seed);
    RiccatiPolicy policy = new RiccatiSolver().solve(model);
    Random random = new Random(seed);
    for (int trial = 0; trial < 10; trial++) {
      double[] x = GeneralModels.state(model, random);
      double toGo = model.horizon() * 0.9 * Math.pow(1e-3, random.nextDouble());
      double t = model.horizon() - toGo;
      double h = toGo / 300;
      List<Double> terms = spatialTerms(model, y -> policy.value(t, y), x);
      terms.add(
          (8 * (policy.value(t + h, x) - policy.value(t - h, x))
                  - (policy.value(t + 2 * h, x) - policy.value(t - 2 * h, x)))
              / (12 * h));
      double residual = terms.stream().mapToDouble(term -> term).sum();
      double scale = terms.stream().mapToDouble(Math::abs).sum();
      // The difference in time is of fourth order, and the table's slope is good to about 1e-8.
      assertThat(Math.abs(residual) / scale).isLessThan(1e-7);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theEndsOfTheHorizonAreMet(int seed) {
    Model model = GeneralModels.random(seed);
    RiccatiPolicy policy = new RiccatiSolver().solve(model);
    double[] x = GeneralModels.state(model, new Random(seed));
    assertThat(policy.value(model.horizon(), x) / model.terminalValue(x))
        .isBetween(1 - 1e-12, 1 + 1e-12);

    // A, B and C at time 0 come from doubling, and the value from the table.
    double[][] a = policy.a(0);
    double[] b = policy.b(0);
    double theta = -policy.c(0);
    double scale = Math.abs(theta);
    for (int i = 0; i < x.length; i++) {
      theta -= x[i] * b[i];
      for (int j = 0; j < x.length; j++) {
        theta -= x[i] * a[i][j] * x[j];
        scale += Math.abs(x[i] * a[i][j] * x[j]);
      }
    }
    assertThat(Math.abs(theta - policy.value(0, x)) / scale).isLessThan(1e-10);
  }

  /** Central differences of any step are exact on a quadratic. */
  private static List<Double> spatialTerms(
      Model model, ToDoubleFunction<double[]> theta, double[] x) {
    Dynamics dynamics = model.dynamics();
    int n = model.instrumentCount();
    List<Double> terms = new ArrayList<>();
    double[] exposure = new double[x.length];
    for (int a = 0; a < x.length; a++) {
      exposure[a] = a < n ? model.weight(a) * x[a] : slope(theta, x, a, 1);
      double drift = a < n ? dynamics.drift(a) : dynamics.factorDrift(a - n);
      for (int y = n; y < x.length; y++) {
        drift += x[y] * (a < n ? dynamics.loading(a, y - n) : -dynamics.reversion(a - n, y - n));
      }
      terms.add(exposure[a] * drift);
    }
    for (int a = 0; a < x.length; a++) {
      for (int b = 0; b < x.length; b++) {
        if (model.objective() == Objective.EXPONENTIAL_UTILITY || (a < n && b < n)) {
          terms.add(
              -model.riskAversion() / 2 * exposure[a] * dynamics.covariance(a, b) * exposure[b]);
        }
        if (a >= n && b >= n) {
          double second = slope(theta, moved(x, b, 1), a, 1) - slope(theta, x, a, 1);
          terms.add(dynamics.covariance(a, b) * second / 2);
        }
      }
    }
    for (Flow flow : model.flows()) {
      double size = model.weight(flow.instrument()) * flow.size();
      double p =
          (theta.applyAsDouble(x)
                  - theta.applyAsDouble(moved(x, flow.instrument(), flow.quantity())))
              / size;
      double net = flow.quantity();
      for (int j = 0; j < n; j++) {
        net += dynamics.underlying(j) == dynamics.underlying(flow.instrument()) ? x[j] : 0;
      }
      p += flow.markout() * net / flow.quantity();
      Expansion alpha = flow.hamiltonian().atZero();
      terms.add(
          size
              * flow.arrivalsPerDay()
              * (alpha.value() + alpha.slope() * p + alpha.curvature() * p * p / 2));
    }
    for (Hedge hedge : model.hedges()) {
      int i = hedge.instrument();
      double worth = slope(theta, x, i, 100);
      for (int j = 0; j < n; j++) {
        worth += model.weight(j) * x[j] * model.impact(j, i);
      }
      terms.add(worth * worth / (4 * hedge.curvature() * model.weight(i)));
    }
    return terms;
  }

  private static double slope(
      ToDoubleFunction<double[]> theta, double[] x, int entry, double step) {
    return (theta.applyAsDouble(moved(x, entry, step))
            - theta.applyAsDouble(moved(x, entry, -step)))
        / (2 * step);
  }

  private static double[] moved(double[] x, int entry, double step) {
    double[] y = x.clone();
    y[entry] += step;
    return y;
  }
}
