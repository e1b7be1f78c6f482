package io.troymm.analysis;

import static io.troymm.analysis.Examples.GOLD;
import static io.troymm.analysis.Examples.PLUGINS;
import static io.troymm.analysis.Examples.RICCATI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.troymm.analysis.StudyOutcome.Status;
import io.troymm.api.ComputationException;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Policy;
import io.troymm.api.Progress;
import io.troymm.fixtures.SolverStandIn;
import io.troymm.simulation.Sampling;
import io.troymm.solver.Solver;
import io.troymm.solver.SolverProvider;
import java.util.List;
import org.junit.jupiter.api.Test;

class StudiesTest {
  @Test
  void theLadderSaysWhereThePolicyStartsToHedge() {
    StudyResults results = Studies.of(GOLD, PLUGINS).only(List.of("ladder")).run(Progress.NONE);
    assertThat(results.outcomes()).map(StudyOutcome::id).containsExactly("ladder");
    Finding onset = results.outcomes().get(0).findings().get(1);
    assertThat(onset.name()).endsWith("starts to sell futures");
    assertThat(onset.unit()).isEqualTo("oz");
    assertThat(onset.standardError()).isEmpty();

    Policy policy = RICCATI.solve(GOLD.model(PLUGINS));
    double position = onset.value().orElseThrow();
    assertThat(
            policy
                .decide(policy.flat().withPosition("spot", 0.99 * position))
                .hedgeRates()
                .get("futures"))
        .isZero();
    assertThat(
            policy
                .decide(policy.flat().withPosition("spot", 1.01 * position))
                .hedgeRates()
                .get("futures"))
        .isNegative();
  }

  @Test
  void aStudyThatDoesNotApplySaysWhyAndFindsNothing() {
    StudyOutcome zones =
        Studies.of(GOLD.without("hedge.futures"), PLUGINS)
            .only(List.of("zones"))
            .run(Progress.NONE)
            .outcomes()
            .get(0);
    assertThat(zones.status()).isEqualTo(Status.NOT_APPLICABLE);
    assertThat(zones.reason().orElseThrow()).contains("never trades futures");
    assertThat(zones.findings()).isEmpty();
    assertThat(zones.toString())
        .startsWith("zones: NOT_APPLICABLE (")
        .contains("never trades futures");
  }

  @Test
  void aSolverThatFailsAtSomeRiskAversionsLosesOnlyWhatNeedsThem() {
    Solver fragile =
        model -> {
          if (model.riskAversion() > 5e-4) {
            throw new ComputationException("did not converge");
          }
          return RICCATI.solve(model);
        };
    List<StudyOutcome> outcomes = quickly(new SolverStandIn("fragile", true, fragile));
    assertThat(outcomes)
        .filteredOn(outcome -> outcome.status() == Status.FAILED)
        .allSatisfy(failed -> assertThat(failed.reason()).hasValue("did not converge"))
        .allSatisfy(failed -> assertThat(failed.findings()).isNotEmpty())
        .map(StudyOutcome::id)
        .containsExactly("zones", "skew", "hedge-access");
    assertThat(outcomes)
        .flatMap(StudyOutcome::warnings)
        .contains("fragile is left out at a risk aversion of 6e-4: did not converge");
  }

  @Test
  void aSlowSolverIsCalledOnlyFourTimes() {
    int[] calls = {0};
    Solver counted =
        model -> {
          calls[0]++;
          return RICCATI.solve(model);
        };
    assertThat(quickly(new SolverStandIn("slow", false, counted)))
        .map(StudyOutcome::status)
        .hasSize(9)
        .endsWith(Status.NOT_APPLICABLE)
        .filteredOn(Status.DONE::equals)
        .hasSize(8);
    assertThat(calls[0]).isEqualTo(4);
  }

  @Test
  void aBadSettingIsRefusedAtOnce() {
    Studies studies = Studies.of(GOLD, PLUGINS);
    assertRefused(() -> studies.only(List.of("zone")), "did you mean \"zones\"");
    assertRefused(() -> studies.solver("ricati"), "did you mean \"riccati\"");
    assertRefused(() -> studies.trade(Double.NaN), "trade");
    assertRefused(() -> studies.trade(1e9), "at most 5,000,000");
    assertRefused(() -> studies.durationDays(1), "past the horizon of 1h");
    assertRefused(() -> studies.longRunDays(0), "long run");
    assertRefused(() -> studies.longRunDays(1e300), "at most 1,000,000 days");
    assertRefused(() -> studies.sampling(Sampling.of(1, 1)), "at least 2");
  }

  private static void assertRefused(Runnable call, String message) {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(call::run)
        .withMessageContaining(message);
  }

  private static List<StudyOutcome> quickly(SolverProvider solver) {
    return Studies.of(GOLD, PLUGINS.with(solver))
        .solver(solver.id())
        .sampling(Sampling.of(8, 1))
        .durationDays(0.003)
        .longRunDays(2)
        .run(Progress.NONE)
        .outcomes();
  }
}
