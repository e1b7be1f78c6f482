package io.troymm.marketdata.prices;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

  /** Returns a column's key without the words that name this leg: spot_bid gives bid. */
  String unmarked(String key) {
    return Stream.of(key.split(" ", -1))
        .filter(word -> !isMarkedBy(word))
        .collect(Collectors.joining(" "));
  }

  /** Whether a word in a column's name says that the column holds this leg. */
  private boolean isMarkedBy(String word) {
    return (this == SPOT ? List.of("spot") : List.of("futures", "future", "fut")).contains(word);
  }
}
