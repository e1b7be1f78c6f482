/**
 * Correlations between the underlyings of a book, from prices that are noisy and not synchronous.
 *
 * <p>A <em>driver</em> is a variable with noise of its own, dx = (drift) dt + σ dW: the logarithm
 * of a spot price, or a basis. What is estimated is ρ = d⟨W, W′⟩ / dt for two of them. A basis is
 * pulled back at the rate k, and is read with white noise. Values are in bp and times in days.
 */
package io.troymm.calibration.correlation;
