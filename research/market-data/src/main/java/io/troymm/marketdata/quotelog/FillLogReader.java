package io.troymm.marketdata.quotelog;

import io.troymm.api.InvalidInputException;
import io.troymm.api.Side;
import io.troymm.marketdata.DecimalMark;
import io.troymm.marketdata.FileAccount;
import io.troymm.marketdata.FillLog;
import io.troymm.marketdata.FillLog.Fill;
import io.troymm.marketdata.prices.ReadSettings;
import io.troymm.marketdata.prices.TimeColumn;
import io.troymm.marketdata.quotelog.LogRows.TierKey;
import io.troymm.marketdata.table.DecimalMarkDetector;
import io.troymm.marketdata.table.DropCounter;
import io.troymm.marketdata.table.MessageText;
import io.troymm.marketdata.table.NumberParser;
import io.troymm.marketdata.table.RowCursor;
import io.troymm.marketdata.table.Table;
import io.troymm.marketdata.time.LocalTimeResolver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a log of fills. As with a log of quotes, one faulty row has the log refused. */
public final class FillLogReader {
  private static final int MAX_FILLS = 5_000_000;

  /** More repeats than this share are an export that was pasted twice, not a coincidence. */
  private static final double MOST_REPEATS = 0.05;

  private static final List<String> DEALER_SIDE = List.of("dealer side", "our side");
  private static final List<String> CLIENT_SIDE = List.of("client side", "customer side");
  private static final List<String> ANY_SIDE = List.of("side", "direction", "buy sell");
  private static final List<String> STATUS = List.of("status");
  private static final List<String> SYMBOL =
      List.of(
          "symbol",
          "ticker",
          "sym",
          "ric",
          "security",
          "contract",
          "product",
          "metal",
          "pair",
          "currency pair",
          "ccy pair",
          "underlying");
  private static final int MOST_SYMBOLS = 6;
  private static final Set<String> DONE = Set.of("filled", "done", "executed", "traded");
  private static final Set<String> NOT_DONE =
      Set.of("rejected", "cancelled", "canceled", "missed", "expired");

  private static final Set<String> VOCABULARY =
      Stream.of(QuoteLogColumns.VOCABULARY, TimeColumn.KEYS, DEALER_SIDE, CLIENT_SIDE, ANY_SIDE)
          .flatMap(keys -> keys.stream())
          .collect(Collectors.toUnmodifiableSet());

  private final Table table;
  private final LogRows rows;
  private final int size;
  private final int side;
  private final int filled;
  private final int status;

  /** A column that tells what was traded, in a log that names no instrument of the model. */
  private final int symbol;

  private final Set<String> symbols = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  /** The dealer's side of a row that says "buy"; empty if the header does not say who buys. */
  private final Optional<Side> buy;

  private final TimeColumn time;
  private final DecimalMark mark;
  private final Map<TierKey, List<Fill>> tiers = new LinkedHashMap<>();
  private long kept;

  public FillLogReader(Path file, ReadSettings settings) {
    table = settings.source(file, "--fills-part").open(VOCABULARY);
    rows = new LogRows(table);
    size = table.find(QuoteLogColumns.SIZE);
    side = table.find(Stream.of(DEALER_SIDE, CLIENT_SIDE, ANY_SIDE).flatMap(List::stream).toList());
    if (size == Table.ABSENT || side == Table.ABSENT) {
      throw table.fault(
          "a log of fills needs columns named time, side and size; this file has "
              + (table.hasHeader() ? table.names(table.columns()) : "no header"));
    }
    buy =
        ANY_SIDE.contains(table.key(side))
            ? Optional.empty()
            : Optional.of(DEALER_SIDE.contains(table.key(side)) ? Side.BID : Side.ASK);
    filled = table.find(QuoteLogColumns.FILLS);
    status = table.find(STATUS);
    symbol =
        table.find(QuoteLogColumns.INSTRUMENT) == Table.ABSENT ? table.find(SYMBOL) : Table.ABSENT;
    time = TimeColumn.ofFills(table, size, settings);
    mark =
        settings.decimalMark() != null
            ? settings.decimalMark()
            : DecimalMarkDetector.detect(table, List.of(size), "--fills-decimal-mark");
  }

