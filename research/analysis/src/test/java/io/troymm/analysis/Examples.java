package io.troymm.analysis;

import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.solver.Solver;
import java.nio.file.Path;

/** The project's example files, and the plugins that read them. */
final class Examples {
  static final Plugins PLUGINS = Plugins.discover();
  static final ModelFile GOLD = ModelFile.read(path("gold.toml"));
  static final Solver RICCATI = GOLD.solver(PLUGINS, "riccati");

  private Examples() {}

  static Path path(String name) {
    return Path.of(System.getProperty("troy.root"), "examples", name);
  }
}
