package io.troymm.simulation;

import static io.troymm.simulation.Agreement.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;

import io.troymm.api.Policy;
import io.troymm.api.State;
import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.nestedou.NestedOu;
import io.troymm.dynamics.ou.Ou;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.Demand;
import io.troymm.solver.InstrumentTerms;
import io.troymm.solver.Model;
import io.troymm.solver.ModelBuilder;
import io.troymm.solver.Tier;
import io.troymm.solver.riccati.RiccatiSolver;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dealers with no clients, whose P&amp;L comes from the market alone. */
class MarketTest {
  private static final double GAMMA = 3e-4;
  private static final double HORIZON = 0.25;

  @ParameterizedTest
  @ValueSource(doubles = {0, -0.6})
  void positionsThatAreHeldHaveAGaussianPnl(double correlation) {
    Dynamics dynamics =
        Dynamics.builder()
            .instrument("spot", 140)
            .drift("spot", 12)
            .factor("efp", 5)
            .derivative("futures", "spot", "efp")
            .revertsTo("efp", 8, 1)
            .correlation("spot", "efp", correlation)
            .build();
    Model model = clientless(dynamics, "spot").build();
    State start =
        model.flat().withPosition("spot", -1900).withPosition("futures", 2000).withFactor("efp", 6);
    Performance result =
        Simulation.of(model, Sampling.of(4_000, 1))
            .from(start)
            .run(new RulePolicy(model, RulePolicy.ZERO, RulePolicy.ZERO));

    double decay = Math.exp(-8 * HORIZON);
    double spotMean = 100 * 12 * HORIZON;
    double basisMean = 2000 * (1 - 6) * (1 - decay);
    double spotVariance = Math.pow(100 * 140, 2) * HORIZON;
    double basisVariance = Math.pow(2000 * 5, 2) * (1 - decay * decay) / 16;
    double covariance = correlation * 100 * 140 * 2000 * 5 * (1 - decay) / 8;
    double variance = spotVariance + basisVariance + 2 * covariance;
    assertAgrees(result.pnlMean(Part.SPOT), spotMean, 0, 1e-6);
    assertAgrees(result.pnlMean(Part.BASIS), basisMean, 0.01);
    assertAgrees(result.pnlDeviation(Part.SPOT), Math.sqrt(spotVariance), 0, 1e-6);
    assertAgrees(result.pnlDeviation(Part.BASIS), Math.sqrt(basisVariance), 0.02);
    assertAgrees(result.pnlDeviation(), Math.sqrt(variance), 0.01);
    assertAgrees(result.certaintyEquivalent(), spotMean + basisMean - GAMMA / 2 * variance, 0.01);
  }

  static Stream<Model> linearQuadraticModels() {
    NestedOu nested = NestedOu.builder(140, 5, 8).mean(5, 0.2).correlation("spot", "efp", 0.5);
    Dynamics book =
        Dynamics.builder()
            .include(Ou.of(140, 5, 8), name -> name)
            .instrument("silver", 250)
            .correlation("silver", "spot", 0.7)
            .build();
    return Stream.of(
        hedged(Ou.of(140, 5, 8)).build(),
        hedged(nested.build())
            .impact("spot", "futures", 2e-4)
            .impact("futures", "futures", 2e-4)
            .build(),
        hedged(nested.filtered(true).build()).terminalPenalty("futures", 1e-3).build(),
        hedged(book)
            .terms("silver", InstrumentTerms.of("oz", 25))
            .hedge("silver", ExecutionCost.linearQuadratic(0, 1e-6))
            .terminalPenalty("silver", 1e-5)
            .build());
  }

  /** With no clients and quadratic costs, the Riccati solution is exact. */
  @ParameterizedTest
  @MethodSource("linearQuadraticModels")
  void linearQuadraticControlEarnsItsKnownValue(Model model) {
    Policy policy = new RiccatiSolver().solve(model);
    State start = model.flat().withPosition("spot", 100).withFactor("efp", 5);
    Performance result = Simulation.of(model, Sampling.of(2_000, 1)).from(start).run(policy);
    assertAgrees(result.certaintyEquivalent(), policy.value(start), 0.03);
  }

  /**
   * The filtered factors reveal all of the spot noise, and γ times its P&amp;L's deviation is 21.
   */
  @Test
  void spotRiskThatTheFactorsRevealIsStillIntegratedOut() {
    Dynamics dynamics =
        NestedOu.builder(140, 5, 8)
            .mean(5, 0.2)
            .correlation("spot", "efp", 0.5)
            .filtered(true)
            .build();
    Model model = clientless(dynamics, "spot").build();
    Performance result =
        Simulation.of(model, Sampling.of(250, 1))
            .from(model.flat().withPosition("spot", 1000))
            .run(new RulePolicy(model, RulePolicy.ZERO, RulePolicy.ZERO));
    double variance = Math.pow(1000 * 140, 2) * HORIZON;
    assertAgrees(result.certaintyEquivalent(), -GAMMA / 2 * variance, 0, 1e-3);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aLongRunHasTheStationaryLaw() {
    Model model = clientless(Ou.of(140, 5, 8), "spot").build();
    double[] squares = new double[2];
    Simulation.of(model, Sampling.of(1, 1))
        .withPolicyHeld()
        .lasting(1000)
        .observe(
            new RulePolicy(model, RulePolicy.ZERO, RulePolicy.ZERO),
            0.5,
            (path, sample, state) -> {
              squares[0]++;
              squares[1] += state[2] * state[2];
            });
    double standardError = Math.sqrt(2.0 / 2000);
    assertThat(squares[0]).isEqualTo(2001);
    assertThat(squares[1] / 2000 / (25.0 / 16))
        .isBetween(1 - 3 * standardError, 1 + 3 * standardError);
  }

  private static ModelBuilder hedged(Dynamics dynamics) {
    return clientless(dynamics, "spot")
        .hedge("spot", ExecutionCost.linearQuadratic(0, 7e-5))
        .hedge("futures", ExecutionCost.linearQuadratic(0, 3e-5));
  }

  private static ModelBuilder clientless(Dynamics dynamics, String instrument) {
    Demand none = Demand.of(FillKernel.logistic(-0.8, 5), 0);
    return Model.builder()
        .dynamics(dynamics)
        .referencePrice(2050)
        .riskAversion(GAMMA)
        .horizonDays(HORIZON)
        .tier(Tier.of("default", instrument, new double[] {100}, none));
  }
}
