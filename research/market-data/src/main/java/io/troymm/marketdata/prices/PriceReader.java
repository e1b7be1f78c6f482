package io.troymm.marketdata.prices;

import io.troymm.marketdata.DecimalMark;
import io.troymm.marketdata.Dropped;
import io.troymm.marketdata.FileAccount;
import io.troymm.marketdata.table.DecimalMarkDetector;
import io.troymm.marketdata.table.DropCounter;
import io.troymm.marketdata.table.DropCounter.Reason;
import io.troymm.marketdata.table.NumberParser;
import io.troymm.marketdata.table.RowCursor;
import io.troymm.marketdata.table.Table;
import io.troymm.marketdata.time.LocalTimeResolver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads one leg, or both, from one price file. */
public final class PriceReader {
  private static final Set<String> VOCABULARY =
      Stream.of(TimeColumnFinder.KEYS, PriceColumnFinder.KEYS, SymbolFilter.KEYS)
          .flatMap(List::stream)
          .collect(Collectors.toUnmodifiableSet());

  /** Beyond both of these, faulty rows are a misunderstood format and not a few slips. */
  private static final int TOLERATED_FAULTS = 3;

  private static final double TOLERATED_SHARE = 0.05;

  private final Table table;
  private final LegRole role;
  private final ReadSettings settings;
  private final TimeColumn time;
  private final SymbolFilter symbols;
  private final ContractColumn contracts;
  private final List<LegColumns> legs;
  private final List<PriceScale> scales = new ArrayList<>();
  private final boolean sideBySide;
  private final DecimalMark mark;
  private final DropCounter drops = new DropCounter();
  private final double[] prices;
  private final RowSorter store;
  private final Leaps leaps;

  /**
   * Reads one leg.
   *
   * @param shared whether the other leg is in other columns of the same table
   */
  public static ParsedPriceFile read(
      Path file, LegRole leg, ReadSettings settings, boolean shared) {
    return new PriceReader(file, leg, List.of(settings), shared).read();
  }

  /** Reads both legs from the same rows; empty if each has its own column of times. */
  public static Optional<ParsedPriceFile> read(Path file, ReadSettings spot, ReadSettings futures) {
    var reader = new PriceReader(file, LegRole.BOTH, List.of(spot, futures), true);
    return reader.legs.get(0).sharesTimesWith(reader.legs.get(1))
        ? Optional.of(reader.read())
        : Optional.empty();
  }

  private PriceReader(Path file, LegRole role, List<ReadSettings> legSettings, boolean shared) {
    this.role = role;
    String partOption =
        role == LegRole.BOTH ? "--part, or --spot-part and --futures-part," : role.option("part");
    table = legSettings.get(0).source(file, partOption).open(VOCABULARY);
    settings = InstrumentColumns.locate(table, legSettings.get(0), role);
    symbols = new SymbolFilter(table, settings, role);
    contracts = new ContractColumn(table, settings.instrumentInColumns());
    List<Integer> labels = List.of(symbols.column(), contracts.column());
    sideBySide = shared && role != LegRole.BOTH;
    legs =
        role == LegRole.BOTH
            ? List.of(
                LegColumns.find(table, LegRole.SPOT, settings, role, true, labels),
                LegColumns.find(table, LegRole.FUTURES, legSettings.get(1), role, true, labels))
            : List.of(LegColumns.find(table, role, settings, role, shared, labels));
    time = new TimeColumn(table, legs.get(0), settings, role);
    if (role == LegRole.BOTH && legs.get(0).price().equals(legs.get(1).price())) {
      throw table.fault(
          "spot and futures would both be "
              + legs.get(0).describe(table)
              + "; pick two with --spot-column and --futures-column");
    }
    List<Integer> used =
        legs.stream()
            .flatMap(leg -> Stream.of(leg.price().first(), leg.price().second()))
            .distinct()
            .toList();
    mark =
        settings.decimalMark() != null
            ? settings.decimalMark()
            : DecimalMarkDetector.detect(table, used, role.option("decimal-mark"));
    for (int i = 0; i < legs.size(); i++) {
      scales.add(
          PriceScale.of(table, legs.get(i).price().first(), mark, legSettings.get(i).scale()));
    }
    prices = new double[legs.size()];
    store = new RowSorter(legs.size());
    leaps = new Leaps(file);
  }

  private ParsedPriceFile read() {
    table.scan(
        row -> {
          take(row);
          return true;
        });
    time.refuseIfSwapped();
    PriceRows rows = store.sort(drops);
    symbols.requireOne(isOneSeries(rows));
    refuseIfMisread(rows.times.length);
    var account =
        new FileAccount(
            table.file(),
            Objects.requireNonNullElse(settings.instrument(), role.label()),
            rows.times.length,
            format(),
            drops.all());
    return new ParsedPriceFile(
        rows,
        legs.get(0).price(),
        !table.hasHeader(),
        scales.stream().allMatch(PriceScale::inferred),
        time.isDateOnly(),
        contracts.namesContracts(),
        leaps,
        settings,
        account,
        warnings(account));
  }

