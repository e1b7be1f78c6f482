package io.troymm.dealer;

import io.troymm.api.Checks;
import io.troymm.api.Fault;
import io.troymm.api.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the values of a {@link SavedState} as numbers and times, and collects their faults. */
final class StateReader {
  private final Map<String, String> given;
  private final Map<String, String> absent;
  private final List<Fault> faults = new ArrayList<>();

  /** Takes a state's values, and stand-ins for the keys that its format does not have. */
  StateReader(Map<String, String> given, Map<String, String> absent) {
    this.given = given;
    this.absent = absent;
  }

  /** Refuses a state with other keys than these, or with other names than the model's. */
  void requireKeys(Set<String> keys, Map<String, String> names) {
    List<String> known = keys.stream().filter(key -> !absent.containsKey(key)).toList();
    for (String key : given.keySet()) {
      if (!known.contains(key)) {
        fault(key, Checks.unknown("key", key, known));
      }
    }
    for (String key : known) {
      if (!given.containsKey(key)) {
        fault(key, "is missing");
      } else if (names.containsKey(key) && !text(key).equals(names.get(key))) {
        fault(key, "are [" + text(key) + "], but this model has [" + names.get(key) + "]");
      }
    }
    throwFaults();
  }

  String text(String key) {
    return given.getOrDefault(key, absent.getOrDefault(key, ""));
  }

  double[] numbers(String key, int count, boolean signed) {
    try {
      double[] numbers = words(key).stream().mapToDouble(Double::parseDouble).toArray();
      if (numbers.length == count
          && Arrays.stream(numbers).allMatch(x -> Double.isFinite(x) && (signed || x >= 0))) {
        return numbers;
      }
    } catch (NumberFormatException notANumber) {
      // Reported below, like a wrong count.
    }
    mustBe(key, count + (signed ? " finite numbers" : " finite numbers, none negative"));
    return new double[count];
  }

  long[] times(String key, int count) {
    try {
      long[] times = words(key).stream().mapToLong(Long::parseLong).toArray();
      if (times.length == count) {
        return times;
      }
    } catch (NumberFormatException notANumber) {
      // Reported below, like a wrong count.
    }
    mustBe(key, (count == 1 ? "a whole number" : count + " whole numbers") + " of nanoseconds");
    return new long[count];
  }

  long time(String key) {
    return times(key, 1)[0];
  }

  /** Returns the one of the allowed values that is written under a key. */
  <T> T choice(String key, List<T> allowed) {
    for (T value : allowed) {
      if (text(key).equals(String.valueOf(value))) {
        return value;
      }
    }
    mustBe(key, "one of " + allowed);
    return allowed.get(0);
  }

  void throwFaults() {
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
  }

  private List<String> words(String key) {
    return text(key).isEmpty() ? List.of() : List.of(text(key).split(" "));
  }

  private void mustBe(String key, String allowed) {
    fault(key, "is \"" + text(key) + "\"; it must be " + allowed);
  }

  private void fault(String key, String message) {
    faults.add(new Fault("saved state, " + key, message));
  }
}
