/**
 * Reads a model file, and finds the plugins that it names.
 *
 * <p>A <em>model file</em> is TOML that states a dealer's problem: the dynamics, the client flow,
 * the hedging costs and the objective. A table's {@code type} is the id of a plugin, and the
 * plugin's parameters are keys of the same table. {@link io.troymm.config.Plugins} discovers what
 * is installed, and {@link io.troymm.config.ModelFile} reads, edits and writes the file and builds
 * a model and a solver from it.
 *
 * <pre>{@code
 * Plugins plugins = Plugins.discover();
 * ModelFile file = ModelFile.read(Path.of("gold.toml")).with("objective.horizon=30m");
 * Model model = file.model(plugins);
 * }</pre>
 *
 * <p>A <em>key</em> is a dotted path, such as {@code objective.horizon}. A <em>fault</em> is one
 * thing wrong with the file, with its line and key. Building a model reports all the faults
 * together.
 */
package io.troymm.config;
