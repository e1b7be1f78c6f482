package io.troymm.solver.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.troymm.api.Policy;
import io.troymm.api.Progress;
import io.troymm.api.State;
import io.troymm.cost.ExecutionCost;
import io.troymm.fixtures.Models;
import io.troymm.solver.Demand;
import io.troymm.solver.Model;
import io.troymm.solver.Tier;
import io.troymm.solver.riccati.RiccatiSolver;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With no spreads and few clients the Riccati solution is exact, however far from flat. */
class FarStateTest {
  private static final GridSolver COARSE = GridSolver.of(GridPreset.COARSE);
  private static final Model QUADRATIC = quadratic();
  private static final Policy EXACT = new RiccatiSolver().solve(QUADRATIC);

  @Test
  void aLargeBasisPositionIsQuotedRight() {
    State far = state(300_000, -300_000, 0);
    GridPolicy policy = COARSE.solveAround(QUADRATIC, far, Progress.NONE);
    assertThat(policy.covers(far.toVector())).isTrue();
    assertThat(policy.offset(0, far.toVector(), 0)).isCloseTo(7.82, withinPercentage(1));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"-300000,300000,0", "300000,-300000,20", "100000,0,0", "0,0,50"})
  void soIsAnyOtherFarState(double spot, double futures, double efp) {
    State far = state(spot, futures, efp);
    GridPolicy policy = COARSE.solveAround(QUADRATIC, far, Progress.NONE);
    assertThat(policy.warnings(far)).isEmpty();
    assertIsExact(policy, far, 2);
  }

  @Test
  void aMeshForAFlatBookIsRightWhereverItSaysThatItCovers() {
    GridPolicy policy = COARSE.solve(QUADRATIC);
    int covered = 0;
    for (double basis = 250; basis < 1e6; basis *= 2) {
      for (double efp : new double[] {-3, 0, 3}) {
        State state = state(basis, -basis, efp);
        if (policy.covers(state.toVector())) {
          covered++;
          assertThat(policy.offset(0, state.toVector(), 0))
              .isCloseTo(EXACT.offset(0, state.toVector(), 0), withinPercentage(3));
        } else {
          assertThat(policy.warnings(state))
              .singleElement()
              .asString()
              .contains("not to be trusted");
        }
      }
    }
    assertThat(covered).isBetween(9, 24);
  }

  /** At this risk aversion, a position inside the mesh pushes the factor to its edge. */
  @Test
  void aStateWithinTheMeshThatItsEdgesSpoilIsNotCovered() {
    Model averse = Models.gold(3e-3);
    GridPolicy policy = COARSE.solve(averse);
    double[] spoiled = {12_000, -12_000, -3};
    assertThat(Meshes.scales(averse).extent(1).reach()).isGreaterThan(12_000);
    assertThat(policy.covers(spoiled)).isFalse();
    assertThat(policy.covers(new double[] {1000, -500, 1})).isTrue();
    assertThat(policy.warnings(averse.flat())).isEmpty();
  }

  private static void assertIsExact(Policy policy, State state, double percentage) {
    double[] x = state.toVector();
    int adding = EXACT.offset(0, x, 0) > EXACT.offset(0, x, 1) ? 0 : 1;
    assertThat(policy.offset(0, x, adding))
        .isCloseTo(EXACT.offset(0, x, adding), withinPercentage(percentage));
    assertThat(policy.value(state)).isCloseTo(EXACT.value(state), withinPercentage(percentage));
  }

  private static State state(double spot, double futures, double efp) {
    return State.of(QUADRATIC.layout(), 0, new double[] {spot, futures, efp});
  }

  private static Model quadratic() {
    Tier tier = Models.gold().tiers().get(0);
    Demand rare =
        new Demand(
            tier.bid().kernel(),
            tier.bid().arrivalsPerDay().stream().map(rate -> rate / 1000).toList());
    return Models.gold().toBuilder()
        .tier(new Tier(tier.name(), tier.instrument(), tier.sizes(), rare, rare))
        .hedge("spot", ExecutionCost.linearQuadratic(0, 7e-8))
        .hedge("futures", ExecutionCost.linearQuadratic(0, 3e-8))
        .build();
  }
}
