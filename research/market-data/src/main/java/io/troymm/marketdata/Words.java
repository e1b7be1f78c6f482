package io.troymm.marketdata;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Pieces of messages. */
final class Words {
  private static final int LONGEST_QUOTE = 48;
  private static final int LONGEST_LIST = 20;

  private Words() {}

  static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  static String count(long value, String noun) {
    return number(value) + " " + noun + (value == 1 ? "" : "s");
  }

  /** Quotes text from a file, shortened and without characters that a terminal would obey. */
  static String quote(CharSequence text) {
    String shown =
        text.length() > LONGEST_QUOTE
            ? text.subSequence(0, LONGEST_QUOTE) + "..."
            : text.toString();
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }

  static String list(Collection<String> items) {
    String shown =
        items.stream().limit(LONGEST_LIST).map(Words::quote).collect(Collectors.joining(", "));
    int more = items.size() - LONGEST_LIST;
    return more > 0 ? shown + " and " + more + " more" : shown;
  }
}
