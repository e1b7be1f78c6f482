/**
 * Spot and futures whose basis reverts to a mean that itself moves, as nested Ornstein–Uhlenbeck
 * (OU) processes.
 *
 * <p>Spot is S and futures are S + E, in bp and net of carry. The basis E, called the EFP (exchange
 * for physical), reverts to D at the rate k_E, and D reverts to the constant D̄ at the rate k_D.
 * Usually E is fast and D is slow: k_E = 8 and k_D = 0.2 a day are half-lives of about two hours
 * and three and a half days. The market does not show D, so the dynamics can be <em>filtered</em>,
 * which replaces D by its estimate from past prices. {@link io.troymm.dynamics.nestedou.NestedOu}
 * states the equations and builds the dynamics in Java.
 */
package io.troymm.dynamics.nestedou;
