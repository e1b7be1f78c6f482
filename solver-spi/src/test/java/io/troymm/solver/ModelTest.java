package io.troymm.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.troymm.api.Rung;
import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.Dynamics;
import io.troymm.intensity.FillKernel;
import org.junit.jupiter.api.Test;

class ModelTest {
  private static final Demand DEMAND = Demand.of(FillKernel.exponential(3), 10, 90);

  private static ModelBuilder desk() {
    return Model.builder()
        .dynamics(Dynamics.brownian(100))
        .riskAversion(1e-3)
        .horizonDays(1)
        .tier(Tier.of("all", "spot", new double[] {500, 100}, DEMAND));
  }

  @Test
  void sizesAreSortedTogetherWithTheirArrivals() {
    Model model = desk().build();
    assertThat(model.layout().rungs()).extracting(Rung::size).containsExactly(100.0, 500.0);
    assertThat(model.flows())
        .extracting(Flow::arrivalsPerDay)
        .containsExactly(90.0, 90.0, 10.0, 10.0);
    assertThat(model.flows())
        .extracting(Flow::quantity)
        .containsExactly(100.0, -100.0, 500.0, -500.0);
  }

  @Test
  void aCostWithNoQuadraticTermIsMatchedAtTheRateOfClientFlow() {
    ExecutionCost cost = ExecutionCost.power(0.2, 1e-4, 1.5);
    double flow = 2 * (500 * 10 + 100 * 90);
    double eta = desk().hedge("spot", cost).build().hedges().get(0).curvature();
    assertThat(0.2 * flow + eta * flow * flow).isCloseTo(cost.cost(flow), withinPercentage(1e-10));
    assertThat(desk().hedge("spot", cost, 4e-7).build().hedges().get(0).curvature())
        .isEqualTo(4e-7);
    assertThatThrownBy(() -> desk().hedge("spot", Math::abs).build())
        .hasMessageContaining("curvature");
  }

  @Test
  void aChangeReusesTheHamiltoniansThatItDoesNotTouch() {
    Model model = desk().build();
    assertThat(
            model.toBuilder().dynamics(Dynamics.brownian(50)).build().flows().get(0).hamiltonian())
        .isSameAs(model.flows().get(0).hamiltonian());
    assertThat(model.toBuilder().riskAversion(1).build().flows().get(0).offset(0))
        .isCloseTo(Math.log1p(100.0 / 3) / 100, withinPercentage(1e-10));
  }

  @Test
  void aBuilderCannotChangeAModelThatItHasBuilt() {
    ModelBuilder builder = desk().name("first");
    Model model = builder.build();
    builder.name("second").tier(Tier.of("more", "spot", new double[] {1, 2}, DEMAND));
    assertThat(model.name()).isEqualTo("first");
    assertThat(model.tiers()).hasSize(1);
  }

  @Test
  void missingPartsAndUnknownNamesAreNamed() {
    assertThatThrownBy(() -> Model.builder().build()).hasMessageContaining("needs a tier");
    assertThatThrownBy(() -> desk().terminalPenalty("spto", 1).build())
        .hasMessageContaining("did you mean \"spot\"");
    assertThatThrownBy(() -> Tier.of("all", "spot", new double[] {1}, DEMAND))
        .hasMessageContaining("one for each size");
    assertThatThrownBy(() -> Tier.of("all", "spot", new double[] {1, 1}, DEMAND))
        .hasMessageContaining("none twice");
  }
}
