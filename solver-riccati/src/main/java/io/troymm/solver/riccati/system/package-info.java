/**
 * Builds and solves the Riccati system of a model. {@code two-scale} uses it too.
 *
 * <p>{@code Quadratics} turns a model into the coefficients M, U, R, V and W of a {@code
 * RiccatiSystem}, and {@code RiccatiSolution} solves it. τ = T − t is the time to go. The
 * <em>bordered</em> matrix [[A, B/2], [Bᵀ/2, C]] is θ as one quadratic form in the state with a 1
 * appended.
 */
package io.troymm.solver.riccati.system;
