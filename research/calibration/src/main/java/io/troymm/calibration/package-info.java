/**
 * Fits a dynamics plugin to spot and futures prices by maximum likelihood.
 *
 * <p>{@link io.troymm.calibration.Calibrator} takes the prices and returns a {@link
 * io.troymm.calibration.Calibration}, with estimates, standard errors and warnings. {@link
 * io.troymm.calibration.SyntheticMarket} goes the other way, and draws prices from known dynamics.
 * Both describe the basis, in basis points (bp), as
 *
 * <pre>
 * (futures / spot − 1) × 10⁴ = E + level + rate × clock + noise
 * </pre>
 *
 * <p>E is the factor that the dynamics model. In precious metals it is known as the EFP, after the
 * exchange for physical, the trade that swaps futures for spot. The next two terms are
 * <em>carry</em>, the predictable cost of holding metal until delivery, and the clock counts the
 * days of it that have {@linkplain io.troymm.calibration.Accrual accrued}. The noise is independent
 * from row to row. A <em>roll</em> is a change of futures contract, at which the level jumps. A
 * <em>spike</em> is a few bad prices, which are left out. A <em>dislocation</em> is a longer
 * stretch far from the usual level, which is kept. Time is in days.
 */
package io.troymm.calibration;
