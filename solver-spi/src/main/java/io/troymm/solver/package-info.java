/**
 * A dealer's problem, and the interface through which a solver finds a policy for it.
 *
 * <p>{@link io.troymm.solver.Model} states the Hamilton–Jacobi–Bellman (HJB) equation. What a trade
 * does to the state and to P&amp;L is stated once, in {@link io.troymm.solver.Flow} for a client's
 * and in {@link io.troymm.solver.Hedge} for the dealer's own. Every solver and the simulator take
 * it from there. The backtest takes the quantities and the slippage, and books cash at the prices
 * that the engine has rounded to ticks.
 *
 * <p>The other modules use this notation too:
 *
 * <pre>
 * x = (q, Y)   the state: n positions q, then k factors Y
 * θ(t, x)      the certainty equivalent of the P&amp;L still to come
 * γ, T         the risk aversion and the horizon
 * w, W         an instrument's weight, and the diagonal matrix of the weights
 * z, s, λ      a flow's size, its side's sign (+1 when the dealer buys) and its arrivals a day
 * δ, f(δ)      an offset from mid in bp, and the chance that a client trades at it
 * v, L(v)      a hedge's rate a day, and its cost a day
 * p            a price in bp that θ puts on a trade
 * H(p), 𝓗(p)   the Hamiltonians: the most that a quote, or a hedge, can earn at that price
 * </pre>
 */
package io.troymm.solver;
