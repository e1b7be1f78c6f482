package io.troymm.marketdata.time;

import static java.util.Map.entry;

import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names of zones that may follow a clock. */
final class ZoneNames {
  /** Hours east of UTC, for the abbreviations that have one meaning in the markets. */
  private static final Map<String, Integer> HOURS =
      Map.ofEntries(
          entry("UTC", 0),
          entry("GMT", 0),
          entry("EST", -5),
          entry("EDT", -4),
          entry("CDT", -5),
          entry("PST", -8),
          entry("PDT", -7),
          entry("CET", 1),
          entry("CEST", 2),
          entry("EET", 2),
          entry("EEST", 3),
          entry("HKT", 8),
          entry("SGT", 8),
          entry("JST", 9),
          entry("AEST", 10),
          entry("AEDT", 11));

  private static final Map<String, String> REGIONS =
      Map.of("ET", "America/New_York", "CT", "America/Chicago", "PT", "America/Los_Angeles");

  /** CST is both Chicago and China, and Windows says Eastern Standard Time in summer too. */
  private static final Pattern AMBIGUOUS = Pattern.compile("(?i)[ABCIM]ST|MDT|[a-z. ]+ time");

  private ZoneNames() {}

  /** Returns the hours east of UTC that an abbreviation in capitals stands for, if it is sure. */
  static @Nullable Integer hours(String abbreviation) {
    return HOURS.get(abbreviation);
  }

  /** Returns the zone of a name such as US/Eastern, Asia/Tokyo or ET, if it is one. */
  static @Nullable ZoneId region(String name) {
    String id = REGIONS.getOrDefault(name.toUpperCase(Locale.ROOT), name);
    return ZoneId.getAvailableZoneIds().stream()
        .filter(id::equalsIgnoreCase)
        .findAny()
        .map(ZoneId::of)
        .orElse(null);
  }

  /** Whether a name is that of a zone, and could be that of more than one. */
  static boolean isAmbiguous(String name) {
    return AMBIGUOUS.matcher(name).matches();
  }
}
