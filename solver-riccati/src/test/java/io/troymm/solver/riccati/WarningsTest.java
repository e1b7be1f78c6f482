package io.troymm.solver.riccati;

import static org.assertj.core.api.Assertions.assertThat;

import io.troymm.cost.ExecutionCost;
import io.troymm.fixtures.Models;
import io.troymm.solver.Model;
import io.troymm.solver.ModelBuilder;
import io.troymm.solver.Solver;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The worths in the comments are from Monte Carlo. */
class WarningsTest {
  private static final Solver PLAIN = new RiccatiSolver();

  @Test
  void ignoredSpreadsAreNamedWithTheBestSolverForTheModel() {
    assertThat(warnings(PLAIN, Models.gold()))
        .singleElement()
        .asString()
        .contains("ignores the spreads")
        .endsWith("two-scale");
    assertThat(warnings(PLAIN, Models.book(2, 0.5)))
        .singleElement()
        .asString()
        .endsWith("two-scale");
    assertThat(warnings(PLAIN, Models.goldWithTwoFutures()))
        .singleElement()
        .asString()
        .endsWith("riccati-consistent");
  }

  /** They claim 10,627, 39,050 and 90,123, and are worth 6,920, 6,800 and less than nothing. */
  @Test
  void withoutSpreadsAValueBeyondTheReachOfTheQuadraticsIsFlagged() {
    for (ModelBuilder model :
        List.of(
            noSpreads(),
            noSpreads().terminalPenalty("spot", 0.1).terminalPenalty("futures", 0.1),
            noSpreads().withoutHedge("spot").withoutHedge("futures"))) {
      assertThat(warnings(PLAIN, model.build()))
          .singleElement()
          .asString()
          .contains("value is not to be trusted")
          .doesNotContain("spread");
    }
  }

  /** It claims 13,980 and is worth 14,300 ± 300. */
  @Test
  void whereTheQuadraticsHoldNothingIsSaid() {
    assertThat(warnings(PLAIN, noSpreads().riskAversion(1e-5).build())).isEmpty();
  }

  /** With the penalty it claims 9,198 and is worth 2,160. */
  @Test
  void theConsistentSolverNeverVouchesForItsValue() {
    Solver consistent = new ConsistentRiccatiSolver();
    Model penalised =
        Models.gold().toBuilder()
            .terminalPenalty("spot", 0.1)
            .terminalPenalty("futures", 0.1)
            .build();
    assertThat(warnings(consistent, penalised))
        .singleElement()
        .asString()
        .contains("not to be trusted", "terminal penalty");
    assertThat(warnings(consistent, Models.gold()))
        .singleElement()
        .asString()
        .contains("not to be trusted")
        .doesNotContain("penalty");
  }

  /** The controls at time 0 need no table over the horizon, so they outlast the value. */
  @Test
  void aValueThatCannotBeFoundIsAWarningAndNotAnError() {
    assertThat(warnings(PLAIN, noSpreads().horizonDays(1e6).build()))
        .singleElement()
        .asString()
        .contains("cannot be found");
  }

  private static ModelBuilder noSpreads() {
    return Models.gold().toBuilder()
        .hedge("spot", ExecutionCost.linearQuadratic(0, 7e-8))
        .hedge("futures", ExecutionCost.linearQuadratic(0, 3e-8));
  }

  private static List<String> warnings(Solver solver, Model model) {
    return solver.solve(model).warnings(model.flat());
  }
}
