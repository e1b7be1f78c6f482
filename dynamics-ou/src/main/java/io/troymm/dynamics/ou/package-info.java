/**
 * Spot and futures whose basis reverts to a fixed mean, as an Ornstein–Uhlenbeck (OU) process.
 *
 * <p>Spot is S and futures are S + E, in bp and net of carry. The basis E is called the EFP, after
 * the exchange for physical, the trade that swaps futures for spot. It has the volatility σ_E and
 * reverts to Ē at the rate k_E, so its half-life is ln 2 / k_E: about two hours at k_E = 8 a day.
 * {@link io.troymm.dynamics.ou.Ou} states the equations and builds the dynamics in Java.
 */
package io.troymm.dynamics.ou;
