package io.troymm.marketdata;

/** The character before a number's fraction. The other one may group thousands. */
public enum DecimalMark {
  /** As in 1,234.5. */
  POINT,
  /** As in 1.234,5. */
  COMMA
}
