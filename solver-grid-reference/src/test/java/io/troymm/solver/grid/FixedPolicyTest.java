package io.troymm.solver.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.troymm.api.ComputationException;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Policy;
import io.troymm.api.State;
import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.Dynamics;
import io.troymm.fixtures.Models;
import io.troymm.solver.Model;
import io.troymm.solver.riccati.RiccatiSolver;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The value of policies that are given. */
class FixedPolicyTest {
  private static final GridSolver COARSE = GridSolver.of(GridPreset.COARSE);
  private static final GridSolver STANDARD = GridSolver.of(GridPreset.STANDARD);

  /** The same offset and hedge rate in every state. */
  private record Constant(Model model, double offset, double rate) implements Policy {
    @Override
    public State flat() {
      return model.flat();
    }

    @Override
    public double horizon() {
      return model.horizon();
    }

    @Override
    public double offset(double time, double[] state, int flow) {
      return offset;
    }

    @Override
    public void hedgeRates(double time, double[] state, double[] rates) {
      Arrays.fill(rates, rate);
    }

    @Override
    public double value(double time, double[] state) {
      return 0;
    }
  }

  @Test
  void riccatiOnGoldMeetsMonteCarlo() {
    riccatiMeetsMonteCarlo(3e-4, -6239, 13);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"1e-4, -1753, 14", "1e-3, -11110, 40"})
  void riccatiMeetsMonteCarlo(double gamma, double simulated, double standardError) {
    Model gold = Models.gold(gamma);
    Estimate value = STANDARD.certaintyEquivalent(gold, new RiccatiSolver().solve(gold));
    assertThat(value.value()).isCloseTo(simulated, withinPercentage(2));
    assertThat(value.value()).isCloseTo(simulated, within(value.error() + 2 * standardError));
  }

  @Test
  void constantQuotesWithoutPriceRiskEarnACompoundPoissonSum() {
    Model model = Models.gueant(1e-9, 0.9, 0.3, 0.1, 50);
    double exact = 50 * 2 * 0.9 * Math.exp(-0.3 * 4) * -Math.expm1(-0.1 * 4) / 0.1;
    assertThat(COARSE.certaintyEquivalent(model, new Constant(model, 4, 0)).value())
        .isCloseTo(exact, withinPercentage(0.01));
  }

  /** The book leaves the mesh that suits the optimum, so this needs the edges to move out. */
  @Test
  void steadyBuyingWithNoQuotesHasAClosedForm() {
    double rate = 2e6;
    Model model =
        Models.gold().toBuilder()
            .withoutHedge("futures")
            .dynamics(Dynamics.brownian(140))
            .hedge("spot", ExecutionCost.linearQuadratic(0.4, 7e-8))
            .impact("spot", "spot", 1e-3)
            .build();
    double t = model.horizon();
    double exact =
        -t * (0.4 * rate + 7e-8 * rate * rate)
            + 1e-3 * Math.pow(rate * t, 2) / 2
            - 3e-4 / 2 * 140 * 140 * rate * rate * Math.pow(t, 3) / 3;
    Estimate value =
        STANDARD.certaintyEquivalent(model, new Constant(model, Double.POSITIVE_INFINITY, rate));
    assertThat(value.value()).isCloseTo(exact, within(value.error()));
    assertThat(value.error()).isLessThan(0.02 * -exact);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.8, 2})
  void noPolicyBeatsTheOptimumAndItsOwnReachesIt(double misjudgement) {
    Model model =
        Models.gold().toBuilder().withoutHedge("futures").dynamics(Dynamics.brownian(140)).build();
    Estimate optimum = STANDARD.solve(model).optimum();
    Policy policy = STANDARD.solve(model.toBuilder().riskAversion(3e-4 * misjudgement).build());
    Estimate value = STANDARD.certaintyEquivalent(model, policy);
    double loss = optimum.value() - value.value();
    double error = optimum.error() + value.error();
    if (misjudgement == 1) {
      assertThat(loss).isCloseTo(0, within(error));
    } else {
      assertThat(loss).isGreaterThan(error);
    }
  }

  /** Without a hedge, the skew that Riccati uses lets a run of fills cost more than any bound. */
  @Test
  void anUnboundedLossIsNotGivenANumber() {
    Model model =
        Models.gold().toBuilder()
            .withoutHedge("futures")
            .withoutHedge("spot")
            .dynamics(Dynamics.brownian(140))
            .build();
    assertThatThrownBy(() -> COARSE.certaintyEquivalent(model, new RiccatiSolver().solve(model)))
        .isInstanceOf(ComputationException.class)
        .hasMessageContaining("unbounded");
  }

  @Test
  void aPolicyThatDoesNotFitIsRefused() {
    Model model = Models.gueant(1, 0.9, 0.3, 0.01, 50);
    Model shorter = model.toBuilder().horizonDays(10).build();
    assertThatThrownBy(() -> COARSE.certaintyEquivalent(model, new Constant(Models.gold(), 1, 0)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("futures");
    assertThatThrownBy(() -> COARSE.certaintyEquivalent(model, new Constant(shorter, 1, 0)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("horizon");
    assertThatThrownBy(() -> COARSE.certaintyEquivalent(model, new Constant(model, Double.NaN, 0)))
        .hasMessageContaining("an offset of NaN");
    assertThatThrownBy(() -> COARSE.certaintyEquivalent(model, new Constant(model, 1, 5)))
        .hasMessageContaining("does not trade");
  }
}
