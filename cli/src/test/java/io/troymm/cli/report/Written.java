package io.troymm.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import io.troymm.cli.Run;
import io.troymm.fixtures.pages.Pages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What one run of {@code troy report} printed and wrote. */
record Written(JsonNode json, String html) {
  /** Runs the report; the options are split at spaces. */
  static Written report(Path folder, Path model, String options) throws IOException {
    Path page = folder.resolve("report.html");
    List<Object> args = new ArrayList<>(List.of("report", model, "--out", page, "--json"));
    args.addAll(List.of(options.split(" ")));
    return new Written(Run.troy(args.toArray()).json(), Files.readString(page));
  }

  JsonNode study(String id) {
    return withField("study", id);
  }

  JsonNode finding(String name) {
    return withField("name", name);
  }

  double value(String finding) {
    JsonNode value = finding(finding).get("value");
    return value.isNull() ? Double.NaN : value.doubleValue();
  }

  double error(String finding) {
    return finding(finding).get("standard_error").doubleValue();
  }

  double[] column(String figure, String heading) {
    return Pages.table(html, figure).column(heading);
  }

  /** Returns a column's number in the first row whose first column is the given place. */
  double at(String figure, double place, String heading) {
    Pages.Data data = Pages.table(html, figure);
    double[] places = data.column(data.rows().get(0).get(0));
    for (int row = 0; row < places.length; row++) {
      if (places[row] == place) {
        return data.column(heading)[row];
      }
    }
    throw new AssertionError(figure + " has no row at " + place);
  }

  private JsonNode withField(String field, String text) {
    return json.findParents(field).stream()
        .filter(node -> node.get(field).asText().equals(text))
        .findFirst()
        .orElseThrow(
            () -> new AssertionError("no " + text + " in " + json.findValuesAsText(field)));
  }
}
