package io.troymm.testkit;

import static io.troymm.testkit.Verdicts.require;

import io.troymm.api.Policy;
import io.troymm.dynamics.Dynamics;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.Demand;
import io.troymm.solver.Feature;
import io.troymm.solver.Model;
import io.troymm.solver.Objective;
import io.troymm.solver.Solver;
import io.troymm.solver.Tier;
import java.time.Duration;

/** What a solver must do with each feature that it declares. */
final class FeatureChecks {
  private static final double[] SIZES = {100, 500};
  private static final double[] ARRIVALS = {1600, 1000};

  /** So high that the two objectives are a fifth apart in the value of a quote. */
  private static final double RISK_AVERSION = 3e-3;

  private FeatureChecks() {}

  /** The model has one instrument and none of the features. */
  static void check(Feature feature, Solver solver, Model plain) {
    switch (feature) {
      case MARKOUTS -> pricesMarkouts(solver, plain);
      case KERNELS_BY_SIZE ->
          earnsWithoutRisk(feature, solver, Objective.EXPONENTIAL_UTILITY, 4, 2);
      case RUNNING_PENALTY -> earnsWithoutRisk(feature, solver, Objective.RUNNING_PENALTY, 3, 3);
    }
  }

  private static void pricesMarkouts(Solver solver, Model plain) {
    Policy without = solver.solve(plain);
    Policy with =
        solver.solve(plain.toBuilder().changeDemands(demand -> demand.withMarkouts(0.1)).build());
    require(
        with.value(with.flat()) < 0.99 * without.value(without.flat()),
        "features() declares MARKOUTS, but a markout of 0.1 bp does not lower the value;",
        " put Flow.markoutPnl into the equation");
    double[] isLong = {500};
    require(
        with.offset(0, isLong, 0) > without.offset(0, isLong, 0) + 0.01,
        "features() declares MARKOUTS, but a markout of 0.1 bp does not widen a long dealer's bid;",
        " quote with Flow.offset(valueChange, state)");
  }

  /**
   * Where the price stands still, θ = T Σ z λ H(0). For the kernel exp(−k δ), k H(0) is (1 + g/k)
   * to the power −(1 + k/g), which is 1/e at g = 0.
   */
  private static void earnsWithoutRisk(
      Feature feature, Solver solver, Objective objective, double... decays) {
    FillKernel first = FillKernel.exponential(decays[0]);
    Demand demand =
        Demand.of(first, ARRIVALS).withKernels(first, FillKernel.exponential(decays[1]));
    Model model =
        Model.builder()
            .dynamics(Dynamics.brownian(0.1))
            .objective(objective)
            .riskAversion(RISK_AVERSION)
            .horizon(Duration.ofMinutes(10))
            .tier(Tier.of("default", "spot", SIZES, demand))
            .build();
    double expected = 0;
    for (int k = 0; k < SIZES.length; k++) {
      double ratio = model.utilityRiskAversion() * SIZES[k] / decays[k];
      double share = ratio == 0 ? Math.exp(-1) : Math.pow(1 + ratio, -1 - 1 / ratio);
      expected += 2 * model.horizon() * SIZES[k] * ARRIVALS[k] * share / decays[k];
    }
    double value = solver.solve(model).value(model.flat());
    require(
        Math.abs(value - expected) <= 0.02 * expected,
        "features() declares ",
        feature,
        ", but with next to no price risk the value is ",
        value,
        " and not ",
        expected,
        "; take each flow's own Flow.hamiltonian()");
  }
}
