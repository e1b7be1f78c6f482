/**
 * The live engine: prices and fills go in, and ladders in ticks and hedge orders in lots come out.
 *
 * <p>A host calls {@link io.troymm.dealer.Dealer}. Prices here are in the currency, quantities are
 * in the instrument's unit and positive when the dealer buys, and times are in nanoseconds on the
 * host's clock. An order is <em>working</em> from when it is written until it is filled or
 * cancelled.
 */
package io.troymm.dealer;
