package io.troymm.solver.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.api.ComputationException;
import io.troymm.api.Policy;
import io.troymm.api.Progress;
import io.troymm.fixtures.Models;
import io.troymm.solver.GreedyPolicy;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import io.troymm.solver.riccati.RiccatiSolver;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ValidationTest {
  private static final GridSolver COARSE = GridSolver.of(GridPreset.COARSE);
  private static final Model GUEANT = Models.gueant(1, 0.9, 0.3, 0.01, 600);

  @Test
  void showsWhatTheApproximationCostsOnGold() {
    Validation validation =
        Validation.run(
            Models.gold(), COARSE, Map.of("riccati", new RiccatiSolver()), Progress.NONE);
    Assessment riccati = validation.assessments().get(0);
    assertThat(riccati.loss()).isCloseTo(3320 + 6239, within(riccati.lossError() + 30));
    assertThat(riccati.claimedValue()).isCloseTo(10_627, within(1.0));

    HedgeThreshold futures = riccati.hedgeThresholds().get(1);
    assertThat(futures.instrument()).isEqualTo("futures");
    assertThat(futures.position()).isEqualTo("spot");
    assertThat(futures.sellAbove().orElseThrow()).isCloseTo(431, within(1.0));
    assertThat(futures.buyBelow().orElseThrow()).isCloseTo(-431, within(1.0));
    assertThat(validation.hedgeThresholds().get(1).sellAbove().orElseThrow()).isBetween(0.0, 200.0);
  }

  @Test
  void quoteErrorsFindTheQuoteThatWasMoved() {
    Solver wideAsk =
        model -> {
          GridPolicy best = COARSE.solve(model);
          return new GreedyPolicy(model, null) {
            @Override
            public double offset(double time, double[] state, int flow) {
              return best.offset(time, state, flow) + (flow == 1 ? 0.25 : 0);
            }
          };
        };
    Validation validation = Validation.run(GUEANT, COARSE, Map.of("wide", wideAsk), Progress.NONE);
    QuoteErrors errors = validation.assessments().get(0).quoteErrors();
    assertThat(errors.max()).isCloseTo(0.25, within(1e-9));
    assertThat(errors.mean()).isCloseTo(0.125, within(1e-9));
    assertThat(errors.worstFlow()).isEqualTo(1);
  }

  /** Under their quotes the position is about Gaussian, with variance 1 / (2 k · skew). */
  @Test
  void theVisitedStatesHaveTheStationarySpread() {
    Validation validation = Validation.run(GUEANT, COARSE, Map.of(), Progress.NONE);
    Policy best = validation.optimalPolicy();
    double skew = best.offset(0, new double[] {1}, 0) - best.offset(0, new double[] {0}, 0);
    double variance =
        validation.visitedStates().stream()
            .filter(state -> state.time() > 100 && state.time() < 500)
            .mapToDouble(state -> Math.pow(state.position("spot"), 2))
            .average()
            .orElseThrow();
    // About a thousand independent looks: a standard error of 5%.
    assertThat(variance * 2 * 0.3 * skew).isCloseTo(1, within(0.15));
  }

  @Test
  void oneSolversTroubleDoesNotStopTheOthers() {
    Map<String, Solver> solvers = new LinkedHashMap<>();
    solvers.put(
        "broken",
        model -> {
          throw new ComputationException("no root");
        });
    solvers.put(
        "picky",
        new Solver() {
          @Override
          public Policy solve(Model model) {
            throw new AssertionError("it refused");
          }

          @Override
          public Optional<String> refusal(Model model) {
            return Optional.of("needs a hedge");
          }
        });
    solvers.put("grid", COARSE);
    Validation validation = Validation.run(GUEANT, COARSE, solvers, Progress.NONE);
    assertThat(validation.failures()).isEqualTo(Map.of("broken", "no root"));
    assertThat(validation.refusals()).isEqualTo(Map.of("picky", "needs a hedge"));
    Assessment own = validation.assessments().get(0);
    assertThat(own.loss()).isCloseTo(0, within(own.lossError()));
  }
}
