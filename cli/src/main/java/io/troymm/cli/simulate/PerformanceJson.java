package io.troymm.cli.simulate;

import io.troymm.analysis.performance.Statistic;
import io.troymm.cli.output.Json;
import io.troymm.simulation.Performance;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A {@link Performance} for programs. Each key {@code x} has its standard error in {@code x_se}.
 */
public final class PerformanceJson {
  private PerformanceJson() {}

  /** Adds a result's sampling and figures, and some warnings, to an object, and returns that. */
  static Json addTo(Json json, Performance result, List<String> warnings) {
    json.put("paths", result.sampling().paths()).put("seed", result.sampling().seed());
    return addTo(json, Statistic.of(result))
        .put("effective_paths", result.effectivePaths())
        .put("warnings", warnings);
  }

  /** Adds figures to an object, and returns that. */
  public static Json addTo(Json json, List<Statistic> figures) {
    Map<String, Json> groups = new LinkedHashMap<>();
    for (Statistic figure : figures) {
      double value = figure.estimate().value();
      double error = figure.estimate().standardError();
      if (figure.group().isHeadline()) {
        json.put(figure.key(), value).put(figure.key() + "_se", error);
      } else {
        String group = figure.group().key();
        groups.computeIfAbsent(group, key -> Json.object()).put(figure.key(), value);
        groups.computeIfAbsent(group + "_se", key -> Json.object()).put(figure.key(), error);
      }
    }
    groups.forEach(json::put);
    return json;
  }

  /** Returns the headline figures of one result less those of another on the same paths. */
  static Json difference(Performance result, Performance base) {
    return addTo(Json.object(), Statistic.differences(result, base));
  }

  /**
   * Returns an object for each solver's result. Each but the first also has {@code minus_first},
   * its paired {@link #difference}.
   */
  static List<Json> compare(
      Map<String, Performance> results, Function<String, List<String>> warnings) {
    List<Json> objects = new ArrayList<>();
    Performance first = results.values().iterator().next();
    results.forEach(
        (name, result) -> {
          Json json = addTo(Json.object().put("solver", name), result, warnings.apply(name));
          objects.add(
              objects.isEmpty() ? json : json.put("minus_first", difference(result, first)));
        });
    return objects;
  }
}
