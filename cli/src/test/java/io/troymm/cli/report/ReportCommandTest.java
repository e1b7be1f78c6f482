package io.troymm.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.troymm.api.ComputationException;
import io.troymm.api.Progress;
import io.troymm.cli.Run;
import io.troymm.cli.html.Pages;
import io.troymm.cli.report.Section.Status;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.fixtures.Models;
import io.troymm.simulation.Sampling;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import io.troymm.solver.SolverProvider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportCommandTest {
  private static final String QUICK = "--paths 8 --duration 5m --long-run 2d";
  private static final Solver RICCATI =
      ModelFile.read(Run.GOLD).solver(Plugins.discover(), "riccati");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"ndf", "gold-nested", "gold-tiers"})
  void everyStudyRunsOnOtherMarkets(String example) throws IOException {
    Written report = Written.report(folder, example(example), QUICK);
    assertThat(report.json().findValuesAsText("status")).hasSize(8).containsOnly("done");
  }

  @Test
  void anNdfDeskIsDescribedInItsOwnNamesAndUnits() throws IOException {
    Written report = Written.report(folder, example("ndf"), "--study ladder,skew");
    assertThat(Pages.table(report.html(), "Hedge rates").rows().get(0))
        .containsExactly("Position in ndf (USD)", "onshore (USD/min)", "ndf (USD/min)");
    // The desk quotes the derivative, so a rich basis makes it a keen seller.
    assertThat(report.value("Skew at a deviation of σ_E, γ = 1.5e-7")).isNegative();
  }

  @Test
  void theFrontierHasEveryFastSolver() throws IOException {
    Written report = Written.report(folder, Run.GOLD, QUICK + " --study risk-aversion");
    for (SolverProvider provider : Plugins.discover().solvers()) {
      List<String> headings =
          Pages.table(report.html(), "Frontier of profit against risk").rows().get(0);
      assertThat(headings.contains(provider.id() + " (bp·oz in 5m)")).isEqualTo(provider.isFast());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "hedge.futures=none, zones, never trades futures",
    "hedge.futures=none, hedge-access, no instrument other than spot",
    "dynamics.efp_volatility=0, skew, efp has no volatility",
    "dynamics.efp_reversion=0, moving-mean, efp does not revert"
  })
  void aStudyThatDoesNotApplySaysWhy(String change, String study, String why) throws IOException {
    Written report = Written.report(folder, Run.GOLD, "--study " + study + " --set " + change);
    assertThat(report.study(study).get("status").asText()).isEqualTo("not_applicable");
    assertThat(report.study(study).get("reason").asText()).contains(why);
    assertThat(report.html()).contains(why);
  }

  @Test
  void aDealerWithNoBasisAndNoHedgeGetsTheFourStudiesThatApply() throws IOException {
    Path model = Files.writeString(folder.resolve("chain.toml"), InventoryChainTest.MODEL);
    Written report = Written.report(folder, model, "--paths 8");
    assertThat(report.json().get("studies"))
        .filteredOn(study -> study.get("status").asText().equals("done"))
        .map(study -> study.get("study").asText())
        .containsExactly("ladder", "relaxation", "distribution", "risk-aversion");
    assertThat(report.study("distribution").get("warnings").toString()).contains("--long-run");
  }

  @Test
  void oneSeedGivesOnePageOnAnyNumberOfThreads() throws IOException {
    String options = "--study hedge-access --duration 5m --paths 200 --threads ";
    String one = Written.report(folder, Run.GOLD, options + 1).html();
    assertThat(one.equals(Written.report(folder, Run.GOLD, options + 3).html())).isTrue();
    assertThat(one.equals(Written.report(folder, Run.GOLD, options + "1 --seed 2").html()))
        .isFalse();
  }

  @Test
  void aLongHorizonCostsNoMoreThanAFewHours() {
    Model year = Models.gold().toBuilder().horizonDays(365).build();
    assertThat(Settings.defaultDuration(year)).isEqualTo(3 / 24.0);
    assertThat(Settings.defaultDuration(Models.gold())).isEqualTo(Models.gold().horizon());
  }

  @Test
  void aSolverThatFailsAtSomeRiskAversionsLosesOnlyWhatNeedsThem() {
    Solver fragile =
        model -> {
          if (model.riskAversion() > 5e-4) {
            throw new ComputationException("did not converge");
          }
          return RICCATI.solve(model);
        };
    NamedSolver solver = new NamedSolver("fragile", fragile, true);
    Report report = report(solver, List.of(solver));
    assertThat(report.sections())
        .filteredOn(section -> section.status() == Status.FAILED)
        .map(Section::id)
        .containsExactly("zones", "skew", "hedge-access");
    assertThat(report.page().html())
        .contains("failed: did not converge", "fragile is left out at a risk aversion of 6e-4");
  }

  @Test
  void aSlowSolverIsCalledOnlyFourTimes() {
    int[] calls = {0};
    Solver counted =
        model -> {
          calls[0]++;
          return RICCATI.solve(model);
        };
    NamedSolver slow = new NamedSolver("slow", counted, false);
    Report report = report(slow, List.of(slow, new NamedSolver("riccati", RICCATI, true)));
    assertThat(report.sections()).map(Section::status).containsOnly(Status.DONE);
    assertThat(calls[0]).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--study|zone|did you mean \"zones\"",
        "--trade|-5|--trade",
        "--trade|1e308|at most 5,000,000",
        "--trade|NaN|--trade",
        "--duration|2h|past the horizon of 1h",
        "--duration|0|--duration",
        "--long-run|soon|--long-run",
        "--paths|1|--paths",
        "--solver|ricati|did you mean \"riccati\""
      })
  void refusesABadOptionAndKeepsTheOldPage(String option, String value, String message)
      throws IOException {
    Path page = Files.writeString(folder.resolve("old.html"), "old");
    assertThat(Run.troy("report", Run.GOLD, "--out", page, option, value).refusal())
        .contains(message);
    assertThat(page).hasContent("old");
  }

  @Test
  void refusesABookOfSeveralUnderlyings() {
    assertThat(
            Run.troy("report", example("gold-silver"), "--out", folder.resolve("b.html")).refusal())
        .contains("one underlying", "troy simulate");
  }

  private static Report report(NamedSolver solver, List<NamedSolver> installed) {
    Settings settings = new Settings(Sampling.of(8, 1), 1000, 0.003, 2);
    Desk desk = new Desk(Models.gold(), settings, solver, installed, Progress.NONE);
    return Report.of(desk, Report.STUDIES, Progress.NONE);
  }

  private static Path example(String name) {
    return Run.ROOT.resolve("examples/" + name + ".toml");
  }
}
