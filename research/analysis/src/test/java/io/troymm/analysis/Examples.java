package io.troymm.analysis;

import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.solver.Solver;
import java.nio.file.Path;
import java.util.Map;

/** The project's example files, and the plugins that read them. */
final class Examples {
  static final Plugins PLUGINS = Plugins.discover();
  static final ModelFile GOLD = ModelFile.read(path("gold.toml"));
  static final Solver RICCATI = GOLD.solver(PLUGINS, "riccati");

  /** Gold with no futures and no factor, over two minutes. Any grid solves it quickly. */
  static final ModelFile SPOT_ALONE =
      GOLD.without("hedge.futures")
          .without("instrument")
          .without("objective.terminal_penalty")
          .with("dynamics", Map.of("type", "brownian", "spot_volatility", 140))
          .with("objective.horizon=2m");

  private Examples() {}

  static Path path(String name) {
    return Path.of(System.getProperty("troy.root"), "examples", name);
  }
}
