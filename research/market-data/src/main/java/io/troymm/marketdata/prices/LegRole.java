package io.troymm.marketdata.prices;

import java.util.List;

/** What is taken from a price file. */
public enum LegRole {
  SPOT("spot", "--spot-"),
  FUTURES("futures", "--futures-"),
  BOTH("spot and futures", "--");

  private final String label;
  private final String prefix;

  LegRole(String label, String prefix) {
    this.label = label;
    this.prefix = prefix;
  }

  String label() {
    return label;
  }

  /** Returns the command-line option that sets something for this role. */
  String option(String name) {
    return prefix + name;
  }

  /** Whether a word in a column's name says that the column holds this leg. */
  boolean isMarkedBy(String word) {
    return (this == SPOT ? List.of("spot") : List.of("futures", "future", "fut")).contains(word);
  }
}
