package io.troymm.carry.events;

/**
 * How a change of futures contract is known, from the most certain way to the least.
 *
 * @since 0.2.0
 */
public enum RollSource {
  /** The user gave its time or date. */
  GIVEN,

  /** The price file names each row's contract. */
  CONTRACT,

  /** It is a step in the prices on the days when the contract's calendar expects one. */
  CALENDAR,

  /** It is a step in the prices that holds, and that fits the carry in sign and size. */
  INFERRED
}
