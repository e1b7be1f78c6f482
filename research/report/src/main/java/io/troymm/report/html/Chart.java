package io.troymm.report.html;

import com.fasterxml.jackson.core.JsonGenerator;
import de.siegmar.fastcsv.writer.CsvWriter;
import io.troymm.analysis.format.Csv;
import io.troymm.report.html.Series.Column;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lines, points, bars and bands over one horizontal axis and one or two vertical ones. */
public final class Chart extends Figure {
  private record Entry(Series series, boolean onRight, List<Column> columns) {}

  private final List<Entry> entries = new ArrayList<>();
  private @Nullable ChartAxis right;
  private boolean stacked;

  /** Starts a chart with no series. */
  public Chart(String title, ChartAxis x, ChartAxis y) {
    super(title, x, y);
  }

  /** Adds a finished series, measured on the left axis. */
  public Chart add(Series series) {
    entries.add(new Entry(series, false, series.columns(y)));
    return this;
  }

  /** Adds finished series, measured on an axis on the right. A chart has at most one such axis. */
  public Chart addOnRight(ChartAxis axis, Series... series) {
    if (right != null) {
      throw new IllegalStateException(title + " already has an axis on the right");
    }
    right = axis;
    for (Series each : series) {
      entries.add(new Entry(each, true, each.columns(axis)));
    }
    return this;
  }

  /** Piles the bars on one another. */
  public Chart stacked() {
    stacked = true;
    return this;
  }

  /** Takes the whole width of the page, where the default is half. */
  public Chart wide() {
    wide = true;
    return this;
  }

  @Override
  void writeFields(JsonGenerator json) throws IOException {
    if (right != null) {
      right.write(json, "right");
    }
    json.writeBooleanField("stacked", stacked);
    json.writeArrayFieldStart("series");
    for (Entry entry : entries) {
      json.writeStartObject();
      json.writeBooleanField("onRight", entry.onRight());
      entry.series().writeFields(json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Each series has columns of its own. Series with the same x share their rows. */
  @Override
  void writeRows(CsvWriter csv) {
    List<String> headings = new ArrayList<>(List.of(x.label()));
    List<Series> blocks = new ArrayList<>();
    for (Entry entry : entries) {
      entry.columns().forEach(column -> headings.add(column.heading()));
      if (blocks.stream().noneMatch(entry.series()::sharesPlacesWith)) {
        blocks.add(entry.series());
      }
    }
    csv.writeRecord(headings.stream().map(Csv::text).toList());
    for (Series block : blocks) {
      List<Column> columns = columnsBeside(block);
      for (int point = 0; point < block.size(); point++) {
        List<String> row = new ArrayList<>(List.of(x.cell(block.place(point))));
        for (Column column : columns) {
          row.add(column.cell().apply(point));
        }
        csv.writeRecord(row);
      }
    }
  }

  private List<Column> columnsBeside(Series block) {
    List<Column> columns = new ArrayList<>();
    for (Entry entry : entries) {
      boolean present = entry.series().sharesPlacesWith(block);
      for (Column column : entry.columns()) {
        columns.add(present ? column : new Column(column.heading(), point -> ""));
      }
    }
    return columns;
  }
}
