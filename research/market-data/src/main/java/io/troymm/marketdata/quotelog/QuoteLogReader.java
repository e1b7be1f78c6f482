package io.troymm.marketdata.quotelog;

import io.troymm.api.Days;
import io.troymm.api.Fault;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Side;
import io.troymm.marketdata.DecimalMark;
import io.troymm.marketdata.FileAccount;
import io.troymm.marketdata.QuoteLog;
import io.troymm.marketdata.QuoteLog.Shown;
import io.troymm.marketdata.table.DecimalMarkDetector;
import io.troymm.marketdata.table.DropCounter;
import io.troymm.marketdata.table.MessageText;
import io.troymm.marketdata.table.NumberParser;
import io.troymm.marketdata.table.RowCursor;
import io.troymm.marketdata.table.Table;
import io.troymm.marketdata.table.TableSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads a quote log. Unlike a price file, a log with a faulty row is refused: a blank count of
 * fills may mean none, and leaving such rows out would bias every rate.
 */
public final class QuoteLogReader {
  private static final int MAX_QUOTES = 2_000_000;
  private static final int MAX_TIERS = 100;
  private static final int MAX_FAULTS_SHOWN = 20;
  private static final double MAX_FILLS = 1e11;

  private record TierKey(String name, String instrument) {}

  private record QuoteKey(Optional<Side> side, double size, double offset) {}

  private final Table table;
  private final QuoteLogColumns columns;
  private final DecimalMark mark;
  private final DropCounter drops = new DropCounter();
  private final NameNormaliser names = new NameNormaliser();
  private final Map<TierKey, Map<QuoteKey, Shown>> tiers = new LinkedHashMap<>();
  private final List<String> faults = new ArrayList<>();
  private long faultyRows;
  private long kept;
  private int distinct;

  public QuoteLogReader(TableSource source, @Nullable DecimalMark givenMark) {
    table = source.open(QuoteLogColumns.VOCABULARY);
    columns = QuoteLogColumns.find(table);
    mark =
        givenMark != null
            ? givenMark
            : DecimalMarkDetector.detect(
                table,
                List.of(columns.size(), columns.offset(), columns.shown()),
                "--flow-decimal-mark");
  }

