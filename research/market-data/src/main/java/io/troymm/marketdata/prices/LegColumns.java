package io.troymm.marketdata.prices;

import io.troymm.marketdata.table.MessageText;
import io.troymm.marketdata.table.Table;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where one leg is in a table.
 *
 * @param clock the column of clocks, or {@link Table#ABSENT} if the dates need none
 * @param ticker the symbol that stands above the price; empty if none does
 */
record LegColumns(int date, int clock, PriceColumn price, String ticker) {
  /**
   * Finds a leg.
   *
   * @param role what is being read, which names the options in messages
   * @param shared whether the table is known to hold the other leg too
   * @param labels the columns of symbols and contracts
   */
  static LegColumns find(
      Table table,
      LegRole leg,
      ReadSettings settings,
      LegRole role,
      boolean shared,
      List<Integer> labels) {
    var times = new TimeColumnFinder(table, settings.timeColumn(), role);
    List<Integer> free =
        table.columns().stream().filter(c -> !labels.contains(c) && !times.holdsTimes(c)).toList();
    var prices = new PriceColumnFinder(table, free, leg, settings.instrumentInColumns());
    List<String> tickers = tickers(table, free, leg, settings.symbol());
    Optional<String> ticker = ticker(table, tickers, free, leg, settings, prices.isNamed());
    if (ticker.isPresent()) {
      prices =
          new PriceColumnFinder(
              table,
              free.stream().filter(c -> tickers.get(c).equals(ticker.get())).toList(),
              leg,
              null);
    }
    // Read alone, a leg may take a plain name such as "close", which both legs cannot share.
    boolean needsName = shared && ticker.isEmpty() && (role == LegRole.BOTH || !table.hasHeader());
    PriceColumn price = prices.find(settings.column(), needsName);
    boolean amongOthers =
        shared || prices.isNamed() || ticker.isPresent() || settings.column() != null;
    int date = times.date(price.first(), leg, amongOthers);
    return new LegColumns(date, times.clock(date), price, ticker.orElse(""));
  }

  /**
   * Returns each column's symbol, or nothing. Over field names that differ, a row holds symbols
   * only if it has the wanted one or plainly names the two legs, because a row of units looks the
   * same.
   */
  private static List<String> tickers(
      Table table, List<Integer> columns, LegRole leg, @Nullable String wanted) {
    List<String> found = table.layout().tickers();
    if (!found.isEmpty()) {
      return found;
    }
    return table.layout().headings().stream()
        .filter(
            heading ->
                wanted == null
                    ? leg.pick(distinct(heading, columns)).isPresent()
                    : distinct(heading, columns).stream().anyMatch(wanted::equalsIgnoreCase))
        .findFirst()
        .orElse(List.of());
  }

  private static List<String> distinct(List<String> heading, List<Integer> columns) {
    return columns.stream().map(heading::get).filter(cell -> !cell.isEmpty()).distinct().toList();
  }

  /** Returns the symbol to read, where a row of the header gives one to each column. */
  private static Optional<String> ticker(
      Table table,
      List<String> above,
      List<Integer> columns,
      LegRole leg,
      ReadSettings settings,
      boolean named) {
    if (above.isEmpty()) {
      return Optional.empty();
    }
    List<String> tickers = distinct(above, columns);
    String wanted = settings.symbol();
    if (wanted != null) {
      return Optional.of(
          tickers.stream()
              .filter(wanted::equalsIgnoreCase)
              .findFirst()
              .orElseThrow(() -> SymbolFilter.missing(table, wanted, tickers)));
    }
    Optional<String> evident =
        tickers.size() == 1 ? Optional.of(tickers.get(0)) : leg.pick(tickers);
    String column = settings.column();
    if (named
        || tickers.stream().allMatch(PriceField::isSide)
        || (column != null && table.named(column).size() == 1)) {
      return Optional.empty();
    }
    if (evident.isEmpty()) {
      throw SymbolFilter.several(table, leg.option("symbol"), tickers);
    }
    return evident;
  }

  boolean sharesTimesWith(LegColumns other) {
    return date == other.date && clock == other.clock;
  }

  String describe(Table table) {
    return price.describe(table) + (ticker.isEmpty() ? "" : " of " + MessageText.quote(ticker));
  }
}
