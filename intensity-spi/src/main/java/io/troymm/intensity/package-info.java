/**
 * How clients respond to a quote, and the quote that is best for the dealer.
 *
 * <p>Clients arrive at the rate λ, and trade at the rate λ f(δ) on a quote that is δ bp from mid.
 * The function f is the {@link io.troymm.intensity.FillKernel}, and it is all that a plugin must
 * give. Its <em>hazard</em> h = −f′/f is the share of the remaining trades that is lost for each
 * further bp.
 *
 * <p>The <em>reservation price</em> p is the offset at which a trade would leave the dealer no
 * better off, and g is the risk aversion times the trade's size. {@link
 * io.troymm.intensity.QuoteHamiltonian} gives H(p), the most that the quote can earn, and the
 * offset that earns it. That offset solves the first-order condition
 *
 * <pre>
 * δ = p + ln(1 + g / h(δ)) / g
 * </pre>
 *
 * <p>For a small g the markup δ − p is close to 1/h, so f = exp(−5δ) is quoted about 0.2 bp beyond
 * p.
 */
package io.troymm.intensity;
