package io.troymm.report.html;

import com.fasterxml.jackson.core.JsonGenerator;
import de.siegmar.fastcsv.writer.CsvWriter;
import io.troymm.analysis.format.Csv;
import io.troymm.analysis.sampled.Surface;
import java.io.IOException;
import java.util.Arrays;

/** A quantity shown by colour over a plane. Values of both signs get a scale centred on zero. */
public final class HeatMap extends Figure {
  private final double[] xs;
  private final double[] ys;
  private final ChartAxis z;
  private final double[] values;

  /**
   * Creates the map of {@code values[i][j]} at ({@code xs[i]}, {@code ys[j]}). The places are the
   * centres of the cells: at least two each way, rising in even steps.
   */
  public HeatMap(
      String title,
      ChartAxis x,
      double[] xs,
      ChartAxis y,
      double[] ys,
      ChartAxis z,
      double[][] values) {
    super(title, x, y);
    if (values.length != xs.length || Arrays.stream(values).anyMatch(v -> v.length != ys.length)) {
      throw new IllegalArgumentException(title + " needs one value for each x and y");
    }
    this.xs = xs.clone();
    this.ys = ys.clone();
    this.z = z;
    this.values = Arrays.stream(values).flatMapToDouble(Arrays::stream).toArray();
  }

  /** Creates the map of a surface, whose places are the centres of the cells. */
  public HeatMap(String title, ChartAxis x, ChartAxis y, ChartAxis z, Surface surface) {
    this(title, x, surface.xs(), y, surface.ys(), z, surface.values());
  }

  /** Takes the whole width of the page, where the default is half. */
  public HeatMap wide() {
    wide = true;
    return this;
  }

  @Override
  void writeFields(JsonGenerator json) throws IOException {
    z.write(json, "z");
    writeNumbers(json, "xs", xs);
    writeNumbers(json, "ys", ys);
    writeNumbers(json, "values", values);
  }

  @Override
  void writeRows(CsvWriter csv) {
    csv.writeRecord(Csv.text(x.label()), Csv.text(y.label()), Csv.text(z.label()));
    for (int cell = 0; cell < values.length; cell++) {
      csv.writeRecord(
          x.cell(xs[cell / ys.length]), y.cell(ys[cell % ys.length]), z.cell(values[cell]));
    }
  }
}
