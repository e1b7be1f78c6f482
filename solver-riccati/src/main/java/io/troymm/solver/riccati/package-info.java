/**
 * The solvers whose value is quadratic in the state, θ = −xᵀA(t)x − xᵀB(t) − C(t).
 *
 * <p>They replace each Hamiltonian by a quadratic, and differ in how they choose it. A then follows
 * a matrix Riccati equation. The rest of the notation is that of {@link io.troymm.solver}.
 */
package io.troymm.solver.riccati;
