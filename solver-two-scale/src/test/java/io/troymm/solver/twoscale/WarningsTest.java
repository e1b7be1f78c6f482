package io.troymm.solver.twoscale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.troymm.api.ComputationException;
import io.troymm.api.Policy;
import io.troymm.api.State;
import io.troymm.dynamics.ou.Ou;
import io.troymm.fixtures.Models;
import io.troymm.solver.Model;
import io.troymm.solver.ModelBuilder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The solver's own value is within 10% of the truth, or it says that it is not. */
class WarningsTest {
  private static final TwoScaleSolver SOLVER = new TwoScaleSolver();

  /** The optimum is 3,008 at 0.1, and a steeper penalty can only take a little more. */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 10})
  void aSteepPenaltyLeavesTheValueRight(double penalty) {
    Policy policy =
        SOLVER.solve(
            gold().terminalPenalty("spot", penalty).terminalPenalty("futures", penalty).build());
    assertThat(policy.value(policy.flat())).isCloseTo(3008, withinPercentage(6));
    assertThat(policy.warnings(policy.flat())).isEmpty();
  }

  @Test
  void goldsUsualStatesHaveNoWarning() {
    Policy policy = SOLVER.solve(Models.gold());
    State flat = policy.flat();
    for (State state :
        List.of(
            flat,
            flat.withPosition("spot", 3300),
            flat.withPosition("spot", 6000).withPosition("futures", -6000).withFactor("efp", 3),
            flat.withTime(policy.horizon() / 2),
            flat.withTime(policy.horizon()))) {
      assertThat(policy.warnings(state)).as("%s", state).isEmpty();
    }
  }

  /** Monte Carlo finds 14,000 ± 75 and 4,295 ± 38, which are 14% and 15% more than it claims. */
  @Test
  void aValueThatTheTimeStepsMissIsFlagged() {
    for (Model model : List.of(Models.gold(1e-6), gold().dynamics(Ou.of(140, 5, 100)).build())) {
      assertThat(SOLVER.solve(model).warnings(model.flat()))
          .singleElement()
          .asString()
          .contains("own value is not to be trusted");
    }
  }

  @Test
  void aStateBeyondTheMeshIsFlagged() {
    Policy policy = SOLVER.solve(Models.gold());
    for (State far :
        List.of(policy.flat().withPosition("spot", 1e5), policy.flat().withFactor("efp", 155))) {
      assertThat(policy.warnings(far)).singleElement().asString().contains("beyond the range");
    }
  }

  @Test
  void aSteepPenaltyOnAnInstrumentWithNoHedgeIsFlaggedOrRefused() {
    ModelBuilder unhedged = gold().withoutHedge("spot").terminalPenalty("spot", 0.1);
    Model unstable = unhedged.build();
    assertThatThrownBy(() -> SOLVER.solve(unstable))
        .isInstanceOf(ComputationException.class)
        .hasMessageContaining("unstable");
    Model rough = unhedged.withoutHedge("futures").build();
    assertThat(SOLVER.solve(rough).warnings(rough.flat()))
        .singleElement()
        .asString()
        .contains("spot has a steep terminal penalty and no hedge");
  }

  private static ModelBuilder gold() {
    return Models.gold().toBuilder();
  }
}
