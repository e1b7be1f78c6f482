package io.troymm.marketdata.quotelog;

import io.troymm.api.Fault;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Side;
import io.troymm.marketdata.DecimalMark;
import io.troymm.marketdata.table.DropCounter;
import io.troymm.marketdata.table.MessageText;
import io.troymm.marketdata.table.NumberParser;
import io.troymm.marketdata.table.RowCursor;
import io.troymm.marketdata.table.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** What logs of quotes and of fills share: their tiers, their cells, and their faults. */
final class LogRows {
  static final int MAX_TIERS = 100;

  private static final int MAX_FAULTS_SHOWN = 20;
  private static final double MAX_FILLS = 1e11;

  record TierKey(String name, String instrument) {}

  final DropCounter drops = new DropCounter();

  private final Table table;
  private final int tierColumn;
  private final int instrumentColumn;
  private final NameNormaliser names = new NameNormaliser();
  private final List<String> faults = new ArrayList<>();
  private long faultyRows;

  LogRows(Table table) {
    this.table = table;
    tierColumn = table.find(QuoteLogColumns.TIER);
    instrumentColumn = table.find(QuoteLogColumns.INSTRUMENT);
  }

  /**
   * Shows each row of data to a reader, which throws if the row is faulty.
   *
   * @param isData false for a repeated header or a footer
   * @param checkSize runs after each row, and may throw to end the scan
   * @throws InvalidInputException with the line of each faulty row
   */
  void scan(
      Predicate<RowCursor> isData, Consumer<RowCursor> reader, Consumer<RowCursor> checkSize) {
    table.scan(
        row -> {
          if (!isData.test(row) || row.cell(0).toString().equalsIgnoreCase("total")) {
            drops.add(DropCounter.Reason.TEXT, row, row.cell(0));
          } else {
            take(row, reader);
            checkSize.accept(row);
          }
          return true;
        });
    if (faultyRows > faults.size()) {
      faults.add(
          table.file()
              + ": and "
              + MessageText.count(faultyRows - faults.size(), "more faulty row"));
    }
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults.stream().map(text -> new Fault("", text)).toList());
    }
  }

  private void take(RowCursor row, Consumer<RowCursor> reader) {
    try {
      if (row.width() > table.width()) {
        throw new InvalidInputException(
            "the row has " + row.width() + " cells and the header " + table.width());
      }
      reader.accept(row);
    } catch (InvalidInputException fault) {
      if (faultyRows++ < MAX_FAULTS_SHOWN) {
        faults.add(table.file() + ":" + row.line() + ": " + fault.getMessage());
      }
    }
  }

  TierKey tier(RowCursor row) {
    return new TierKey(name(row, tierColumn, "default"), name(row, instrumentColumn, ""));
  }

  /** A model's tier trades one instrument, so a name that trades several is split. */
  String tierName(TierKey key, Collection<TierKey> all) {
    boolean shared = all.stream().filter(other -> other.name().equals(key.name())).count() > 1;
    return names.usual(key.name()) + (shared ? "-" + names.usual(key.instrument()) : "");
  }

  Optional<String> instrument(TierKey key) {
    return Optional.of(names.usual(key.instrument())).filter(name -> !name.isEmpty());
  }

  /** Returns a count of fills, which may be written as true or false. */
  long fills(RowCursor row, int column, DecimalMark mark) {
    double fills =
        switch (word(row, column)) {
          case "true", "yes" -> 1;
          case "false", "no" -> 0;
          default -> NumberParser.parse(row.cell(column), mark);
        };
    require(
        fills >= 0 && fills <= MAX_FILLS && fills == Math.rint(fills),
        row,
        column,
        "a whole number, 0 or more");
    return (long) fills;
  }

  /** Returns the dealer's side; empty unless the cell names a side of a quote. */
  static Optional<Side> side(RowCursor row, int column) {
    return switch (word(row, column)) {
      case "bid" -> Optional.of(Side.BID);
      case "ask", "offer" -> Optional.of(Side.ASK);
      default -> Optional.empty();
    };
  }

  static String word(RowCursor row, int column) {
    return row.cell(column).toString().toLowerCase(Locale.ROOT);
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

  void require(boolean holds, RowCursor row, int column, String allowed) {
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
