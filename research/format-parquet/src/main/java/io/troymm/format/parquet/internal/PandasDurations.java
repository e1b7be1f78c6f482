package io.troymm.format.parquet.internal;

import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Parquet has no type for a duration, so pandas stores a plain count and notes its unit. */
final class PandasDurations {
  private static final Pattern COLUMN =
      Pattern.compile(
          "\"name\": ?\"([^\"]*+)\"[^{}]{0,999}?\"numpy_type\": ?\"timedelta64\\[([num]?s)]\"");
  private static final Map<String, ChronoUnit> UNITS =
      Map.of(
          "s", ChronoUnit.SECONDS,
          "ms", ChronoUnit.MILLIS,
          "us", ChronoUnit.MICROS,
          "ns", ChronoUnit.NANOS);

  private PandasDurations() {}

  /** Returns the unit of each column of durations by its name, from a file's metadata. */
  static Map<String, ChronoUnit> units(Map<String, String> metadata) {
    return COLUMN
        .matcher(metadata.getOrDefault("pandas", ""))
        .results()
        .collect(
            Collectors.toMap(
                column -> column.group(1),
                column -> UNITS.getOrDefault(column.group(2), ChronoUnit.NANOS),
                (first, second) -> first));
  }
}