  /**
   * Whether the rows are one series although their symbol changes: each time has one contract, and
   * none comes back. Beside spot, the months of one product may come back, as they do where a
   * vendor follows the volume; alone, such rows could as well be the ticks of all months.
   */
  private boolean isOneSeries(PriceRows rows) {
    if (store.contractsOverlap()) {
      return false;
    }
    if (contracts.namesOne() && contracts.column() == symbols.column()) {
      return true;
    }
    return rows.contracts.length > 0
        && (!rows.revisitsAContract() || (role == LegRole.BOTH && symbols.areOneProduct()));
  }

  private void take(RowCursor row) {
    if (!time.parse(row)) {
      CharSequence text = time.text(row);
      CharSequence price = row.cell(legs.get(0).price().first());
      if (sideBySide && price.length() == 0 && text.chars().allMatch(c -> c == ' ')) {
        // This leg's block is blank where the other's runs on.
        return;
      }
      boolean meantAsTime = text.length() > 0 && Character.isDigit(text.charAt(0));
      boolean hasPrice = text.length() == 0 && NumberParser.isNumber(price);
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
    } else if (at == LocalTimeResolver.SKIPPED) {
      drops.add(Reason.SKIPPED_TIME, row, time.text(row));
    } else if (readPrices(row)) {
      store.add(at, prices, contracts.number(row), legs.get(0).price().isIdle(row, mark));
      leaps.note(prices[0], row.line());
    }
  }

  private boolean readPrices(RowCursor row) {
    for (int i = 0; i < prices.length; i++) {
      PriceColumn leg = legs.get(i).price();
      double price = price(row, leg.first());
      price = leg.isMid() && price > 0 ? price / 2 + price(row, leg.second()) / 2 : price;
      prices[i] = price / scales.get(i).divisor();
      if (Double.isNaN(prices[i])) {
        return false;
      }
    }
    return true;
  }

  /** Returns a positive price, or NaN after counting the row as dropped. */
  private double price(RowCursor row, int column) {
    CharSequence cell = row.cell(column);
    double price = row.number(column, mark);
    if (price > 0 && price != PriceScale.NO_PRICE) {
      return price;
    }
    drops.add(
        price <= 0
            ? Reason.NOT_POSITIVE
            : price > 0 || NumberParser.isMissing(cell) ? Reason.NO_PRICE : Reason.BAD_PRICE,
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
                  .map(rows -> "; " + rows.summary())
                  .collect(Collectors.joining()));
    }
  }

  private List<String> format() {
    List<String> format = new ArrayList<>();
    format.add(table.describe() + (table.hasHeader() ? "" : ", no header"));
    if (mark == DecimalMark.COMMA) {
      format.add("decimal commas");
    }
    format.add(time.describe());
    format.add(store.describeOrder());
    symbols.describe().ifPresent(format::add);
    format.add(
        "prices from "
            + IntStream.range(0, legs.size())
                .mapToObj(i -> legs.get(i).describe(table) + scales.get(i).describe())
                .collect(Collectors.joining(" and ")));
    return format;
  }

  private List<String> warnings(FileAccount account) {
    List<Dropped> alarming = new ArrayList<>(drops.faulty());
    alarming.addAll(drops.matching(reason -> reason == Reason.NOT_POSITIVE));
    // The instruments of a book need not all have a price in every row.
    boolean mayBeBlank = settings.instrumentInColumns() != null;
    drops
        .matching(reason -> (reason == Reason.NO_PRICE && !mayBeBlank) || reason == Reason.TEXT)
        .stream()
        .filter(
            rows ->
                rows.rows() > TOLERATED_FAULTS && rows.rows() > TOLERATED_SHARE * account.rows())
        .forEach(alarming::add);
    List<String> warnings = new ArrayList<>();
    alarming.forEach(rows -> warnings.add(table.file() + ": " + rows.summary()));
    // Quotes often tick twice within one stamp; bars do not.
    if (!legs.get(0).price().isMid() || time.isDateOnly()) {
      drops
          .matching(reason -> reason == Reason.SUPERSEDED)
          .forEach(rows -> warnings.add(table.file() + ": " + rows.summary() + time.whyShared()));
    }
    time.warning().ifPresent(warnings::add);
    contracts.warning().filter(unused -> role != LegRole.SPOT).ifPresent(warnings::add);
    if ((role == LegRole.BOTH || (sideBySide && role == LegRole.SPOT))
        && !table.hasHeader()
        && settings.column() == null) {
      warnings.add(
          table.file()
              + ": there is no header, so spot was taken to come before futures;"
              + " --spot-column and --futures-column say otherwise");
    }
    return warnings;
  }
}
