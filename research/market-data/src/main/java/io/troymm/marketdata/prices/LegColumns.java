package io.troymm.marketdata.prices;

import io.troymm.marketdata.table.MessageText;
import io.troymm.marketdata.table.Table;
import java.util.List;
import java.util.Optional;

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
    var prices = new PriceColumnFinder(table, free, leg);
    Optional<String> ticker = ticker(table, free, leg, settings, prices.isNamed());
    if (ticker.isPresent()) {
      List<String> tickers = table.layout().tickers();
      prices =
          new PriceColumnFinder(
              table, free.stream().filter(c -> tickers.get(c).equals(ticker.get())).toList(), leg);
    }
    // Read alone, a leg may take a plain name such as "close", which both legs cannot share.
    boolean needsName = shared && ticker.isEmpty() && (role == LegRole.BOTH || !table.hasHeader());
    PriceColumn price = prices.find(settings.column(), needsName);
    boolean amongOthers =
        shared || prices.isNamed() || ticker.isPresent() || settings.column() != null;
    int date = times.date(price.first(), leg, amongOthers);
    return new LegColumns(date, times.clock(date), price, ticker.orElse(""));
  }

  /** Returns the symbol to read, where a row of the header gives one to each column. */
  private static Optional<String> ticker(
      Table table, List<Integer> columns, LegRole leg, ReadSettings settings, boolean named) {
    List<String> above = table.layout().tickers();
    if (above.isEmpty()) {
      return Optional.empty();
    }
    List<String> tickers =
        columns.stream().map(above::get).filter(t -> !t.isEmpty()).distinct().toList();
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
    if (named || (column != null && table.named(column).size() == 1)) {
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
