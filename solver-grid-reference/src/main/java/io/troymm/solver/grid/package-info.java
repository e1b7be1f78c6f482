/**
 * The reference solver: finite differences for the full HJB equation, with the exact Hamiltonians.
 *
 * <p>{@link io.troymm.solver.grid.GridSolver} finds the optimum and values any other policy, each
 * with an {@linkplain io.troymm.solver.grid.Estimate error}. {@link
 * io.troymm.solver.grid.Validation} sets the two side by side. It shares no numerics with the
 * solvers that it judges. The notation is that of {@link io.troymm.solver}.
 */
package io.troymm.solver.grid;
