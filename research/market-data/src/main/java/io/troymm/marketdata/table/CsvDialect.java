package io.troymm.marketdata.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import io.troymm.marketdata.time.TimeParser;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * How a file's lines split into cells.
 *
 * @param separator the character between cells
 * @param padded whether spaces stand between a separator and an opening quote
 */
public record CsvDialect(char separator, boolean padded) {
  /** The comma is last, and so loses ties, because it also stands inside numbers. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

  private static final List<String> NAMES = List.of("tabs", "semicolons", "bars", "commas");
  private static final int SAMPLED_ROWS = 200;

  /** A row from the head of a file, with the number of its cells that are numbers or times. */
  public record Line(long number, List<String> cells, int values) {
    /** Whether this looks like a row of the table and not like a title or a heading. */
    boolean isData() {
      return values >= 2;
    }

    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  /** Returns the dialect that finds the most rows of data, if any finds one. */
  static Optional<CsvDialect> detect(String head) {
    Optional<CsvDialect> best = Optional.empty();
    long most = 0;
    for (char separator : SEPARATORS) {
      if (head.indexOf(separator) >= 0) {
        var dialect = new CsvDialect(separator, head.contains(separator + " \""));
        long rows = dialect.sample(head).stream().filter(Line::isData).count();
        if (rows > most) {
          most = rows;
          best = Optional.of(dialect);
        }
      }
    }
    return best;
  }

  /** Returns the first rows that are not blank. */
  List<Line> sample(String head) {
    List<Line> lines = new ArrayList<>();
    var times = new TimeParser(null);
    var rows = open(new StringReader(head)).iterator();
    try {
      while (lines.size() < SAMPLED_ROWS && rows.hasNext()) {
        RowCursor row = rows.next();
        List<String> cells = row.copy();
        long values =
            cells.stream().filter(c -> times.parse(c) || NumberParser.isNumber(c)).count();
        lines.add(new Line(row.line(), cells, (int) values));
      }
    } catch (CsvParseException wrongDialect) {
      // If this is the right dialect after all, the full read reports the fault with its line.
      return lines;
    }
    return lines;
  }

  CsvReader<RowCursor> open(Reader reader) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .skipEmptyLines(true)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .allowExtraCharsAfterClosingQuote(!padded)
        .trimWhitespacesAroundQuotes(padded)
        .maxBufferSize(1 << 20)
        .build(new RowCursor(), reader);
  }

  public String describe() {
    return NAMES.get(SEPARATORS.indexOf(separator));
  }
}
