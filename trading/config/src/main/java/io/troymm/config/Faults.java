package io.troymm.config;

import io.troymm.api.Fault;
import io.troymm.api.InvalidInputException;
import io.troymm.api.internal.Printable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The faults found so far in a model file. */
final class Faults {
  private static final int MOST_SHOWN = 20;

  private final Map<Fault, Integer> lines = new LinkedHashMap<>();

  void add(Entry at, String key, String message) {
    add(key.isEmpty() ? at.place() : at.place() + ": " + key, at.line(), message);
  }

  void add(String place, int line, String message) {
    lines.put(new Fault(Printable.of(place), Printable.of(message)), line);
  }

  /** Throws the faults, in the order of their lines, if there are any. */
  void throwIfAny() {
    if (!lines.isEmpty()) {
      throw exception();
    }
  }

  InvalidInputException exception() {
    List<Fault> shown =
        lines.entrySet().stream()
            .sorted(Map.Entry.comparingByValue())
            .limit(MOST_SHOWN)
            .map(Map.Entry::getKey)
            .collect(Collectors.toCollection(ArrayList::new));
    if (lines.size() > MOST_SHOWN) {
      shown.add(new Fault("", "and " + (lines.size() - MOST_SHOWN) + " more"));
    }
    return new InvalidInputException(shown);
  }
}
