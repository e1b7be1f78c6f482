/**
 * Monte Carlo for any policy: P&amp;L, risk and volumes, each with its standard error.
 *
 * <p>A path runs from event to event. Clients arrive by thinning, hedges follow dq = v dt, and
 * prices and factors move by their exact transition. Price noise that no policy can react to is
 * integrated out as a variance and never drawn. A path's <em>score</em> is its P&amp;L less γ/2
 * times that variance. The rest of the notation is that of {@link io.troymm.solver}.
 */
package io.troymm.simulation;
