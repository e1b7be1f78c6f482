/**
 * Fits the arrival rates of clients, and the chance that they trade at a given price, to a log of a
 * dealer's quotes.
 *
 * <p>A quote of size z is shown on one side for t days, at an offset of δ bp from mid. It wins n
 * fills, where n is Poisson with the mean λ(z) f(δ) t. The <em>arrival rate</em> λ(z) counts the
 * clients who ask for that size each day, and the <em>fill kernel</em> f comes from a plugin with
 * the parameters θ. A <em>rung</em> is one size of the dealer's ladder of quotes.
 *
 * <p>For a given kernel, the best λ(z) is Σ n / Σ t f(δ) over the quotes of that size. {@link
 * io.troymm.calibration.flow.FlowCalibration} therefore searches over θ alone, which is known as
 * profiling, and then tests the fit with Pearson's χ².
 */
package io.troymm.calibration.flow;
