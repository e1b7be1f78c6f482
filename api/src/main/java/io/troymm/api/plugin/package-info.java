/**
 * How a plugin names itself and declares its parameters. Dynamics, fill kernels, execution costs
 * and solvers all do so in this way.
 *
 * <p>A {@link io.troymm.api.plugin.Plugin} lists each {@link io.troymm.api.plugin.Parameter} with
 * its unit and its allowed {@link io.troymm.api.plugin.Range}, and is then given checked {@link
 * io.troymm.api.plugin.Parameters} to build from. A parameter's name is its key in a model file.
 * Its <em>default</em> is used when the file leaves it out, whereas its <em>typical</em> value is a
 * plausible one from which a calibration can start.
 */
package io.troymm.api.plugin;
