/**
 * What it costs the dealer to hedge in the market, and the rate of hedging that is best.
 *
 * <p>Trading at the rate v, in units a day and positive for buying, costs L(v) a day. The convex
 * function L is the {@link io.troymm.cost.ExecutionCost}, and it is all that a plugin must give. If
 * one more unit is worth p bp to the dealer, the most that hedging can earn is the Hamiltonian
 *
 * <pre>
 * 𝓗(p) = sup over v of vp − L(v)
 * </pre>
 *
 * <p>which is the Legendre transform of L. The best rate is 𝓗′(p). The <em>half-spread</em> ψ is
 * the cost of the first unit, so the dealer does not hedge while |p| ≤ ψ. For L = ψ|v| + ηv², where
 * η is the <em>temporary impact</em>, the best speed beyond that is (|p| − ψ) / 2η.
 */
package io.troymm.cost;
