/**
 * Compares the fast solvers: how long each takes to solve and to quote, and how much of the
 * optimum's value its policy earns.
 *
 * <p>{@link io.troymm.benchmarks.solvers.SolverStudy} is a program and not a JMH benchmark. It
 * values each policy on the grid, for gold and for seeded models whose parameters are scattered
 * around gold's.
 */
package io.troymm.benchmarks.solvers;
