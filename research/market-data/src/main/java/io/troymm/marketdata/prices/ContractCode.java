package io.troymm.marketdata.prices;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the name of one futures contract from that of a continuous series, such as GC1 or GC=F. */
final class ContractCode {
  private static final String LETTERS = "FGHJKMNQUVXZ";
  private static final String NAMES = "JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC";
  private static final String LETTER = "(?<month>[" + LETTERS + "])";
  private static final String MONTH = "(?<month>" + NAMES + ")[A-Z]*";
  private static final String YEAR = "(?<year>(?:20)?\\d\\d)";
  private static final String MONTH_NUMBER = "(?<month>0[1-9]|1[0-2])";
  private static final Pattern MONTH_ALONE =
      Pattern.compile("(?i)" + LETTER + "|(?:" + NAMES + ")[A-Z]*");

  /** Each spelling has the product as its first group. */
  private static final List<Pattern> SPELLINGS =
      List.of(
          // GCG4, COMEX:GCG2024, GCG24.CMX, GCG4 Comdty; but XAU1 is no September contract.
          Pattern.compile(
              "(?!XA[GU]\\d)(.*[A-Z0-9]{2})[ _.]?"
                  + LETTER
                  + "(?<year>\\d|(?:20)?\\d\\d)(?:[ .:^=].*)?"),
          // G24
          Pattern.compile("()" + LETTER + YEAR),
          // GC FEB24, Feb-2024, GOLD24FEBFUT
          Pattern.compile("(\\D*?)(?:\\d\\d\\W?)?" + MONTH + "\\W{0,2}" + YEAR + "\\D*"),
          Pattern.compile("(\\D*)" + YEAR + MONTH),
          // 202402, 2024-02-27, GC 02-24, AU2406
          Pattern.compile("(\\D*)(?<year>20\\d\\d)\\W?" + MONTH_NUMBER + "(?:\\W?\\d\\d)?"),
          Pattern.compile("(\\D*)" + MONTH_NUMBER + "[-/]" + YEAR),
          Pattern.compile("(\\D+)(?<year>[0-4]\\d)" + MONTH_NUMBER + "(?:\\.\\w+)?"));

  /**
   * What is left of a contract's name without its spelling.
   *
   * @param product without its exchange; empty if the name gives none
   * @param year as many of its last digits as the name gives
   */
  record Delivery(String product, int month, String year) {
    /** Whether two names may be of one contract, as GCG4, COMEX:GCG2024 and Feb-24 are. */
    boolean agreesWith(Delivery other) {
      return month == other.month
          && (year.endsWith(other.year) || other.year.endsWith(year))
          && (product.isEmpty() || other.product.isEmpty() || product.equals(other.product));
    }
  }

  private ContractCode() {}

  /** Whether all the names are months of one product, as GCG4 and GCJ4 are. */
  static boolean areOneProduct(Collection<String> names) {
    List<Optional<String>> roots = names.stream().map(ContractCode::root).distinct().toList();
    return roots.size() == 1 && roots.get(0).isPresent();
  }

  /** Returns the product, which may be empty text, if the name is that of a single contract. */
  static Optional<String> root(String name) {
    return parts(name).map(parts -> parts.group(1));
  }

  /** Whether a name is a month with no year: G or Feb. */
  static boolean isMonth(String name) {
    return MONTH_ALONE.matcher(name).matches();
  }

  /** Returns a contract's month, unless its name has a day too, since a month may have several. */
  static Optional<Delivery> delivery(String name) {
    return parts(name)
        .filter(
            parts ->
                digits(parts.group())
                    == digits(parts.group(1) + parts.group("month") + parts.group("year")))
        .map(
            parts ->
                new Delivery(
                    parts.group(1).replaceAll("^.*:|[\\W_]", ""),
                    month(parts.group("month")),
                    parts.group("year")));
  }

  private static long digits(String text) {
    return text.chars().filter(Character::isDigit).count();
  }

  private static int month(String text) {
    return switch (text.length()) {
      case 1 -> LETTERS.indexOf(text) + 1;
      case 2 -> Integer.parseInt(text);
      default -> NAMES.indexOf(text) / "JAN|".length() + 1;
    };
  }

  private static Optional<Matcher> parts(String name) {
    String code = name.toUpperCase(Locale.ROOT);
    return SPELLINGS.stream()
        .map(spelling -> spelling.matcher(code))
        .filter(Matcher::matches)
        .findFirst();
  }
}
