/**
 * Dense matrix algebra that the dynamics and the fast solvers share. It is exported only to them,
 * and the grid solver, which judges those solvers, does not use it.
 *
 * <p>{@link io.troymm.numerics.Matrices} has products, linear solves and the matrix exponential.
 * {@link io.troymm.numerics.RiccatiFlow} solves the matrix Riccati equation
 *
 * <pre>
 * dA/dτ = −(AMA + AU + UᵀA + R)
 * </pre>
 *
 * <p>for a symmetric A and constant M, U and R. In a solver, A is the quadratic part of the value
 * function and τ is the time to go. In a Kalman–Bucy filter, A is the covariance of the estimate's
 * error. The <em>flow</em> over a time h is the map from A(τ) to A(τ + h).
 */
package io.troymm.numerics;
