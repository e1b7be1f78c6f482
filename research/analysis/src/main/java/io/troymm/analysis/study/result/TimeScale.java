package io.troymm.analysis.study.result;

import io.troymm.api.Days;

/** A unit of time for people. */
public enum TimeScale {
  SECOND("s", 1),
  MINUTE("min", 60),
  HOUR("h", 3600),
  DAY("day", Days.SECONDS);

  private final String symbol;
  final double seconds;

  TimeScale(String symbol, double seconds) {
    this.symbol = symbol;
    this.seconds = seconds;
  }

  /** Returns the largest unit of which a span holds more than two and a half. */
  public static TimeScale of(double days) {
    TimeScale largest = SECOND;
    for (TimeScale scale : values()) {
      largest = scale.count(days) > 2.5 ? scale : largest;
    }
    return largest;
  }

  public String symbol() {
    return symbol;
  }

  public double count(double days) {
    return days * Days.SECONDS / seconds;
  }
}
