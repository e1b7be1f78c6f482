package io.troymm.config;

import io.troymm.api.Fault;
import io.troymm.api.InvalidInputException;
import java.util.LinkedHashMap;
import java.util.Map;

/** The faults found so far in a model file. */
final class Faults {
  private static final int MOST_SHOWN = 50;

  private final Map<Fault, Integer> lines = new LinkedHashMap<>();

  void add(Entry at, String key, String message) {
    lines.put(new Fault(key.isEmpty() ? at.place() : at.place() + ": " + key, message), at.line());
  }

  /** Throws the faults, in the order of their lines, if there are any. */
  void throwIfAny() {
    if (!lines.isEmpty()) {
      throw exception();
    }
  }

  InvalidInputException exception() {
    return new InvalidInputException(
        lines.entrySet().stream()
            .sorted(Map.Entry.comparingByValue())
            .limit(MOST_SHOWN)
            .map(Map.Entry::getKey)
            .toList());
  }
}
