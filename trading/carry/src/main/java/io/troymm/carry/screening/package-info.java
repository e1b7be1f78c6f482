/**
 * Sorts the jumps in a recorded gap between two prices into rolls, spikes and dislocations. It
 * needs no fitted model, and it uses hindsight, so a live system cannot use it.
 *
 * <p>A <em>step</em> is an abrupt move from one level to another. A <em>roll</em> is a step to a
 * new contract, and <em>flicker</em> is the rows around it that show the other contract. A
 * <em>spike</em> is a few rows that leave their neighbours and come back. A <em>dislocation</em> is
 * any longer stretch far from the usual level. Thresholds are multiples of an <em>ordinary
 * move</em> σ, the robust standard deviation of the gap's changes. Sizes are in bp, times in
 * calendar days, and a range of rows includes its first and not its last.
 */
package io.troymm.carry.screening;
