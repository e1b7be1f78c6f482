package io.troymm.marketdata.quotelog;

import io.troymm.api.Days;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Side;
import io.troymm.marketdata.DecimalMark;
import io.troymm.marketdata.FileAccount;
import io.troymm.marketdata.QuoteLog;
import io.troymm.marketdata.QuoteLog.Shown;
import io.troymm.marketdata.quotelog.LogRows.TierKey;
import io.troymm.marketdata.table.DecimalMarkDetector;
import io.troymm.marketdata.table.DropCounter;
import io.troymm.marketdata.table.MessageText;
import io.troymm.marketdata.table.NumberParser;
import io.troymm.marketdata.table.RowCursor;
import io.troymm.marketdata.table.Table;
import io.troymm.marketdata.table.TableSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads a quote log. Unlike a price file, a log with a faulty row is refused: a blank count of
 * fills may mean none, and leaving such rows out would bias every rate.
 */
public final class QuoteLogReader {
  private static final int MAX_QUOTES = 2_000_000;

  private record QuoteKey(Optional<Side> side, double size, double offset) {}

  private final Table table;
  private final QuoteLogColumns columns;
  private final DecimalMark mark;
  private final LogRows rows;
  private final Map<TierKey, Map<QuoteKey, Shown>> tiers = new LinkedHashMap<>();
  private long kept;
  private int distinct;

  public QuoteLogReader(TableSource source, @Nullable DecimalMark givenMark) {
    table = source.open(QuoteLogColumns.VOCABULARY);
    columns = QuoteLogColumns.find(table);
    rows = new LogRows(table);
    mark =
        givenMark != null
            ? givenMark
            : DecimalMarkDetector.detect(
                table,
                List.of(columns.size(), columns.offset(), columns.shown()),
                "--flow-decimal-mark");
  }

  public QuoteLog read() {
    rows.scan(this::isData, this::add, this::checkSize);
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
        new FileAccount(table.file(), "quotes", kept, format, rows.drops.all()));
  }

  private QuoteLog.Tier tier(TierKey key, Map<QuoteKey, Shown> quotes) {
    return new QuoteLog.Tier(
        rows.tierName(key, tiers.keySet()), rows.instrument(key), List.copyOf(quotes.values()));
  }

  private void checkSize(RowCursor row) {
    if (distinct > MAX_QUOTES || tiers.size() > LogRows.MAX_TIERS) {
      throw table.fault(
          row.line(),
          "a log may hold %s and %s; merge tiers, or round the offsets"
              .formatted(
                  MessageText.count(LogRows.MAX_TIERS, "tier"),
                  MessageText.count(MAX_QUOTES, "distinct quote")));
    }
  }

  /** A repeated header or a footer has neither a size nor an offset, unless it adds them up. */
  private boolean isData(RowCursor row) {
    return NumberParser.isNumber(row.cell(columns.size()))
        || NumberParser.isNumber(row.cell(columns.offset()));
  }

  private void add(RowCursor row) {
    double size = row.number(columns.size(), mark);
    double offset = row.number(columns.offset(), mark);
    double days = days(row);
    rows.require(size > 0, row, columns.size(), "a number above 0");
    rows.require(!Double.isNaN(offset), row, columns.offset(), "a number of bp");
    long fills = rows.fills(row, columns.fills(), mark);
    rows.require(
        days > 0 || (days == 0 && fills == 0),
        row,
        columns.shown(),
        Double.isNaN(columns.daysPerUnit())
            ? "a time above 0 with its unit, like 30s; or name the unit in the header, like"
                + " seconds_shown"
            : "a number above 0");
    if (days == 0) {
      rows.drops.add(DropCounter.Reason.NEVER_SHOWN, row, "");
      return;
    }
    var shown = new Shown(side(row), size, offset, days, fills);
    Map<QuoteKey, Shown> quotes =
        tiers.computeIfAbsent(rows.tier(row), unused -> new LinkedHashMap<>());
    distinct -= quotes.size();
    quotes.merge(
        new QuoteKey(shown.side(), size, offset),
        shown,
        (a, b) -> new Shown(a.side(), size, offset, a.days() + b.days(), a.fills() + b.fills()));
    distinct += quotes.size();
    kept++;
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
    Optional<Side> side = LogRows.side(row, columns.side());
    rows.require(side.isPresent(), row, columns.side(), "bid or ask, from the dealer's side");
    return side;
  }
}
