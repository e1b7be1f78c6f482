package io.troymm.marketdata;

import io.troymm.marketdata.Drops.Reason;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads one leg, or both, from one price file. */
final class PriceReader {
  private static final Set<String> VOCABULARY =
      Stream.of(TimeColumn.KEYS, PriceColumn.KEYS, Symbols.KEYS)
          .flatMap(List::stream)
          .collect(Collectors.toUnmodifiableSet());

  /** Beyond both of these, faulty rows are a misunderstood format and not a few slips. */
  private static final int TOLERATED_FAULTS = 3;

  private static final double TOLERATED_SHARE = 0.05;

  private final Table table;
  private final Role role;
  private final ReadOptions options;
  private final TimeColumn time;
  private final Symbols symbols;
  private final List<PriceColumn> legs;
  private final DecimalMark mark;
  private final Drops drops = new Drops();
  private final double[] prices;
  private final RowStore store;

  /** Reads one leg. */
  static Reading read(Path file, Role leg, ReadOptions options) {
    return new PriceReader(file, leg, List.of(options)).read();
  }

  /** Reads both legs from the same rows. */
  static Reading read(Path file, ReadOptions spot, ReadOptions futures) {
    return new PriceReader(file, Role.BOTH, List.of(spot, futures)).read();
  }

  private PriceReader(Path file, Role role, List<ReadOptions> legOptions) {
    this.role = role;
    options = legOptions.get(0);
    table = Table.open(file, VOCABULARY);
    time = new TimeColumn(table, options, role);
    symbols = new Symbols(table, options.symbol, role);
    List<Integer> free =
        symbols.narrow(table.columns().stream().filter(c -> !time.occupies(c)).toList());
    legs =
        role == Role.BOTH
            ? List.of(
                PriceColumn.find(table, free, Role.SPOT, options.column, true),
                PriceColumn.find(table, free, Role.FUTURES, legOptions.get(1).column, true))
            : List.of(PriceColumn.find(table, free, role, options.column, false));
    if (role == Role.BOTH && legs.get(0).equals(legs.get(1))) {
      throw table.fault(
          "spot and futures would both be "
              + legs.get(0).describe(table)
              + "; pick two with --spot-column and --futures-column");
    }
    List<Integer> used =
        legs.stream().flatMap(leg -> Stream.of(leg.first(), leg.second())).distinct().toList();
    mark =
        options.decimalMark != null
            ? options.decimalMark
            : DecimalMarks.detect(table, used, role.option("decimal-mark"));
    prices = new double[legs.size()];
    store = new RowStore(legs.size());
  }

  private Reading read() {
    table.scan(
        row -> {
          take(row);
          return true;
        });
    RowStore.Sorted rows = store.sort(drops);
    symbols.requireOne(store.runsOneWay() && drops.matching(Reason.SUPERSEDED::equals).isEmpty());
    refuseIfMisread(rows.times.length);
    var account =
        new FileAccount(table.file(), role.label(), rows.times.length, format(), drops.all());
    return new Reading(rows, legs.get(0), time.isDateOnly(), options, account, warnings(account));
  }

  private void take(Row row) {
    if (!time.parse(row)) {
      CharSequence text = time.text(row);
      boolean meantAsTime = text.length() > 0 && Character.isDigit(text.charAt(0));
      boolean hasPrice = text.length() == 0 && Numbers.isNumber(row.cell(legs.get(0).first()));
      drops.add(meantAsTime || hasPrice ? Reason.BAD_TIME : Reason.TEXT, row, text);
      return;
    }
    if (!symbols.accepts(row)) {
      drops.add(Reason.OTHER_SYMBOL, row, "");
      return;
    }
    long at = time.toUtc();
    if (row.width() > table.width()) {
      drops.add(Reason.TOO_WIDE, row, row.cell(table.width()));
    } else if (at == WallClock.SKIPPED) {
      drops.add(Reason.SKIPPED_TIME, row, time.text(row));
    } else if (readPrices(row)) {
      store.add(at, prices, legs.get(0).isIdle(row, mark));
    }
  }

  private boolean readPrices(Row row) {
    for (int i = 0; i < prices.length; i++) {
      PriceColumn leg = legs.get(i);
      double price = price(row, leg.first());
      prices[i] = leg.isMid() && price > 0 ? price / 2 + price(row, leg.second()) / 2 : price;
      if (Double.isNaN(prices[i])) {
        return false;
      }
    }
    return true;
  }

  /** Returns a positive price, or NaN after counting the row as dropped. */
  private double price(Row row, int column) {
    CharSequence cell = row.cell(column);
    double price = Numbers.parse(cell, mark);
    if (price > 0) {
      return price;
    }
    drops.add(
        price <= 0
            ? Reason.NOT_POSITIVE
            : Numbers.isMissing(cell) ? Reason.NO_PRICE : Reason.BAD_PRICE,
        row,
        cell);
    return Double.NaN;
  }

  private void refuseIfMisread(int kept) {
    long faults = drops.faulty().stream().mapToLong(Dropped::rows).sum();
    if (kept == 0 || (faults > TOLERATED_FAULTS && faults > TOLERATED_SHARE * (kept + faults))) {
      throw table.fault(
          (kept == 0 ? "no row can be used" : "too many rows cannot be read")
              + " ("
              + String.join("; ", format())
              + ")"
              + drops.all().stream()
                  .map(rows -> "\n  " + rows.summary())
                  .collect(Collectors.joining()));
    }
  }

  private List<String> format() {
    List<String> format = new ArrayList<>();
    format.add(
        "separated by " + table.dialect().describe() + (table.hasHeader() ? "" : ", no header"));
    if (mark == DecimalMark.COMMA) {
      format.add("decimal commas");
    }
    format.add(time.describe());
    format.add(store.describeOrder());
    symbols.describe().ifPresent(format::add);
    format.add(
        "prices from "
            + legs.stream().map(leg -> leg.describe(table)).collect(Collectors.joining(" and ")));
    return format;
  }

  private List<String> warnings(FileAccount account) {
    List<Dropped> alarming = new ArrayList<>(drops.faulty());
    alarming.addAll(drops.matching(reason -> reason == Reason.NOT_POSITIVE));
    if (!legs.get(0).isMid()) {
      // Quotes often tick twice within one stamp; bars do not.
      alarming.addAll(drops.matching(reason -> reason == Reason.SUPERSEDED));
    }
    drops.matching(reason -> reason == Reason.NO_PRICE || reason == Reason.TEXT).stream()
        .filter(
            rows ->
                rows.rows() > TOLERATED_FAULTS && rows.rows() > TOLERATED_SHARE * account.rows())
        .forEach(alarming::add);
    List<String> warnings = new ArrayList<>();
    alarming.forEach(rows -> warnings.add(table.file() + ": " + rows.summary()));
    if (role == Role.BOTH && !table.hasHeader() && options.column == null) {
      warnings.add(
          table.file()
              + ": there is no header, so spot was taken to come before futures;"
              + " --spot-column and --futures-column say otherwise");
    }
    return warnings;
  }
}
