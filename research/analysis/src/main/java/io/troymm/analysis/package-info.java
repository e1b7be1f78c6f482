/**
 * The entry points for a host: {@link io.troymm.analysis.Studies}, {@link
 * io.troymm.analysis.Sweep}, the validation gate {@link io.troymm.analysis.LossLimit}, and {@link
 * io.troymm.analysis.FittedModel}. They return values and draw nothing; the module {@code
 * io.troymm.report} makes pages of them.
 *
 * <p>Prices are in basis points (bp) of the reference price, P&amp;L in bp times the model's unit,
 * and time in days. γ is the risk aversion.
 *
 * @since 0.2.0
 */
package io.troymm.analysis;
