package io.troymm.marketdata.table;

import io.troymm.marketdata.Dropped;
import io.troymm.marketdata.time.EpochNanos;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Counts the rows left out of one file, by reason. */
public final class DropCounter {
  /** Why a row is left out. A faulty row was meant to be data and could not be understood. */
  public enum Reason {
    TEXT("text, not data", false),
    OTHER_SYMBOL("another symbol", false),
    TOO_WIDE("more cells than there are columns", true),
    BAD_TIME("unreadable time", true),
    SKIPPED_TIME("a time that the zone skips when its clocks go forward", true),
    NO_PRICE("no price", false),
    BAD_PRICE("unreadable price", true),
    NOT_POSITIVE("price not above zero", false),
    DUPLICATE("duplicate", false),
    SUPERSEDED("followed by another price at the same time", false),
    CLOSED("market closed (a flat bar with no volume)", false),
    NEVER_SHOWN("shown for no time", false),
    NOT_FILLED("not filled", false);

    private final String text;
    private final boolean faulty;

    Reason(String text, boolean faulty) {
      this.text = text;
      this.faulty = faulty;
    }
  }

  private static final class Tally {
    final String first;
    long rows;

    Tally(String first) {
      this.first = first;
    }
  }

  private final Map<Reason, Tally> tallies = new EnumMap<>(Reason.class);

  public void add(Reason reason, RowCursor row, CharSequence cell) {
    add(
        reason,
        () -> "line " + row.line() + (cell.length() == 0 ? "" : ", " + MessageText.quote(cell)));
  }

  public void add(Reason reason, long time) {
    add(reason, () -> EpochNanos.instant(time).toString());
  }

  private void add(Reason reason, Supplier<String> where) {
    tallies.computeIfAbsent(reason, unused -> new Tally(where.get())).rows++;
  }

  public List<Dropped> all() {
    return matching(reason -> true);
  }

  public List<Dropped> faulty() {
    return matching(reason -> reason.faulty);
  }

  public List<Dropped> matching(Predicate<Reason> test) {
    return tallies.entrySet().stream()
        .filter(entry -> test.test(entry.getKey()))
        .map(
            entry ->
                new Dropped(entry.getKey().text, entry.getValue().rows, entry.getValue().first))
        .toList();
  }
}
