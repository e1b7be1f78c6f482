/**
 * The likelihood of a dynamics plugin on screened prices, its highest maximum, and the standard
 * errors there.
 *
 * <p>A Kalman filter forecasts each row's move in spot and its basis. The forecast error, or
 * innovation, is v and its variance is S; together they give the log-likelihood ℓ. The
 * <em>score</em> is the gradient of ℓ in the parameters, and Fisher's <em>information</em> is the
 * expected value of its negated Hessian.
 *
 * <p>A <em>point</em> is the values of the free parameters in the plugin's units, and u is the same
 * point in the optimiser's coordinates. A <em>probe</em> is a value of one parameter near the
 * point's, for a finite difference. A <em>pass</em> runs one filter over the rows and gives ℓ. A
 * <em>sweep</em> also runs a filter for each probe, and gives the score and the information.
 */
package io.troymm.calibration.likelihood;
