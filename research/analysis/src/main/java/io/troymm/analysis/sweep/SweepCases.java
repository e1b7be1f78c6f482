package io.troymm.analysis.sweep;

import io.troymm.analysis.format.DottedKeys;
import io.troymm.api.InvalidInputException;
import io.troymm.config.ModelFile;
import io.troymm.simulation.Sampling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The models of a sweep, numbered from 1. Each is made when it is asked for. */
public final class SweepCases {
  /** The most cases in a sweep. */
  static final int MOST = 100_000;

  private final ModelFile base;
  private final List<String> keys;
  private final int count;
  private final IntFunction<List<String>> values;

  private SweepCases(
      ModelFile base,
      List<SweepDimension> dimensions,
      int count,
      IntFunction<List<String>> values) {
    this.base = base;
    this.count = count;
    this.values = values;
    keys = dimensions.stream().map(SweepDimension::key).toList();
    for (int d = 0; d < dimensions.size(); d++) {
      String key = keys.get(d);
      if (DottedKeys.covers("solver", key)) {
        throw new InvalidInputException("--vary " + key, "list the solvers as --solver A,B");
      }
      dimensions.subList(0, d).forEach(earlier -> refuseOverlap(earlier, key));
    }
  }

  /** Keys are set in order, so a later one must not undo a value that labels the row. */
  private static void refuseOverlap(SweepDimension earlier, String key) {
    boolean replaces = DottedKeys.covers(key, earlier.key());
    boolean isInside = DottedKeys.covers(earlier.key(), key);
    if (replaces && isInside) {
      throw new InvalidInputException("--vary", key + " is given twice");
    }
    if (replaces || (isInside && !onlyAddsTo(earlier, key))) {
      throw new InvalidInputException(
          "--vary",
          (earlier.key() + " and " + key + " overlap, so a row would not have the values that")
              + " label it; vary the table or the keys in it");
    }
  }

  private static boolean onlyAddsTo(SweepDimension tables, String key) {
    return !tables.values().isEmpty()
        && tables.values().stream()
            .allMatch(value -> DottedKeys.leavesOpen(tables.key(), value, key));
  }

  /** Returns every combination of values, with the last dimension moving fastest. */
  public static SweepCases grid(ModelFile base, List<SweepDimension> dimensions) {
    long count = 1;
    for (SweepDimension dimension : dimensions) {
      if (dimension.values().isEmpty()) {
        throw new InvalidInputException(
            "--vary " + dimension.key(), "has no count; write FROM:TO:COUNT, or add --sample N");
      }
      count *= dimension.values().size();
      if (count > MOST) {
        throw new InvalidInputException(
            "the grid has more than the limit of "
                + MOST
                + " cases; take fewer values, or --sample N");
      }
    }
    return new SweepCases(
        base, dimensions, (int) count, number -> combination(dimensions, number - 1));
  }

  /** Returns independent draws. A larger sample on the same seed starts with the same cases. */
  public static SweepCases sample(
      ModelFile base, List<SweepDimension> dimensions, int count, Sampling sampling) {
    if (count < 1 || count > MOST) {
      throw new InvalidInputException("--sample", "is " + count + "; it must be from 1 to " + MOST);
    }
    // The streams from 0 up are the simulation's.
    IntFunction<List<String>> draw =
        number ->
            IntStream.range(0, dimensions.size())
                .mapToObj(
                    d ->
                        dimensions
                            .get(d)
                            .quantile()
                            .apply(sampling.random(number, -1 - d).nextDouble()))
                .toList();
    return new SweepCases(base, dimensions, count, draw);
  }

  private static List<String> combination(List<SweepDimension> dimensions, int index) {
    List<String> combination = new ArrayList<>();
    int rest = index;
    for (int d = dimensions.size() - 1; d >= 0; d--) {
      List<String> choices = dimensions.get(d).values();
      combination.add(choices.get(rest % choices.size()));
      rest /= choices.size();
    }
    Collections.reverse(combination);
    return combination;
  }

  public int count() {
    return count;
  }

  /** Returns the keys that vary. */
  public List<String> keys() {
    return keys;
  }

  /** Returns their values in one case, as {@code --set} would take them. */
  List<String> values(int number) {
    return values.apply(number);
  }

  ModelFile file(int number) {
    ModelFile file = base;
    List<String> own = values(number);
    for (int d = 0; d < keys.size(); d++) {
      file = file.with(keys.get(d) + "=" + own.get(d));
    }
    return file;
  }
}
