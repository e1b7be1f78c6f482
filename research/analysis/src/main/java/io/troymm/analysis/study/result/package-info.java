/**
 * What the studies were run on and what they computed, as records that hold no solver.
 *
 * <p>γ is the risk aversion. The basis is the price of a derivative less that of its underlying,
 * net of carry; for gold futures it is the exchange for physical (EFP). σ_E is its volatility, in
 * bp/√day, and its deviation is its distance from its long-run mean in units of σ_E. The level to
 * which it reverts may itself move, with volatility σ_D and rate of reversion k_D. Skew is how far
 * the centre of the best bid and ask is above mid, in bp. Instruments are given by their index in
 * the model's layout.
 */
package io.troymm.analysis.study.result;
