package io.troymm.marketdata.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where the table is among a file's titles, notes and headings.
 *
 * @param names the header's cells as written; empty if there is no header
 * @param headings the other rows of text above the data, each cell spread over the blanks after it
 * @param tickers the symbol of each column, where a second header row gives one; else empty
 * @param firstLine the line at which the data starts
 * @param width the number of columns
 * @param sample the first rows of data
 */
public record TableLayout(
    List<String> names,
    List<List<String>> headings,
    List<String> tickers,
    long firstLine,
    int width,
    List<SampledRow> sample) {
  private static final Pattern UNIT = Pattern.compile("\\(.*?\\)|\\[.*?]");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

  /**
   * Finds the table in rows of which at least one is data.
   *
   * @param vocabulary the keys that the caller hopes to see in the header
   */
  static TableLayout detect(List<SampledRow> lines, Set<String> vocabulary) {
    List<SampledRow> data = lines.stream().filter(SampledRow::isData).toList();
    int[] widths = data.stream().mapToInt(line -> line.cells().size()).sorted().toArray();
    int usualWidth = widths[widths.length / 2];
    SampledRow header = header(lines, vocabulary, usualWidth, data.get(0).number());
    long after = header == null ? data.get(0).number() - 1 : header.number();
    long firstLine =
        lines.stream()
            .filter(line -> line.number() > after && line.values() > 0)
            .mapToLong(SampledRow::number)
            .findFirst()
            .orElse(after + 1);
    List<SampledRow> sample = data.stream().filter(line -> line.number() >= firstLine).toList();
    if (header == null) {
      return new TableLayout(List.of(), List.of(), List.of(), firstLine, usualWidth, sample);
    }
    // Rows wider than their header are not trusted: "2,041.85" may have lost its quotes.
    int width = header.cells().size();
    List<SampledRow> above =
        lines.stream().filter(line -> line.number() < firstLine && !line.equals(header)).toList();
    return new TableLayout(
        header.cells(),
        above.stream()
            .filter(line -> line.values() == 0)
            .map(line -> filledRight(line, width))
            .toList(),
        tickers(above, header, sample),
        firstLine,
        width,
        sample);
  }

  /**
   * Returns the row of headings that is labelled "Ticker". Where every name of a column of numbers
   * is repeated, as PX_LAST may be, it is the first row that tells those columns apart.
   */
  private static List<String> tickers(
      List<SampledRow> headings, SampledRow header, List<SampledRow> sample) {
    int width = header.cells().size();
    List<Integer> numeric =
        IntStream.range(1, width)
            .filter(c -> !header.cell(c).isEmpty())
            .filter(c -> sample.stream().anyMatch(row -> NumberParser.isNumber(row.cell(c))))
            .boxed()
            .toList();
    List<String> names = numeric.stream().map(header::cell).toList();
    boolean repeated =
        !names.isEmpty() && names.stream().allMatch(name -> Collections.frequency(names, name) > 1);
    for (SampledRow heading : headings) {
      List<String> cells = filledRight(heading, width);
      boolean labelled = key(heading.cell(0)).equals("ticker") && heading.cells().size() >= width;
      boolean tellsApart =
          repeated
              && heading.values() == 0
              && numeric.stream().noneMatch(c -> cells.get(c).isEmpty())
              && numeric.stream().map(c -> List.of(cells.get(c), header.cell(c))).distinct().count()
                  == numeric.size();
      if (labelled || tellsApart) {
        return cells;
      }
    }
    return List.of();
  }

  /** A heading over several columns is written in the first of them. */
  private static List<String> filledRight(SampledRow row, int width) {
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      cells.add(
          column > 0 && row.cell(column).isEmpty() ? cells.get(column - 1) : row.cell(column));
    }
    return cells;
  }

  /** The header is the row of text that is as wide as the data and has the most known names. */
  private static @Nullable SampledRow header(
      List<SampledRow> lines, Set<String> vocabulary, int width, long firstData) {
    SampledRow best = null;
    long bestScore = 0;
    for (SampledRow line : lines) {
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
