package io.troymm.marketdata.prices;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the name of one futures contract from that of a continuous series, such as GC1 or GC=F. */
final class ContractCode {
  private static final String MONTH = "(?:JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)[A-Z]*";
  private static final String YEAR = "(?:20)?\\d\\d";
  private static final String MONTH_NUMBER = "(?:0[1-9]|1[0-2])";

  /** Each spelling has the product as its first group. */
  private static final List<Pattern> SPELLINGS =
      List.of(
          // GCG4, COMEX:GCG2024, GCG24.CMX, GCG4 Comdty; but XAU1 is no September contract.
          Pattern.compile(
              "(?!XA[GU]\\d)(.*[A-Z0-9]{2})[ _.]?[FGHJKMNQUVXZ](?:\\d|" + YEAR + ")(?:[ .:^=].*)?"),
          // G24
          Pattern.compile("()[FGHJKMNQUVXZ]" + YEAR),
          // GC FEB24, Feb-2024, GOLD24FEBFUT
          Pattern.compile("(\\D*?)(?:\\d\\d\\W?)?" + MONTH + "\\W{0,2}" + YEAR + "\\D*"),
          Pattern.compile("(\\D*)" + YEAR + MONTH),
          // 202402, 2024-02-27, GC 02-24, AU2406
          Pattern.compile("(\\D*)20\\d\\d\\W?" + MONTH_NUMBER + "(?:\\W?\\d\\d)?"),
          Pattern.compile("(\\D*)" + MONTH_NUMBER + "[-/]" + YEAR),
          Pattern.compile("(\\D+)[0-4]\\d" + MONTH_NUMBER + "(?:\\.\\w+)?"));

  private ContractCode() {}

  /** Whether all the names are months of one product, as GCG4 and GCJ4 are. */
  static boolean areOneProduct(Collection<String> names) {
    List<Optional<String>> roots = names.stream().map(ContractCode::root).distinct().toList();
    return roots.size() == 1 && roots.get(0).isPresent();
  }

  /** Returns the product, which may be empty text, if the name is that of a single contract. */
  static Optional<String> root(String name) {
    String code = name.toUpperCase(Locale.ROOT);
    return SPELLINGS.stream()
        .map(spelling -> spelling.matcher(code))
        .filter(Matcher::matches)
        .map(parts -> parts.group(1))
        .findFirst();
  }
}
