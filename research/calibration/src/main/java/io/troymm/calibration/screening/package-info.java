/**
 * Decides, before any model is fitted, which rows of a price series to trust and where the futures
 * change contract. It looks only at the basis, in bp, and it uses hindsight, so a live system
 * cannot use it.
 *
 * <p>A <em>roll</em> is a lasting jump to a new contract. <em>Flicker</em> is the rows around a
 * roll that show the other contract, as when a vendor alternates between the two. A <em>stray</em>
 * is a row at a second level that no roll explains, and a <em>spike</em> is a run of strays or of
 * rows far from their neighbours. Default thresholds are multiples of an <em>ordinary move</em>,
 * the robust standard deviation of the basis's changes.
 */
package io.troymm.calibration.screening;
