/**
 * Maximises a log-likelihood within bounds, for the fits of both the dynamics and the client flow.
 * It knows nothing of prices or plugins.
 *
 * <p>The log-likelihood is ℓ(u), in coordinates u that the caller chooses. The <em>score</em> g is
 * the gradient of ℓ, and Fisher's <em>information</em> I is the expected value of its negated
 * Hessian, which is never indefinite. A <em>gain</em> is a rise in ℓ, s is a step in u, and m(s) is
 * the gain that g and I predict for it.
 *
 * <p>{@link io.troymm.calibration.optimiser.BoundedFisherScoring} runs the search, and a step
 * control limits its steps. The dynamics are searched in coordinates of a known scale, which suit a
 * {@link io.troymm.calibration.optimiser.BoxTrustRegion}. A fill kernel is searched in its plugin's
 * own units, which suit {@link io.troymm.calibration.optimiser.LevenbergMarquardtDamping}.
 */
package io.troymm.calibration.optimiser;
