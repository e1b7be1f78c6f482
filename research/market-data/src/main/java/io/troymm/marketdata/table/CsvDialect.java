package io.troymm.marketdata.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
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
record CsvDialect(char separator, boolean padded) {
  /** The comma is last, and so loses ties, because it also stands inside numbers. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

  private static final List<String> NAMES = List.of("tabs", "semicolons", "bars", "commas");

  /** Returns the dialect that finds the most rows of data, if any finds one. */
  static Optional<CsvDialect> detect(String head) {
    Optional<CsvDialect> best = Optional.empty();
    long most = 0;
    for (char separator : SEPARATORS) {
      if (head.indexOf(separator) >= 0) {
        var dialect = new CsvDialect(separator, head.contains(separator + " \""));
        long rows = dialect.sample(head).stream().filter(SampledRow::isData).count();
        if (rows > most) {
          most = rows;
          best = Optional.of(dialect);
        }
      }
    }
    return best;
  }

  /** Returns the first rows that are not blank. */
  List<SampledRow> sample(String head) {
    List<SampledRow> lines = new ArrayList<>();
    var rows = open(new StringReader(head)).iterator();
    try {
      while (lines.size() < SampledRow.SAMPLE_SIZE && rows.hasNext()) {
        lines.add(SampledRow.of(rows.next()));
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

  String describe() {
    return NAMES.get(SEPARATORS.indexOf(separator));
  }
}
