package io.troymm.report.html;

import com.fasterxml.jackson.core.JsonGenerator;
import io.troymm.analysis.format.Csv;
import java.io.IOException;
import java.time.Instant;
import java.util.List;

/** What one direction of a chart measures. An axis of numbers always shows its unit. */
public final class ChartAxis {
  private final String scale;
  private final String name;
  private final String unit;
  private final List<String> categories;

  private ChartAxis(String scale, String name, String unit, List<String> categories) {
    this.scale = scale;
    this.name = name;
    this.unit = unit;
    this.categories = List.copyOf(categories);
  }

  /** Returns a linear axis. The unit of a pure number is empty. */
  public static ChartAxis linear(String name, String unit) {
    return new ChartAxis("value", name, unit, List.of());
  }

  /** Returns a logarithmic axis, on which a value that is not positive leaves a gap. */
  public static ChartAxis log(String name, String unit) {
    return new ChartAxis("log", name, unit, List.of());
  }

  /** Returns an axis of dates and times, whose values are seconds since 1970 in UTC. */
  public static ChartAxis time() {
    return new ChartAxis("time", "Time", "UTC", List.of());
  }

  /** Returns an axis of names, whose values are indices into the list. */
  public static ChartAxis categories(String name, List<String> categories) {
    return new ChartAxis("category", name, "", categories);
  }

  String label() {
    return label(name);
  }

  /** Returns the heading of something that is measured along this axis. */
  String label(String measured) {
    return scale.equals("category")
        ? measured
        : measured + " (" + (unit.isEmpty() ? "no unit" : unit) + ")";
  }

  String cell(double value) {
    return switch (scale) {
      case "time" -> Instant.ofEpochMilli(Math.round(value * 1e3)).toString();
      case "category" -> Csv.text(categories.get((int) value));
      default -> Csv.number(value);
    };
  }

  void write(JsonGenerator json, String field) throws IOException {
    json.writeObjectFieldStart(field);
    json.writeStringField("scale", scale);
    json.writeStringField("label", label());
    json.writeStringField("unit", unit);
    Figure.writeTexts(json, "categories", categories);
    json.writeEndObject();
  }
}
