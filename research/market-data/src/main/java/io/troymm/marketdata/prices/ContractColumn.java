package io.troymm.marketdata.prices;

import io.troymm.marketdata.prices.ContractCode.Delivery;
import io.troymm.marketdata.table.MessageText;
import io.troymm.marketdata.table.NumberParser;
import io.troymm.marketdata.table.RowCursor;
import io.troymm.marketdata.table.Table;
import io.troymm.marketdata.time.TimeParser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The column that says which futures contract a row's price belongs to. */
final class ContractColumn {
  /** The number of a row whose contract is not given. */
  static final int UNKNOWN = -1;

  private static final List<String> NAMES =
      List.of(
          "contract",
          "contract code",
          "contract name",
          "contract symbol",
          "contract month",
          "active contract",
          "front contract",
          "delivery month",
          "expiry",
          "expiration",
          "local symbol",
          "localsymbol",
          "raw symbol");
  private static final List<String> IDS = List.of("instrument id", "contract id", "conid");

  /** A continuous symbol that is served with the id of the contract behind each row: GC.c.0. */
  private static final Pattern MAPPED = Pattern.compile("\\w+\\.[cnv]\\.\\d+");

  /** An id, and too long for a count of days to expiry or a place on the curve. */
  private static final Pattern LONG_NUMBER = Pattern.compile("\\d{5,}");

  private static final int MOST_COMPARED = 10_000;

  private final Table table;
  private final @Nullable String instrument;
  private final int column;
  private final boolean holdsIds;
  private final boolean mapped;
  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private final List<Map.Entry<Delivery, Integer>> deliveries = new ArrayList<>();
  private int count;
  private String last = "";
  private int lastNumber = UNKNOWN;

  /**
   * Prefers a column that spells contracts out, then one of ids, then any of symbols.
   *
   * @param instrument the futures' name, if the table has columns for each instrument of a book.
   *     Only a column that bears the name is then theirs.
   */
  ContractColumn(Table table, @Nullable String instrument) {
    this.table = table;
    this.instrument = instrument;
    List<Integer> named = columns(NAMES);
    List<Integer> symbols = columns(SymbolFilter.KEYS);
    column =
        Stream.of(
                Stream.concat(named.stream(), symbols.stream())
                    .filter(c -> table.mostly(c, cell -> ContractCode.root(cell).isPresent())),
                columns(IDS).stream(),
                named.stream(),
                symbols.stream())
            .flatMap(candidates -> candidates)
            .findFirst()
            .orElse(Table.ABSENT);
    holdsIds = columns(IDS).contains(column);
    mapped = holdsIds && symbols.stream().anyMatch(c -> table.mostly(c, MAPPED.asMatchPredicate()));
  }

  private List<Integer> columns(List<String> keys) {
    return keys.stream()
        .flatMap(key -> table.columns().stream().filter(c -> label(c).equals(key)))
        .toList();
  }

  private String label(int candidate) {
    String key = table.key(candidate);
    return instrument == null
        ? LegRole.FUTURES.unmarked(key)
        : InstrumentColumns.label(key, instrument).orElse("");
  }

  int column() {
    return column;
  }

  /** Returns a number for a row's contract, the same for each row that names it. */
  int number(RowCursor row) {
    if (column != Table.ABSENT && !last.contentEquals(row.cell(column))) {
      last = row.cell(column).toString();
      lastNumber =
          NumberParser.isMissing(last)
              ? UNKNOWN
              : numbers.computeIfAbsent(last.toUpperCase(Locale.ROOT), this::numberOfNew);
    }
    return lastNumber;
  }

  /** A new spelling of a contract that was seen before gets its number. */
  private int numberOfNew(String name) {
    Optional<Delivery> delivery = ContractCode.delivery(name);
    if (delivery.isEmpty() || deliveries.size() == MOST_COMPARED) {
      return count++;
    }
    // Of GCG14 and GCG24, the one that was named last is the likelier to be meant by GCG4.
    for (int i = deliveries.size() - 1; i >= 0; i--) {
      if (deliveries.get(i).getKey().agreesWith(delivery.get())) {
        int number = deliveries.get(i).getValue();
        if (delivery.get().year().length() > deliveries.get(i).getKey().year().length()) {
          deliveries.set(i, Map.entry(delivery.get(), number));
        }
        return number;
      }
    }
    deliveries.add(Map.entry(delivery.get(), count));
    return count++;
  }

  /** Whether the rows so far named one contract, under however many spellings. */
  boolean namesOne() {
    return count == 1;
  }

  /** Whether the rows so far named single contracts, and not just continuous series. */
  boolean namesContracts() {
    return count > 1
        ? stranger().isEmpty()
        : mapped || numbers.keySet().stream().anyMatch(name -> ContractCode.root(name).isPresent());
  }

  /** Warns if the column changes and yet cannot tell the rolls, or could be any instrument's. */
  Optional<String> warning() {
    if (instrument != null && column == Table.ABSENT && table.find(NAMES) != Table.ABSENT) {
      return Optional.of(
          "%s: column %s does not say whose contracts it holds, so it is not used for rolls; if they are those of %s, name it %s_contract"
              .formatted(
                  table.file(),
                  MessageText.quote(table.name(table.find(NAMES))),
                  instrument,
                  instrument));
    }
    return stranger()
        .filter(name -> count > 1)
        .map(
            name ->
                "%s: changes in column %s are not taken as rolls, because %s names no single contract, as GCG4 or Feb-24 does; write such names, or give --roll"
                    .formatted(
                        table.file(),
                        MessageText.quote(table.name(column)),
                        MessageText.quote(name)));
  }

  /** Returns the first value that is no contract's code, month, date of expiry or id. */
  private Optional<String> stranger() {
    var dates = new TimeParser(null);
    return holdsIds
        ? Optional.empty()
        : numbers.keySet().stream()
            .filter(name -> ContractCode.root(name).isEmpty() && !ContractCode.isMonth(name))
            .filter(name -> !dates.parse(name) && !LONG_NUMBER.matcher(name).matches())
            .findFirst();
  }
}
