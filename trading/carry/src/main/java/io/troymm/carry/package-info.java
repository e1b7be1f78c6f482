/**
 * Carry as it is known at the time, with no hindsight.
 *
 * <p>The <em>gap</em> between a derivative and its underlying is (derivative / underlying − 1) ×
 * 10⁴, in bp. It is the sum of the model's <em>basis</em>, which reverts and can be traded, and of
 * <em>carry</em>, the cost of financing the metal from the spot value date to the contract's
 * delivery. A <em>roll</em> is a change of contract, at which carry jumps. Times are nanoseconds
 * since 1970 in UTC, and rates are per calendar day.
 */
package io.troymm.carry;
