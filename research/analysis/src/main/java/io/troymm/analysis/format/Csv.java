package io.troymm.analysis.format;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import io.troymm.api.internal.Printable;
import java.io.Writer;
import java.util.regex.Pattern;

/** Writes CSV in which a spreadsheet finds no formula. */
public final class Csv {
  /** What starts a formula, in ASCII or full width, after any space that a reader would trim. */
  private static final Pattern FORMULA = Pattern.compile("[\\p{Z}\\p{C}]*[-=+@－＝＋＠]");

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?");

  /** In some locales a spreadsheet would start a new cell, unguarded, after a semicolon. */
  private static final QuoteStrategy OTHER_SEPARATORS =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
          return value.indexOf(';') >= 0;
        }
      };

  private Csv() {}

  /** Returns a writer of comma-separated rows that end in a line feed. It guards no cell itself. */
  public static CsvWriter writer(Writer out) {
    return CsvWriter.builder()
        .lineDelimiter(LineDelimiter.LF)
        .quoteStrategy(OTHER_SEPARATORS)
        .build(out);
  }

  /**
   * Returns a cell of {@linkplain Printable printable} text, behind an apostrophe if it would be
   * taken for a formula.
   */
  public static String text(String text) {
    String cell = Printable.of(text);
    return FORMULA.matcher(cell).lookingAt() && !NUMBER.matcher(cell).matches() ? "'" + cell : cell;
  }

  /** Returns a cell with a number at full precision, or an empty one if it is not finite. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    return whole ? Long.toString((long) value) : Double.toString(value);
  }
}
