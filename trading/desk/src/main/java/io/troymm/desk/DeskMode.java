package io.troymm.desk;

/**
 * What a desk is allowed to do.
 *
 * @since 0.2.0
 */
public enum DeskMode {
  /** It quotes and hedges as its policy asks, within its limits. */
  TRADING,
  /** It shows and sends only trades that bring a net position towards zero. */
  REDUCE_ONLY,
  /** It shows no quote and sends no order, but still takes prices and fills. */
  HALTED
}
