/**
 * Times the grid solver against an explicit finite-difference scheme. Both solve the
 * Hamilton–Jacobi–Bellman (HJB) equation for gold, and must come within 1% of the known optimum.
 *
 * <p>The value θ is the certainty equivalent of the P&amp;L still to come. The baseline holds it on
 * a uniform mesh in net risk n (the spot position plus the futures position), the futures position
 * m, and the basis of futures over spot, called the EFP.
 */
package io.troymm.benchmarks.grid;
