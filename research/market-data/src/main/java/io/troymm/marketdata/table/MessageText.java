package io.troymm.marketdata.table;

import io.troymm.api.internal.Printable;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Pieces of messages. */
public final class MessageText {
  private static final int LONGEST_QUOTE = 48;
  private static final int LONGEST_LIST = 20;

  private MessageText() {}

  public static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  public static String count(long value, String noun) {
    return number(value) + " " + noun + (value == 1 ? "" : "s");
  }

  /** Quotes text from a file, shortened and without characters that a terminal would obey. */
  public static String quote(CharSequence text) {
    String shown =
        text.length() > LONGEST_QUOTE
            ? text.subSequence(0, LONGEST_QUOTE) + "..."
            : text.toString();
    return '"' + Printable.of(shown.replaceAll("\\s", " ")) + '"';
  }

  public static String list(Collection<String> items) {
    String shown =
        items.stream()
            .limit(LONGEST_LIST)
            .map(MessageText::quote)
            .collect(Collectors.joining(", "));
    int more = items.size() - LONGEST_LIST;
    return more > 0 ? shown + " and " + more + " more" : shown;
  }
}
