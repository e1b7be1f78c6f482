/**
 * The solver {@code two-scale}, which writes θ = Q(t, x) + φ(t, n, u).
 *
 * <pre>
 * Q    the Riccati value, which carries all that is linear or quadratic in the state
 * φ    what the exact Hamiltonians add to it, solved on a small mesh
 * n    the fast coordinate: net risk, in units of the main instrument
 * u    the slow coordinate: the shadow price of the basis position, in standard deviations
 * </pre>
 *
 * <p>The <em>main</em> instrument is the one that clients trade most, and the <em>other</em> is its
 * hedge. A <em>plane</em> is the two coordinates at one time. {@code ModelReduction} chooses them,
 * {@code BackwardInduction} solves the {@code StepEquation} for φ, and {@code SlopeTable} lays the
 * result out for quoting.
 *
 * <p>A book has one such solution for each {@code Underlying}. {@code BookDecomposition} finds
 * them, {@code CrossTerms} joins their quadratic parts, and {@code KinkCoupling} joins the rest. In
 * lots and ticks, {@code LotControls} take the place of the {@code ContinuousControls}.
 */
package io.troymm.solver.twoscale;
