package io.troymm.marketdata.prices;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Brings the many names of a bid, an ask or a mid, and of their bars, to one spelling. */
final class PriceField {
  private static final String SIDE = "(?<side>bid|ask|offer|mid)s?";
  private static final String PRICE = "(?:px|price|prc|rate|p)?";
  private static final String BEST_LEVEL = "0*1?";

  private static final List<Pattern> SPELLINGS =
      List.of(
          Pattern.compile(
              "(?:best|top|l1)?"
                  + (PRICE + SIDE + PRICE + "(?<field>open|high|low|close|last|[ohlc])?")
                  + (BEST_LEVEL + PRICE)),
          Pattern.compile("(?<field>open|high|low|close)" + PRICE + SIDE + PRICE),
          Pattern.compile("(?<side>[ab])p1?(?<field>)"));

  private static final Map<Character, String> SIDES =
      Map.of('b', "bid", 'a', "ask", 'o', "ask", 'm', "mid");
  private static final Map<String, String> FIELDS =
      Map.of(
          "open", " open", "o", " open", "high", " high", "h", " high", "low", " low", "l", " low");

  private PriceField() {}

  /** Whether a heading is just Bid, Ask or Mid. */
  static boolean isSide(String heading) {
    return heading.toLowerCase(Locale.ROOT).matches(SIDE);
  }

  /**
   * Returns {@code bid} for the key of BidClose, best_bid or bid_px_00, and {@code bid high} for
   * that of HighBid; likewise for asks and mids. Any other key gives nothing.
   */
  static Optional<String> standard(String key) {
    String compact = key.replace(" ", "").replaceFirst("l1$", "");
    return SPELLINGS.stream()
        .map(spelling -> spelling.matcher(compact))
        .filter(Matcher::matches)
        .findFirst()
        .map(
            parts ->
                SIDES.get(parts.group("side").charAt(0))
                    + FIELDS.getOrDefault(Objects.toString(parts.group("field"), ""), ""));
  }
}