  public QuoteLog read() {
    table.scan(this::take);
    if (faultyRows > faults.size()) {
      faults.add(
          table.file()
              + ": and "
              + MessageText.count(faultyRows - faults.size(), "more faulty row"));
    }
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults.stream().map(text -> new Fault("", text)).toList());
    }
    if (kept == 0) {
      throw table.fault("no row holds a quote that was shown for any time");
    }
    List<String> format =
        List.of(
            table.describe() + (mark == DecimalMark.COMMA ? ", decimal commas" : ""),
            "size, offset, time shown and fills from "
                + table.names(
                    List.of(columns.size(), columns.offset(), columns.shown(), columns.fills())));
    return new QuoteLog(
        tiers.entrySet().stream().map(tier -> tier(tier.getKey(), tier.getValue())).toList(),
        new FileAccount(table.file(), "quotes", kept, format, drops.all()));
  }

  /** A model's tier trades one instrument, so a name that trades several is split. */
  private QuoteLog.Tier tier(TierKey key, Map<QuoteKey, Shown> quotes) {
    boolean shared =
        tiers.keySet().stream().filter(other -> other.name().equals(key.name())).count() > 1;
    return new QuoteLog.Tier(
        names.usual(key.name()) + (shared ? "-" + names.usual(key.instrument()) : ""),
        Optional.of(names.usual(key.instrument())).filter(name -> !name.isEmpty()),
        List.copyOf(quotes.values()));
  }

  private boolean take(RowCursor row) {
    if (isNote(row)) {
      drops.add(DropCounter.Reason.TEXT, row, row.cell(0));
      return true;
    }
    try {
      add(row);
    } catch (InvalidInputException fault) {
      if (faultyRows++ < MAX_FAULTS_SHOWN) {
        faults.add(table.file() + ":" + row.line() + ": " + fault.getMessage());
      }
    }
    if (distinct > MAX_QUOTES || tiers.size() > MAX_TIERS) {
      throw table.fault(
          row.line(),
          "a log may hold %s and %s; merge tiers, or round the offsets"
              .formatted(
                  MessageText.count(MAX_TIERS, "tier"),
                  MessageText.count(MAX_QUOTES, "distinct quote")));
    }
    return true;
  }

  /** A repeated header or a footer has neither a size nor an offset, unless it adds them up. */
  private boolean isNote(RowCursor row) {
    return (!NumberParser.isNumber(row.cell(columns.size()))
            && !NumberParser.isNumber(row.cell(columns.offset())))
        || row.cell(0).toString().equalsIgnoreCase("total");
  }

  private void add(RowCursor row) {
    if (row.width() > table.width()) {
      throw new InvalidInputException(
          "the row has " + row.width() + " cells and the header " + table.width());
    }
    double size = row.number(columns.size(), mark);
    double offset = row.number(columns.offset(), mark);
    double fills = fills(row.cell(columns.fills()));
    double days = days(row);
    require(size > 0, row, columns.size(), "a number above 0");
    require(!Double.isNaN(offset), row, columns.offset(), "a number of bp");
    require(
        fills >= 0 && fills <= MAX_FILLS && fills == Math.rint(fills),
        row,
        columns.fills(),
        "a whole number, 0 or more");
    require(
        days > 0 || (days == 0 && fills == 0),
        row,
        columns.shown(),
        Double.isNaN(columns.daysPerUnit())
            ? "a time above 0 with its unit, like 30s; or name the unit in the header, like"
                + " seconds_shown"
            : "a number above 0");
    if (days == 0) {
      drops.add(DropCounter.Reason.NEVER_SHOWN, row, "");
      return;
    }
    var shown = new Shown(side(row), size, offset, days, (long) fills);
    Map<QuoteKey, Shown> quotes =
        tiers.computeIfAbsent(
            new TierKey(name(row, columns.tier(), "default"), name(row, columns.instrument(), "")),
            unused -> new LinkedHashMap<>());
    distinct -= quotes.size();
    quotes.merge(
        new QuoteKey(shown.side(), size, offset),
        shown,
        (a, b) -> new Shown(a.side(), size, offset, a.days() + b.days(), a.fills() + b.fills()));
    distinct += quotes.size();
    kept++;
  }

  private double fills(CharSequence cell) {
    return switch (cell.toString().toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> 1;
      case "false", "no" -> 0;
      default -> NumberParser.parse(cell, mark);
    };
  }

  private double days(RowCursor row) {
    CharSequence cell = row.cell(columns.shown());
    if (!Double.isNaN(columns.daysPerUnit())) {
      return row.number(columns.shown(), mark) * columns.daysPerUnit();
    }
    try {
      return Days.parse(
          mark == DecimalMark.COMMA ? cell.toString().replace(',', '.') : cell.toString());
    } catch (InvalidInputException noUnit) {
      return Double.NaN;
    }
  }

  private Optional<Side> side(RowCursor row) {
    if (columns.side() == Table.ABSENT) {
      return Optional.empty();
    }
    String side = row.cell(columns.side()).toString().toLowerCase(Locale.ROOT);
    require(
        side.equals("bid") || side.equals("ask") || side.equals("offer"),
        row,
        columns.side(),
        "bid or ask, from the dealer's side");
    return Optional.of(side.equals("bid") ? Side.BID : Side.ASK);
  }

  private String name(RowCursor row, int column, String otherwise) {
    if (column == Table.ABSENT) {
      return otherwise;
    }
    String name = row.cell(column).toString();
    require(
        !name.isEmpty() && name.chars().noneMatch(Character::isISOControl),
        row,
        column,
        "a name on one line");
    return names.key(name);
  }

  private void require(boolean holds, RowCursor row, int column, String allowed) {
    if (!holds) {
      throw new InvalidInputException(
          "%s is %s; it must be %s"
              .formatted(
                  MessageText.quote(table.name(column)),
                  MessageText.quote(row.cell(column)),
                  allowed));
    }
  }
}
