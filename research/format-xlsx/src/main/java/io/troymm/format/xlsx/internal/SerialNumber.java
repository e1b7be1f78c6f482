package io.troymm.format.xlsx.internal;

import java.time.LocalDateTime;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;

/**
 * A number with no date format in a workbook of the 1904 system. Only the reader of the table knows
 * whether it is a price or a day, and by itself would count days from 1900. So this is both.
 */
final class SerialNumber extends Number implements TemporalAccessor {
  private static final long serialVersionUID = 1;

  private final double value;
  private final LocalDateTime time;

  SerialNumber(double value, LocalDateTime time) {
    this.value = value;
    this.time = time;
  }

  @Override
  public boolean isSupported(TemporalField field) {
    return time.isSupported(field);
  }

  @Override
  public long getLong(TemporalField field) {
    return time.getLong(field);
  }

  @Override
  public int intValue() {
    return (int) value;
  }

  @Override
  public long longValue() {
    return (long) value;
  }

  @Override
  public float floatValue() {
    return (float) value;
  }

  @Override
  public double doubleValue() {
    return value;
  }

  @Override
  public String toString() {
    return value % 1 == 0 ? Long.toString(longValue()) : Double.toString(value);
  }
}
