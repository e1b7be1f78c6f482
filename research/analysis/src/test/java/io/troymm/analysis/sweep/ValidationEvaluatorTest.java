package io.troymm.analysis.sweep;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.troymm.analysis.fit.GoldExample;
import io.troymm.api.InvalidInputException;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.simulation.Sampling;
import java.util.List;
import org.junit.jupiter.api.Test;

class ValidationEvaluatorTest {
  @Test
  void aPluginInPlaceOfTheGridIsBadInput() {
    Plugins plugins = Plugins.discover();
    ModelFile gold = GoldExample.modelFile();
    ValidationEvaluator evaluator = new ValidationEvaluator(List.of("riccati"), Sampling.of(2, 1));

    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(
            () -> evaluator.prepare(gold.model(plugins), id -> gold.solver(plugins, "riccati")))
        .withMessageContaining("replaced the solver grid");
  }
}
