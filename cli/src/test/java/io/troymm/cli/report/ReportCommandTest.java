package io.troymm.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.troymm.cli.Run;
import io.troymm.config.Plugins;
import io.troymm.fixtures.pages.Pages;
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
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"ndf", "gold-nested", "gold-tiers"})
  void everyStudyOfThePaperRunsOnOtherMarkets(String example) throws IOException {
    Written report = Written.report(folder, example(example), QUICK);
    List<String> statuses = report.json().findValuesAsText("status");
    assertThat(statuses.subList(0, 8)).containsOnly("done");
    assertThat(statuses).hasSize(9).endsWith("not_applicable");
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
  void theCostOfIgnoringMarkoutsIsThePairedDifferenceOfTheTwoDealers() throws IOException {
    String options =
        "--study markouts --paths 200 --duration 10m --solver riccati-consistent"
            + " --set objective.type=running-penalty"
            + " --set flow.default.markout=[0.15,0.21,0.36,0.6,0.9,1.5]";
    Written report = Written.report(folder, Run.GOLD, options);
    double allowing = report.value("Penalised P&L, allowing for markouts");
    double ignoring = report.value("Penalised P&L, ignoring markouts");
    assertThat(allowing).isPositive();
    assertThat(ignoring).isNegative();
    assertThat(report.value("Cost of ignoring the markouts")).isEqualTo(allowing - ignoring);
    assertThat(report.value("Client volume, allowing for markouts"))
        .isLessThan(report.value("Client volume, ignoring markouts") / 2);
    assertThat(report.html()).doesNotContainIgnoringCase("certainty equivalent");
  }

  @Test
  void aStudyWarnsOfTheRiskAversionsAtWhichTheMarkCanBePushed() throws IOException {
    String options = QUICK + " --study risk-aversion --set objective.risk_aversion=5e-5";
    Written report = Written.report(folder, example("gold-informed"), options);
    assertThat(report.json().get("warnings").toString()).doesNotContain("pushing");
    assertThat(report.study("risk-aversion").get("warnings").toString())
        .contains("γ = 5e-6: With a net position of");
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
    "flow.default.markout=0, markouts, no tier has a markout",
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
        "--long-run|1e300d|--long-run: is 1e300d; it must be at most",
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

  private static Path example(String name) {
    return Run.ROOT.resolve("examples/" + name + ".toml");
  }
}
