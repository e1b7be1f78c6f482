package io.troymm.marketdata.prices;

import io.troymm.marketdata.table.TableLayout;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is taken from a price file. */
public enum LegRole {
  SPOT("spot", "--spot-"),
  FUTURES("futures", "--futures-"),
  BOTH("spot and futures", "--"),
  /** Only the times, of a log of fills. */
  FILLS("fills", "--fills-");

  /** XAU Curncy, XAGUSD, XAU=, EURUSD=X. */
  private static final Pattern SPOT_SYMBOL =
      Pattern.compile("(?i)(.*\\W)?X(AU|AG|PT|PD).*|.* curncy|.*=X?|(.*\\W)?cash");

  /** The continuous series GC1, GC1 Comdty, GCc1, GC1!, GC=F and GC.c.0. */
  private static final Pattern FUTURES_SYMBOL =
      Pattern.compile("(.*:)?[A-Z]{2,3}c?\\d!?|(?i:.* comdty|.*=F|.*\\.[cnv]\\.\\d)");

  private final String label;
  private final String prefix;

  LegRole(String label, String prefix) {
    this.label = label;
    this.prefix = prefix;
  }

  String label() {
    return label;
  }

  /** Returns the command-line option that sets something for this role. */
  String option(String name) {
    return prefix + name;
  }

  /** Returns this leg's symbol, if there are two and one is plainly spot and the other futures. */
  Optional<String> pick(List<String> symbols) {
    List<LegRole> roles = symbols.stream().map(LegRole::ofSymbol).toList();
    return roles.size() == 2 && roles.containsAll(List.of(SPOT, FUTURES))
        ? Optional.of(symbols.get(roles.indexOf(this)))
        : Optional.empty();
  }

  /** Returns {@link #BOTH} for a symbol that could be either. */
  private static LegRole ofSymbol(String symbol) {
    String words = TableLayout.words(symbol);
    if (FUTURES.marks(words)) {
      return FUTURES;
    }
    if (SPOT.marks(words) || SPOT_SYMBOL.matcher(symbol).matches()) {
      return SPOT;
    }
    return FUTURES_SYMBOL.matcher(symbol).matches() || ContractCode.root(symbol).isPresent()
        ? FUTURES
        : BOTH;
  }

  /** Whether a column's key has a word that names this leg. */
  boolean marks(String key) {
    return !unmarked(key).equals(key);
  }

  /** Returns a column's key without the words that name this leg: spot_bid gives bid. */
  String unmarked(String key) {
    return Stream.of(key.split(" ", -1))
        .filter(word -> !isMarkedBy(word))
        .collect(Collectors.joining(" "));
  }

  /** Whether a word in a column's name says that the column holds this leg. */
  private boolean isMarkedBy(String word) {
    return (this == SPOT ? List.of("spot") : List.of("futures", "future", "fut")).contains(word);
  }
}