  public FillLog read() {
    rows.scan(
        row -> NumberParser.isNumber(row.cell(size)) || time.parse(row),
        this::add,
        this::checkSize);
    time.refuseIfSwapped();
    if (kept == 0) {
      throw table.fault("no row holds a fill");
    }
    if (time.isDateOnly()) {
      throw table.fault("the fills have dates and no time of day, which a markout needs");
    }
    List<String> format =
        List.of(
            table.describe() + (mark == DecimalMark.COMMA ? ", decimal commas" : ""),
            time.describe(),
            "side and size from " + table.names(List.of(side, size)));
    List<FillLog.Tier> read = new ArrayList<>();
    tiers.forEach(
        (key, fills) ->
            read.add(
                new FillLog.Tier(rows.tierName(key, tiers.keySet()), rows.instrument(key), fills)));
    return new FillLog(
        read,
        new FileAccount(table.file(), "fills", kept, format, rows.drops.all()),
        Stream.of(time.warning(), repeats(), mixedSymbols()).flatMap(Optional::stream).toList());
  }

  private Optional<String> mixedSymbols() {
    return symbols.size() > 1
        ? Optional.of(
            "%s: the column %s holds %s, and is not read, so a fill in one metal may be measured on the prices of another; keep the fills of one underlying, or add a column named instrument with the model's names"
                .formatted(
                    table.file(),
                    table.names(List.of(symbol)),
                    String.join(", ", symbols.stream().map(MessageText::quote).toList())))
        : Optional.empty();
  }

  private Optional<String> repeats() {
    long repeats =
        kept - tiers.values().stream().mapToLong(fills -> new HashSet<>(fills).size()).sum();
    return repeats > MOST_REPEATS * (double) kept
        ? Optional.of(
            "%s: %s the time, tier, side and size of another; each counts as a trade, so rows that were exported twice halve their markout"
                .formatted(table.file(), MessageText.count(repeats, "fill") + " with"))
        : Optional.empty();
  }

  private void checkSize(RowCursor row) {
    if (kept > MAX_FILLS || tiers.size() > LogRows.MAX_TIERS) {
      throw table.fault(
          row.line(),
          "a log may hold %s and %s; merge tiers, or split the log"
              .formatted(
                  MessageText.count(LogRows.MAX_TIERS, "tier"),
                  MessageText.count(MAX_FILLS, "fill")));
    }
  }

  private void add(RowCursor row) {
    if (!isFilled(row)) {
      rows.drops.add(DropCounter.Reason.NOT_FILLED, row, "");
      return;
    }
    long at = time.parse(row) ? time.toUtc() : LocalTimeResolver.SKIPPED;
    if (at == LocalTimeResolver.SKIPPED) {
      throw new InvalidInputException(
          "the time is %s; it must be one that exists in its zone, like 2024-01-12T13:30:05.250Z"
              .formatted(MessageText.quote(time.text(row))));
    }
    double quantity = row.number(size, mark);
    rows.require(quantity > 0, row, size, "a number above 0");
    var fill = new Fill(at, side(row), quantity);
    tiers.computeIfAbsent(rows.tier(row), unused -> new ArrayList<>()).add(fill);
    if (symbol != Table.ABSENT && symbols.size() < MOST_SYMBOLS) {
      symbols.add(row.cell(symbol).toString());
    }
    kept++;
  }

  private boolean isFilled(RowCursor row) {
    if (status != Table.ABSENT && !DONE.contains(LogRows.word(row, status))) {
      rows.require(
          NOT_DONE.contains(LogRows.word(row, status)),
          row,
          status,
          "filled, done, executed or traded, or else rejected, cancelled, missed or expired");
      return false;
    }
    long fills = filled == Table.ABSENT ? 1 : rows.fills(row, filled, mark);
    if (fills > 1) {
      rows.require(false, row, filled, "0 or 1, because each fill needs a row with its own time");
    }
    return fills == 1;
  }

  /** A buy is on the dealer's bid or on its ask, depending on whose buy it is. */
  private Side side(RowCursor row) {
    Optional<Side> read =
        switch (LogRows.word(row, side)) {
          case "buy", "b", "bought" -> buy;
          case "sell", "s", "sold" -> buy.map(bought -> bought == Side.BID ? Side.ASK : Side.BID);
          default -> LogRows.side(row, side).filter(unused -> buy.orElse(Side.BID) == Side.BID);
        };
    rows.require(
        read.isPresent(),
        row,
        side,
        buy.isPresent()
            ? "buy or sell"
            : "bid or ask, from the dealer's side; for buy and sell, name the column client_side"
                + " or dealer_side to say whose they are");
    return read.orElseThrow();
  }
}
