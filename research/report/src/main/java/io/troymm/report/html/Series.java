package io.troymm.report.html;

import com.fasterxml.jackson.core.JsonGenerator;
import io.troymm.analysis.format.Csv;
import io.troymm.analysis.sampled.Curve;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The points of one line, cloud, row of bars or band. A y that is not finite leaves a gap. */
public final class Series {
  /** One column of a chart's CSV. */
  record Column(String heading, IntFunction<String> cell) {}

  private final String kind;
  private final String name;
  private final double[] x;
  private final double[] y;
  private double[] upper = {};
  private double[] errors = {};
  private List<String> labels = List.of();
  private String legend;
  private int color = -1;
  private double tint;
  private boolean dashed;
  private boolean marked;

  private Series(String kind, String name, double[] x, double[] y) {
    this.kind = kind;
    this.name = name;
    this.legend = name;
    this.x = x.clone();
    this.y = matching(y);
  }

  /** Returns a line through the points, in their order. */
  public static Series line(String name, double[] x, double[] y) {
    return new Series("line", name, x, y);
  }

  /** Returns a line through the points of a curve. */
  public static Series line(String name, Curve curve) {
    return line(name, curve.places(), curve.values());
  }

  /** Returns a line that holds each value until the next. */
  public static Series steps(String name, double[] x, double[] y) {
    return new Series("steps", name, x, y);
  }

  /** Returns points that are not joined. */
  public static Series scatter(String name, double[] x, double[] y) {
    return new Series("scatter", name, x, y);
  }

  /** Returns bars at given places, as in a histogram. */
  public static Series bars(String name, double[] x, double[] y) {
    return new Series("bar", name, x, y);
  }

  /** Returns one bar for each name on an axis of {@linkplain ChartAxis#categories categories}. */
  public static Series bars(String name, double[] y) {
    return bars(name, IntStream.range(0, y.length).asDoubleStream().toArray(), y);
  }

  /** Returns the shaded area between two lines. */
  public static Series band(String name, double[] x, double[] lower, double[] upper) {
    Series band = new Series("band", name, x, lower);
    band.upper = band.matching(upper);
    return band;
  }

  /** Gives each y a standard error, which is drawn as a whisker of that length each way. */
  public Series errors(double[] standardErrors) {
    errors = matching(standardErrors);
    return this;
  }

  /** Writes a label beside each point. */
  public Series labels(List<String> texts) {
    requireOneEach(texts.size());
    labels = List.copyOf(texts);
    return marked();
  }

  /** Takes a colour by its number from 0, to match another series. The default is its place. */
  public Series color(int number) {
    color = number;
    return this;
  }

  /** Lightens the colour, from 0 (not at all) to 1 (white). */
  public Series tint(double fraction) {
    tint = fraction;
    return this;
  }

  /** Shares one entry of the legend with the other series that name it. */
  public Series legend(String entry) {
    legend = entry;
    return this;
  }

  /** Dashes the line. */
  public Series dashed() {
    dashed = true;
    return this;
  }

  /** Marks each point of the line. */
  public Series marked() {
    marked = true;
    return this;
  }

  boolean sharesPlacesWith(Series other) {
    return Arrays.equals(x, other.x);
  }

  int size() {
    return x.length;
  }

  double place(int point) {
    return x[point];
  }

  List<Column> columns(ChartAxis axis) {
    List<Column> columns = new ArrayList<>();
    boolean band = kind.equals("band");
    columns.add(new Column(axis.label(band ? name + ", lower" : name), i -> axis.cell(y[i])));
    if (band) {
      columns.add(new Column(axis.label(name + ", upper"), i -> axis.cell(upper[i])));
    }
    if (errors.length > 0) {
      columns.add(new Column(axis.label(name + ", standard error"), i -> Csv.number(errors[i])));
    }
    if (!labels.isEmpty()) {
      columns.add(new Column(name + ", label", i -> Csv.text(labels.get(i))));
    }
    return columns;
  }

  void writeFields(JsonGenerator json) throws IOException {
    json.writeStringField("kind", kind);
    json.writeStringField("name", name);
    json.writeStringField("legend", legend);
    json.writeNumberField("color", color);
    json.writeNumberField("tint", tint);
    json.writeBooleanField("dashed", dashed);
    json.writeBooleanField("marked", marked);
    Figure.writeNumbers(json, "x", x);
    Figure.writeNumbers(json, "y", y);
    Figure.writeNumbers(json, "upper", upper);
    Figure.writeNumbers(json, "errors", errors);
    Figure.writeTexts(json, "labels", labels);
  }

  private double[] matching(double[] values) {
    requireOneEach(values.length);
    return values.clone();
  }

  private void requireOneEach(int count) {
    if (count != x.length) {
      throw new IllegalArgumentException(name + " has " + count + " values for " + x.length + " x");
    }
  }
}
