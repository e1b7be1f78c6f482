package io.troymm.api.internal;

import java.util.HexFormat;

/** Makes text from a user's file safe to show on one line. */
public final class Printable {
  private Printable() {}

  /**
   * Returns text in which each character that a terminal would obey, that ends a line, or that
   * reorders the text around it is written as a backslash, a u and four hexadecimal digits. TOML
   * and JSON read that escape as the character itself.
   */
  public static String of(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || isLineBreak(c) || isBidirectionalControl(c)) {
        shown.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(c));
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }

  private static boolean isLineBreak(char c) {
    return c == 0x2028 || c == 0x2029;
  }

  /** Unicode's property Bidi_Control: the marks, embeddings, overrides and isolates. */
  private static boolean isBidirectionalControl(char c) {
    return c == 0x061C
        || c == 0x200E
        || c == 0x200F
        || (c >= 0x202A && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }
}
