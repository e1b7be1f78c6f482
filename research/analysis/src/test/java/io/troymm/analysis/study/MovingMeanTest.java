package io.troymm.analysis.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.api.Policy;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MovingMeanTest {
  private static final Plugins PLUGINS = Plugins.discover();

  @ParameterizedTest
  @CsvSource({
    "3, 20, 0.3, false",
    "3, 0, 0.3, false",
    "0, 20, 0, false",
    "3, 20, 0.3, true",
    "3, 0, 0.3, true",
    "0, 20, 0, true"
  })
  void actsAsTheModelFileWithThatVolatility(
      double written, double wanted, double correlation, boolean filtered) {
    ModelFile file =
        ModelFile.read(Path.of(System.getProperty("troy.root"), "examples/gold-nested.toml"))
            .with("solver=riccati")
            .with("dynamics.long_run_mean=2")
            .with("dynamics.mean_reversion=0.7")
            .with("dynamics.spot_efp_correlation=-0.4")
            .with("dynamics.efp_mean_correlation=" + correlation)
            .with("dynamics.filtered=" + filtered);
    Model model = file.with("dynamics.mean_volatility=" + written).model(PLUGINS);
    Model expected = file.with("dynamics.mean_volatility=" + wanted).model(PLUGINS);
    Model changed =
        model.toBuilder()
            .dynamics(new MovingMean(model.dynamics(), 0).withVolatility(wanted))
            .build();
    Solver solver = file.solver(PLUGINS, "riccati");
    assertThat(skew(solver.solve(changed))).isCloseTo(skew(solver.solve(expected)), within(1e-8));
    assertThat(skew(solver.solve(model))).isNotCloseTo(skew(solver.solve(expected)), within(1e-5));
  }

  private static double skew(Policy policy) {
    return StudyContext.skew(policy, policy.flat().withFactor("efp", 12).toVector());
  }
}
