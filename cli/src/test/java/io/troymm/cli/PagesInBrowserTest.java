package io.troymm.cli;

import static io.troymm.fixtures.pages.Browser.AWKWARD_NAME;
import static org.assertj.core.api.Assertions.assertThat;

import io.troymm.config.ModelFile;
import io.troymm.fixtures.pages.Browser;
import io.troymm.fixtures.pages.Browser.Drawing;
import io.troymm.fixtures.pages.Browser.View;
import io.troymm.fixtures.pages.Pages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens every page that Troy writes, for a model whose names are markup and formulas. */
class PagesInBrowserTest {
  @TempDir Path folder;
  private Path model;

  @BeforeEach
  void writeModel() throws IOException {
    Browser.require();
    String text =
        ModelFile.read(Run.GOLD)
            .with("name", AWKWARD_NAME)
            .with("unit", AWKWARD_NAME)
            .with("currency", AWKWARD_NAME)
            .with("dynamics.names.efp", AWKWARD_NAME)
            .toText();
    model = Files.writeString(folder.resolve("model.toml"), text);
  }

  @Test
  void report() throws Exception {
    View view =
        open(
            "--paths 8 --duration 5m --long-run 2d --out",
            "report",
            model,
            "--set=flow.default.markout=0.05");
    assertThat(view.text()).contains(AWKWARD_NAME).doesNotContain("does not apply", "failed");
    assertThat(view.drawings()).flatMap(Drawing::tooltips).anyMatch(t -> t.contains(AWKWARD_NAME));
  }

  @Test
  @Tag("slow")
  void validation() throws Exception {
    String small = "--grid coarse --set objective.horizon=2m --solver riccati --out";
    View view = open(small, "validate", model);
    assertThat(view.text()).contains(AWKWARD_NAME);
    assertThat(view.drawings()).flatMap(Drawing::tooltips).anyMatch(t -> t.contains("riccati"));
  }

  @Test
  @Tag("slow")
  void calibration() throws Exception {
    View view = open("--dynamics ou --html", "calibrate", prices(), "--base", model);
    assertThat(view.drawings()).flatMap(Drawing::axes).contains("Time (UTC)");
  }

  @Test
  @Tag("slow")
  void backtest() throws Exception {
    View view = open("--paths 2 --out", "backtest", model, prices());
    assertThat(view.drawings()).flatMap(Drawing::tooltips).anyMatch(t -> t.contains(AWKWARD_NAME));
  }

  private Path prices() {
    Path prices = folder.resolve("prices.csv");
    Run.troy("sample", "--days", 4, "--out", prices).text();
    return prices;
  }

  /** Runs a command with options that end in the one which names the page, and opens that page. */
  private View open(String options, Object... command) throws Exception {
    Path page = folder.resolve("page.html");
    List<Object> args = new ArrayList<>(List.of(command));
    args.addAll(List.of(options.split(" ")));
    args.add(page);
    Run.troy(args.toArray()).text();
    String html = Files.readString(page);
    assertThat(Pages.tables(html))
        .flatMap(Pages.Data::rows)
        .flatMap(row -> row)
        .noneMatch(cell -> cell.startsWith("="));
    return Browser.openSound(html, folder);
  }
}
