package io.troymm.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import de.siegmar.fastcsv.writer.CsvWriter;
import io.troymm.analysis.format.Csv;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * One self-contained HTML page, written from top to bottom. Every string given to it stays text.
 * The page loads nothing, and its content security policy forbids it to.
 */
public final class Page {
  private static final String TEMPLATE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
      script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
      <title>%1$s</title>
      <style>%2$s</style>
      </head>
      <body>
      <header><h1>%1$s</h1><nav>%3$s</nav></header>
      <noscript>The charts need JavaScript. Their data is under the CSV links.</noscript>
      <main>
      %4$s</main>
      <footer><details><summary>Written by Troy. Charts by Apache ECharts: notice and licences\
      </summary><pre>%5$s</pre></details></footer>
      <script>%6$s</script>
      <script>%7$s</script>
      </body>
      </html>
      """;
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();
  private static final Pattern NUMERIC = Pattern.compile("[-+−±<>≈$ ]*(?!\\d{4}-)(\\d|$)");

  private final String title;
  private final List<String> sections = new ArrayList<>();
  private final StringBuilder body = new StringBuilder();

  /** Starts an empty page. */
  public Page(String title) {
    this.title = title;
  }

  /** Adds a heading, and a link to it at the top of the page. */
  public Page section(String heading) {
    sections.add(heading);
    return element("h2", " id=\"section-" + sections.size() + "\"", heading);
  }

  /** Adds a paragraph. */
  public Page note(String text) {
    return element("p", "", text);
  }

  /** Adds a paragraph that stands out. */
  public Page warning(String text) {
    return element("p", " class=\"warning\"", text);
  }

  /** Adds text whose lines and spaces are kept. */
  public Page verbatim(String text) {
    return element("pre", "", text);
  }

  /**
   * Adds a table. A column whose cells all start with a number, not a date, is aligned on the
   * right.
   */
  public Page table(List<String> headings, List<? extends List<String>> rows) {
    List<String> styles = new ArrayList<>();
    for (int i = 0; i < headings.size(); i++) {
      int column = i;
      boolean numeric = rows.stream().allMatch(row -> NUMERIC.matcher(row.get(column)).lookingAt());
      styles.add(numeric ? " class=\"number\"" : "");
    }
    body.append("<div class=\"table\"><table>\n");
    row("th", styles, headings);
    rows.forEach(row -> row("td", styles, row));
    body.append("</table></div>\n");
    return this;
  }

  /** Adds a finished chart or heat map, with a link to its data. Two stand side by side. */
  public Page figure(Figure figure) {
    String file = figure.title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-");
    body.append(figure.wide ? "<figure class=\"wide\">" : "<figure>").append("<figcaption>");
    element("span", "", figure.title);
    try {
      String link = " download=\"" + file + ".csv\" href=\"" + csvAddress(figure) + "\"";
      element("a", link, "CSV");
      body.append("</figcaption><div class=\"chart\"></div>\n<script type=\"application/json\">");
      body.append(json(figure)).append("</script></figure>\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  /** Returns the whole document, to be saved as UTF-8. */
  public String html() {
    StringBuilder links = new StringBuilder();
    for (int i = 0; i < sections.size(); i++) {
      links.append("<a href=\"#section-" + (i + 1) + "\">" + escape(sections.get(i)) + "</a>\n");
    }
    String licences =
        resource("echarts/NOTICE") + resource("echarts/LICENSE") + resource("echarts/LICENSE-d3");
    return TEMPLATE.formatted(
        escape(title),
        resource("page.css"),
        links,
        body,
        escape(licences),
        resource("echarts/echarts.min.js"),
        resource("charts.js"));
  }

  private void row(String tag, List<String> styles, List<String> cells) {
    body.append("<tr>");
    for (int i = 0; i < cells.size(); i++) {
      element(tag, styles.get(i), cells.get(i));
    }
    body.append("</tr>\n");
  }

  private Page element(String tag, String attributes, String text) {
    body.append("<" + tag + attributes + ">" + escape(text) + "</" + tag + ">\n");
    return this;
  }

  private static String json(Figure figure) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      json.writeStartObject();
      figure.x.write(json, "x");
      figure.y.write(json, "y");
      figure.writeFields(json);
      json.writeEndObject();
    }
    // Only a "<" can end a script element or start a comment in one.
    return text.toString().replace("<", "\\u003c");
  }

  private static String csvAddress(Figure figure) throws IOException {
    // Without a byte-order mark, Excel garbles γ and σ.
    StringWriter text = new StringWriter().append('\uFEFF');
    try (CsvWriter csv = Csv.writer(text)) {
      figure.writeRows(csv);
    }
    String encoded = URLEncoder.encode(text.toString(), UTF_8);
    return "data:text/csv;charset=utf-8,"
        + encoded.replace("+", "%20").replace("%2C", ",").replace("%3A", ":");
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private static String resource(String name) {
    try (InputStream bytes = Page.class.getResourceAsStream(name)) {
      if (bytes == null) {
        throw new IllegalStateException(name + " is missing; build the report module with Maven");
      }
      return new String(bytes.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
