package io.troymm.marketdata.prices;

import io.troymm.marketdata.table.Table;
import io.troymm.marketdata.time.TimeParser;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a zone that a table names apart from its times: in Time (ET), or in a column of zones. */
final class StatedZone {
  private static final List<String> KEYS = List.of("timezone", "time zone", "tz", "zone");
  private static final Pattern WORD = Pattern.compile("[A-Za-z]+(?:/[\\w/]+|[+-]\\d[\\d:]*)?");
  private static final String ANY_TIME = "2000-01-01 13:00";

  private StatedZone() {}

  /** Returns the zone as it is written, unless it is UTC. */
  static Optional<String> of(Table table, List<Integer> timeColumns) {
    int zones = table.find(KEYS);
    Stream<String> inHeader =
        timeColumns.stream()
            .flatMap(column -> WORD.matcher(table.name(column)).results())
            .map(MatchResult::group);
    Stream<String> inColumn = zones == Table.ABSENT ? Stream.of() : table.sample(zones).stream();
    return Stream.concat(inHeader, inColumn).filter(StatedZone::movesAClock).findFirst();
  }

  private static boolean movesAClock(String name) {
    var parser = new TimeParser(null);
    parser.parse(ANY_TIME);
    long utc = parser.nanos();
    if (!parser.parse(ANY_TIME + " " + name)) {
      return false;
    }
    ZoneId region = parser.zone();
    return region != null
        ? !region.normalized().equals(ZoneOffset.UTC)
        : parser.nanos() != utc || !parser.unsureZone().isEmpty();
  }
}
