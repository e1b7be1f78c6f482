/**
 * The HJB equation on a mesh, as ∂θ/∂τ = F(θ) in the time to go τ, and its steps in time.
 *
 * <p>F is the sum of a market term, a client term and a hedge term. The last two are implicit and
 * monotone at first order; limited corrections from the previous time level raise the order, which
 * is known as deferred correction. The <em>gain</em> of a trade is θ after it less θ before. The
 * optimum and a given policy differ only in their {@code Controls}.
 */
package io.troymm.solver.grid.scheme;
