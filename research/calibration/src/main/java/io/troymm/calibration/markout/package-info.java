/**
 * Measures how the price moves against a dealer after its clients trade.
 *
 * <p>The <em>markout curve</em> R(u) of a group of trades is the mean move against the dealer, in
 * bp, at the time u after one of them. Its <em>level</em> is R at the <em>horizon</em> H, by which
 * it is taken to have settled. Time is cut into equal <em>cells</em>, and the return of cell k is
 *
 * <pre>
 * rₖ = μ − Σ over trades j of sⱼ [R(end of k − tⱼ) − R(start of k − tⱼ)] + noise
 * </pre>
 *
 * <p>where sⱼ is +1 if the dealer bought and −1 if it sold, and μ is the drift of that day. This is
 * a distributed-lag regression. Each return appears once, and is shared among all the trades that
 * came shortly before it, so trades whose windows overlap neither bias one another nor count twice.
 * Each tier, side and size has a curve of its own, which is linear between <em>knots</em>.
 */
package io.troymm.calibration.markout;
