package io.troymm.marketdata.table;

import io.troymm.marketdata.table.CsvDialect.Line;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where the table is among a file's titles, notes and headings.
 *
 * @param names the header's cells as written; empty if there is no header
 * @param tickers the symbol of each column, where a second header row gives one; else empty
 * @param firstLine the line at which the data starts
 * @param width the number of columns
 * @param sample the first rows of data
 */
public record TableLayout(
    List<String> names, List<String> tickers, long firstLine, int width, List<Line> sample) {
  private static final Pattern UNIT = Pattern.compile("\\(.*?\\)|\\[.*?]");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

  /**
   * Finds the table in rows of which at least one is data.
   *
   * @param vocabulary the keys that the caller hopes to see in the header
   */
  static TableLayout detect(List<Line> lines, Set<String> vocabulary) {
    List<Line> data = lines.stream().filter(Line::isData).toList();
    int[] widths = data.stream().mapToInt(line -> line.cells().size()).sorted().toArray();
    int usualWidth = widths[widths.length / 2];
    Line header = header(lines, vocabulary, usualWidth, data.get(0).number());
    long after = header == null ? data.get(0).number() - 1 : header.number();
    long firstLine =
        lines.stream()
            .filter(line -> line.number() > after && line.values() > 0)
            .mapToLong(Line::number)
            .findFirst()
            .orElse(after + 1);
    List<String> tickers =
        lines.stream()
            .filter(line -> line.number() < firstLine && !line.equals(header))
            .filter(line -> key(line.cell(0)).equals("ticker") && line.cells().size() >= usualWidth)
            .map(Line::cells)
            .findFirst()
            .orElse(List.of());
    List<Line> sample = data.stream().filter(line -> line.number() >= firstLine).toList();
    // Rows wider than their header are not trusted: "2,041.85" may have lost its quotes.
    return header == null
        ? new TableLayout(List.of(), tickers, firstLine, usualWidth, sample)
        : new TableLayout(header.cells(), tickers, firstLine, header.cells().size(), sample);
  }

  /** The header is the row of text that is as wide as the data and has the most known names. */
  private static @Nullable Line header(
      List<Line> lines, Set<String> vocabulary, int width, long firstData) {
    Line best = null;
    long bestScore = 0;
    for (Line line : lines) {
      long known = line.cells().stream().map(TableLayout::key).filter(vocabulary::contains).count();
      boolean wide = line.cells().size() >= width;
      boolean plausible = known >= 2 || (wide && line.values() == 0 && line.number() < firstData);
      long score = 2 * known + (wide ? 3 : 0);
      if (plausible
          && !line.isData()
          && (score > bestScore || (score == bestScore && known == 0))) {
        best = line;
        bestScore = score;
      }
    }
    // A header far down belongs to a second export, appended to one that had none.
    return best != null && lines.indexOf(best) > 50 && best.number() > firstData ? null : best;
  }

  /**
   * Reduces a name to lower-case words without units: {@code <Close> (USD)} gives {@code close}.
   */
  public static String key(String name) {
    String key = words(UNIT.matcher(name).replaceAll(" "));
    return key.isEmpty() ? words(name) : key;
  }

  /** Reduces a name to lower-case words, units included. */
  public static String words(String name) {
    return PUNCTUATION.matcher(name).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
  }
}
