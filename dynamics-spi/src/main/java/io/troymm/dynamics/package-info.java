/**
 * How prices move, as an affine Gaussian system, with its exact simulation step and its Kalman
 * filter.
 *
 * <pre>
 * dP = (μ + G Y) dt + noise      n prices, in bp
 * dY = (c − K Y) dt + noise      k factors, in bp
 * </pre>
 *
 * <p>The constant drifts are μ and c, G holds the <em>loadings</em> of the prices on the factors, K
 * holds the rates of mean reversion, and the noise has the covariance Σ per day. A plugin
 * implements {@link io.troymm.dynamics.DynamicsProvider} and only describes these matrices, through
 * a {@link io.troymm.dynamics.DynamicsBuilder}. {@link io.troymm.dynamics.Transition} and {@link
 * io.troymm.dynamics.KalmanFilter} then work for any such {@link io.troymm.dynamics.Dynamics}.
 *
 * <p>A <em>basis</em> is a factor that is a derivative's price less its underlying's, net of carry,
 * and so can be read from the market. Any other factor is <em>hidden</em>. A hidden factor is
 * <em>filtered</em> when the dynamics describe its estimate from past prices, which is what a
 * dealer can act on. The <em>physical</em> dynamics describe the factor itself.
 */
package io.troymm.dynamics;
