package io.troymm.marketdata;

/** How to read a date such as 01/02/24. A leading four-digit year is always year, month, day. */
public enum DateOrder {
  /** Day, month, year. */
  DMY,
  /** Month, day, year. */
  MDY,
  /** Year, month, day. */
  YMD
}
