/**
 * The properties of kernels and costs on which the numerics rely, as checks that throw a {@link
 * io.troymm.solver.contract.Breach}. The test kit runs them on a plugin's examples, and {@link
 * io.troymm.solver.Model#warnings} on the values that a model gives the plugin. {@link
 * io.troymm.solver.contract.SolverWarnings} holds a solver to what it declares.
 */
package io.troymm.solver.contract;
