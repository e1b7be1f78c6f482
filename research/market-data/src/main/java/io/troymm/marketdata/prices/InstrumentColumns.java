package io.troymm.marketdata.prices;

import io.troymm.marketdata.table.Table;
import io.troymm.marketdata.table.TableLayout;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds one instrument of a book in a table, by its name. */
final class InstrumentColumns {
  private InstrumentColumns() {}

  /**
   * Returns the instrument's columns of prices, each with the standard key of what follows the
   * name: {@code bid} for {@code gold_spot_bid}, and nothing for {@code gold_spot}.
   */
  static Map<Integer, String> prices(Table table, @Nullable String instrument) {
    Map<Integer, String> keys = new LinkedHashMap<>();
    if (instrument != null && table.hasHeader()) {
      for (int column : table.columns()) {
        after(table.key(column), TableLayout.words(instrument))
            .map(rest -> PriceField.standard(rest).orElse(rest))
            .filter(rest -> rest.isEmpty() || PriceColumnFinder.isField(rest))
            .ifPresent(rest -> keys.put(column, rest));
      }
    }
    return keys;
  }

  /** Returns what follows the name in a key. "gold contract" counts for gold_futures too. */
  static Optional<String> label(String key, String instrument) {
    String name = TableLayout.words(instrument);
    return after(key, name).or(() -> after(key, LegRole.FUTURES.unmarked(name)));
  }

  /** Returns settings that find the instrument: by its symbol, if no column is named after it. */
  static ReadSettings locate(Table table, ReadSettings settings, LegRole leg) {
    String instrument = settings.instrumentInColumns();
    if (instrument == null || !prices(table, instrument).isEmpty()) {
      return settings;
    }
    if (SymbolFilter.hasSymbols(table, instrument)) {
      return settings.withInstrumentAsSymbol();
    }
    if (settings.column() == null) {
      throw table.fault(
          "no column is named %s; the file has %s. Name a column after each instrument, pick one with --column %s=NAME, or give a file with %s %s=FILE"
              .formatted(
                  instrument,
                  table.names(table.columns()),
                  instrument,
                  leg.option("file"),
                  instrument));
    }
    return settings;
  }

  private static Optional<String> after(String key, String name) {
    return (key + " ").startsWith(name + " ")
        ? Optional.of(key.substring(name.length()).strip())
        : Optional.empty();
  }
}
