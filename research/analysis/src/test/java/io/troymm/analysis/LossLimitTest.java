package io.troymm.analysis;

import static io.troymm.analysis.Examples.RICCATI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import io.troymm.api.ComputationException;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Policy;
import io.troymm.api.Progress;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import io.troymm.solver.grid.GridPreset;
import io.troymm.solver.grid.GridSolver;
import io.troymm.solver.grid.Validation;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LossLimitTest {
  private static final Model SPOT_ONLY =
      Examples.GOLD.without("hedge.futures").with("objective.horizon=2m").model(Examples.PLUGINS);
  private static final Validation VALIDATION = validate("riccati", RICCATI);
  private static final double LOSS = VALIDATION.assessments().get(0).loss();

  @Test
  void aLossPassesUpToTheLimit() {
    assertThat(LossLimit.ofAmount(LOSS).judge(VALIDATION).passed()).isTrue();
    GateResult tight = LossLimit.ofAmount(0.99 * LOSS).judge(VALIDATION);
    assertThat(tight.passed()).isFalse();
    assertThat(tight.breaches()).singleElement().asString().startsWith("riccati loses");
    assertThat(tight.toString()).startsWith("not passed: riccati loses");
    assertThat(LossLimit.ofAmount(LOSS).judge(VALIDATION).toString())
        .startsWith("passed: ")
        .endsWith(" bp*oz");
  }

  @Test
  void aPercentageIsOfTheOptimum() {
    assertThat(LossLimit.ofPercentage(5).judge(VALIDATION).allowedLoss())
        .isCloseTo(VALIDATION.optimum().value() / 20, within(1e-9));
  }

  @Test
  void aPolicyWithNoValuePassesNoLimit() {
    Solver broken =
        model -> {
          throw new ComputationException("diverged");
        };
    GateResult result = LossLimit.ofAmount(1e9).judge(validate("broken", broken));
    assertThat(result.passed()).isFalse();
    assertThat(result.warnings()).contains("broken could not be valued: diverged");
  }

  @Test
  void aModelThatEverySolverRefusesPassesNoLimit() {
    Solver choosy =
        new Solver() {
          @Override
          public Policy solve(Model model) {
            return RICCATI.solve(model);
          }

          @Override
          public Optional<String> refusal(Model model) {
            return Optional.of("not this one");
          }
        };

    GateResult result = LossLimit.ofAmount(1e9).judge(validate("choosy", choosy));

    assertThat(result.passed()).isFalse();
    assertThat(result.breaches()).singleElement().asString().startsWith("no solver took the model");
  }

  @Test
  void aFinerGridIsAdvisedOnlyIfThereIsOne() {
    assertThat(narrowBreach(GridPreset.COARSE)).endsWith("try a finer --grid");
    assertThat(narrowBreach(GridPreset.FINE)).endsWith("by less than the error");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void aLimitIsFiniteAndNotNegative(double limit) {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> LossLimit.ofAmount(limit));
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> LossLimit.ofPercentage(limit));
  }

  private static Validation validate(String name, Solver solver) {
    return Validation.run(
        SPOT_ONLY, GridSolver.of(GridPreset.COARSE), Map.of(name, solver), Progress.NONE);
  }

  private static String narrowBreach(GridPreset preset) {
    Model model = Examples.SPOT_ALONE.model(Examples.PLUGINS);
    Validation validation =
        Validation.run(model, GridSolver.of(preset), Map.of("riccati", RICCATI), Progress.NONE);
    double loss = validation.assessments().get(0).loss();
    return LossLimit.ofAmount(Math.nextDown(loss)).judge(validation).breaches().get(0);
  }
}
