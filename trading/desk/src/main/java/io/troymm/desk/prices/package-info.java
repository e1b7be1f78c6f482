/**
 * Decides which prices can be traded on.
 *
 * <p>An underlying's price is tested for jumps against its last confirmed one. A derivative's is
 * tested through its <em>ratio</em> to the instrument below it, so a move of both legs together is
 * one jump, of the underlying. The <em>gap</em> is that ratio less 1, in bp: carry plus basis.
 */
package io.troymm.desk.prices;
