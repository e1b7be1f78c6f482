package io.troymm.marketdata.quotelog;

import io.troymm.api.Days;
import io.troymm.marketdata.table.MessageText;
import io.troymm.marketdata.table.Table;
import io.troymm.marketdata.table.TableLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where each field of a quote log is; {@link Table#ABSENT} for an optional one that is not there.
 *
 * @param daysPerUnit the unit of the time shown, or NaN if each cell must name its own
 */
record QuoteLogColumns(int side, int size, int offset, int shown, int fills, double daysPerUnit) {
  static final List<String> TIER = List.of("tier", "client tier", "segment");
  static final List<String> INSTRUMENT = List.of("instrument");
  static final List<String> SIDE = List.of("side");
  static final List<String> SIZE = List.of("size", "size oz", "quantity", "qty");
  private static final List<String> OFFSET =
      List.of("offset bp", "offset bps", "offset", "delta bp", "delta");
  static final List<String> FILLS = List.of("fills", "trades", "filled", "fill count", "hits");
  private static final Set<String> SHOWN = Set.of("time", "shown", "duration", "exposure", "in");

  private static final Map<String, Double> SECONDS_IN =
      Map.ofEntries(
          Map.entry("ms", 1e-3),
          Map.entry("milliseconds", 1e-3),
          Map.entry("s", 1.0),
          Map.entry("sec", 1.0),
          Map.entry("secs", 1.0),
          Map.entry("seconds", 1.0),
          Map.entry("min", 60.0),
          Map.entry("minutes", 60.0),
          Map.entry("h", 3600.0),
          Map.entry("hours", 3600.0),
          Map.entry("days", Days.SECONDS));

  static final Set<String> VOCABULARY =
      Stream.of(TIER, INSTRUMENT, SIDE, SIZE, OFFSET, FILLS)
          .flatMap(List::stream)
          .collect(Collectors.toUnmodifiableSet());

  static QuoteLogColumns find(Table table) {
    List<Integer> shown =
        table.columns().stream().filter(column -> isShown(words(table, column))).toList();
    List<String> missing = new ArrayList<>();
    for (List<String> keys : List.of(SIZE, OFFSET, FILLS)) {
      if (table.find(keys) == Table.ABSENT) {
        missing.add(keys.get(0).replace(' ', '_'));
      }
    }
    if (shown.isEmpty()) {
      missing.add("seconds_shown");
    }
    if (!missing.isEmpty()) {
      throw table.fault(
          "a quote log needs columns named %s; this file has %s%s"
              .formatted(
                  MessageText.list(missing),
                  table.hasHeader() ? table.names(table.columns()) : "no header",
                  missing.contains("offset_bp") && table.find(SIDE) != Table.ABSENT
                      ? "; for a log of fills and their times, use --fills"
                      : ""));
    }
    if (shown.size() > 1) {
      throw table.fault(
          "columns " + table.names(shown) + " could each be the time shown; keep one");
    }
    List<String> offsetWords = words(table, table.find(OFFSET));
    if (offsetWords.size() > 1 && !offsetWords.contains("bp") && !offsetWords.contains("bps")) {
      throw table.fault(
          "offsets must be in bp, but the column is " + table.names(List.of(table.find(OFFSET))));
    }
    double seconds =
        words(table, shown.get(0)).stream()
            .map(SECONDS_IN::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(Double.NaN);
    return new QuoteLogColumns(
        table.find(SIDE),
        table.find(SIZE),
        table.find(OFFSET),
        shown.get(0),
        table.find(FILLS),
        seconds / Days.SECONDS);
  }

  private static List<String> words(Table table, int column) {
    return List.of(TableLayout.words(table.name(column)).split(" ", -1));
  }

  /** "time" by itself is a time stamp, which the fit has no use for. */
  private static boolean isShown(List<String> words) {
    return !words.equals(List.of("time"))
        && words.stream().allMatch(word -> SHOWN.contains(word) || SECONDS_IN.containsKey(word));
  }
}
