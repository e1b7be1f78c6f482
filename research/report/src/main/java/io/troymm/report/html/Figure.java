package io.troymm.report.html;

import com.fasterxml.jackson.core.JsonGenerator;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.util.List;

/** Something that a {@link Page} draws and offers as CSV. */
public abstract sealed class Figure permits Chart, HeatMap {
  final String title;
  final ChartAxis x;
  final ChartAxis y;
  boolean wide;

  Figure(String title, ChartAxis x, ChartAxis y) {
    this.title = title;
    this.x = x;
    this.y = y;
  }

  /** Writes the fields, other than the two axes, from which {@code charts.js} draws. */
  abstract void writeFields(JsonGenerator json) throws IOException;

  abstract void writeRows(CsvWriter csv);

  /** Writes numbers, with null for a gap. */
  static void writeNumbers(JsonGenerator json, String field, double[] values) throws IOException {
    json.writeArrayFieldStart(field);
    for (double value : values) {
      if (!Double.isFinite(value)) {
        json.writeNull();
      } else if (value == (long) value) {
        json.writeNumber((long) value);
      } else {
        json.writeNumber(value);
      }
    }
    json.writeEndArray();
  }

  static void writeTexts(JsonGenerator json, String field, List<String> texts) throws IOException {
    json.writeFieldName(field);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }
}
