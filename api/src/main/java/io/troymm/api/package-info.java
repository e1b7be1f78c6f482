/**
 * The vocabulary that all of Troy shares: a dealer's state, the policy that acts on it, the quotes
 * that result, and the errors.
 *
 * <p>A {@link io.troymm.api.State} holds the time, the dealer's position in each instrument, and
 * the <em>factors</em>, which are the variables that drive the prices' drift. A {@link
 * io.troymm.api.Policy} maps a state to a {@link io.troymm.api.Decision}: a ladder of quotes for
 * clients, and a rate at which to hedge in the market.
 *
 * <p>A <em>tier</em> is a group of clients who see the same ladder, and a <em>rung</em> is one size
 * on it. A quote is an <em>offset</em> from mid, positive away from mid, and the bid is the side on
 * which the dealer buys. Prices and offsets are in basis points (bp) of the reference price,
 * quantities are in the instrument's unit, and time is in days. With gold at 2,000 dollars an
 * ounce, a bid offset of 0.5 bp is 10 cents below mid.
 *
 * <p>Input that cannot be used raises {@link io.troymm.api.InvalidInputException}. A computation
 * that fails on valid input raises {@link io.troymm.api.ComputationException}.
 */
package io.troymm.api;
