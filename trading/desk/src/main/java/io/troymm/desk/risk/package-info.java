/**
 * Keeps quotes and orders within the limits.
 *
 * <p>An instrument's <em>exposure</em> is its position plus those of every derivative above it, in
 * its own unit. An underlying's is the <em>net</em> position, and a derivative's is the <em>basis
 * position</em>. A <em>leg</em> is an instrument that the desk hedges in.
 */
package io.troymm.desk.risk;
