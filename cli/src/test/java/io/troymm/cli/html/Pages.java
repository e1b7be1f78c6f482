package io.troymm.cli.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.net.URLDecoder;
import java.util.List;
import java.util.regex.Pattern;

/** Reads back the data that a page offers for download. */
public final class Pages {
  private static final Pattern FIGURE =
      Pattern.compile("<span>([^<]*)</span>\\s*<a [^>]*href=\"data:text/csv[^,]*,([^\"]*)\"");

  /** One figure's CSV. The first row holds the headings. */
  public record Data(String title, List<List<String>> rows) {
    /** Returns the numbers under a heading, with NaN for an empty cell. */
    public double[] column(String heading) {
      int index = rows.get(0).indexOf(heading);
      if (index < 0) {
        throw new AssertionError("no " + heading + " among " + rows.get(0));
      }
      return rows.stream()
          .skip(1)
          .mapToDouble(
              row -> row.get(index).isEmpty() ? Double.NaN : Double.valueOf(row.get(index)))
          .toArray();
    }
  }

  private Pages() {}

  /** Returns the CSV of every figure, in order. */
  public static List<Data> tables(String html) {
    return FIGURE.matcher(html).results().map(m -> new Data(m.group(1), rows(m.group(2)))).toList();
  }

  /** Returns the CSV of the figure with a title. */
  public static Data table(String html, String title) {
    List<Data> all = tables(html);
    return all.stream()
        .filter(data -> data.title().equals(title))
        .findFirst()
        .orElseThrow(
            () ->
                new AssertionError(
                    "no " + title + " in " + all.stream().map(Data::title).toList()));
  }

  private static List<List<String>> rows(String encoded) {
    String text = URLDecoder.decode(encoded, UTF_8).substring("\uFEFF".length());
    return CsvReader.builder().ofCsvRecord(text).stream().map(CsvRecord::getFields).toList();
  }
}
