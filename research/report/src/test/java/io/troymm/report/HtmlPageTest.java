package io.troymm.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.troymm.analysis.LossLimit;
import io.troymm.analysis.Studies;
import io.troymm.analysis.StudyResults;
import io.troymm.api.ComputationException;
import io.troymm.api.Progress;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.fixtures.SolverStandIn;
import io.troymm.fixtures.pages.Pages;
import io.troymm.simulation.Sampling;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import io.troymm.solver.grid.GridPreset;
import io.troymm.solver.grid.GridSolver;
import io.troymm.solver.grid.Validation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlPageTest {
  private static final Plugins PLUGINS = Plugins.discover();
  private static final ModelFile GOLD =
      ModelFile.read(Path.of(System.getProperty("troy.root"), "examples", "gold.toml"));
  private static final Solver RICCATI = GOLD.solver(PLUGINS, "riccati");

  @TempDir Path folder;

  @Test
  void everyStudyHasItsSectionAndTheModelFollows() throws IOException {
    StudyResults results =
        Studies.of(GOLD.with("flow.default.markout=0.01"), PLUGINS)
            .sampling(Sampling.of(8, 1))
            .durationDays(0.003)
            .longRunDays(2)
            .run(Progress.NONE);
    Path file = folder.resolve("report.html");
    HtmlPage page = HtmlPage.ofStudies(results);
    page.write(file);
    String html = Files.readString(file);
    assertThat(html.equals(page.html())).isTrue();
    String[] sections = html.substring(0, html.indexOf("</main>")).split("<h2 ", -1);
    assertThat(sections).hasSize(Studies.ids().size() + 2);
    for (int k = 1; k <= Studies.ids().size(); k++) {
      assertThat(sections[k])
          .contains(
              ">" + k + ". ", "<figure", results.outcomes().get(k - 1).findings().get(0).name());
    }
    assertThat(sections[sections.length - 1]).contains("risk_aversion = ");
  }

  @Test
  void aStudyThatFailsShowsWhatItHadFinished() {
    Solver onlyOwnAversion =
        model -> {
          if (model.riskAversion() != 3e-4) {
            throw new ComputationException("did not converge");
          }
          return RICCATI.solve(model);
        };
    Studies studies =
        Studies.of(GOLD, PLUGINS.with(new SolverStandIn("fragile", true, onlyOwnAversion)));
    String html =
        HtmlPage.ofStudies(studies.solver("fragile").only(List.of("zones")).run(Progress.NONE))
            .html();
    assertThat(Pages.tables(html)).map(Pages.Data::title).containsExactly("Zones at γ = 3e-4");
    assertThat(html).contains("4. No-execution zones", "This study failed: did not converge");
  }

  @Test
  void aValidationOverlaysThePoliciesAndAGateAddsItsBreaches() {
    Model model = GOLD.without("hedge.futures").with("objective.horizon=2m").model(PLUGINS);
    Validation validation =
        Validation.run(
            model, GridSolver.of(GridPreset.COARSE), Map.of("riccati", RICCATI), Progress.NONE);
    String html = HtmlPage.ofValidation(validation).html();
    double[] bids = Pages.table(html, "Bid for 100 oz").column("riccati (bp)");
    assertThat(bids[bids.length / 2])
        .isEqualTo(RICCATI.solve(model).offset(0, model.flat().toVector(), 0));
    assertThat(html).contains(" coarse").doesNotContain("more than the limit");
    assertThat(HtmlPage.ofGate(LossLimit.ofAmount(0).judge(validation)).html())
        .contains("riccati loses", "more than the limit");
  }
}
