package io.troymm.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.troymm.api.Decision;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Policy;
import io.troymm.fixtures.Models;
import io.troymm.solver.Model;
import io.troymm.solver.riccati.RiccatiSolver;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFileTest {
  private static final Plugins PLUGINS = Plugins.discover();
  private static final Path EXAMPLES = Path.of(System.getProperty("troy.root"), "examples");
  private static final String SMALL =
      """
      format = 1
      reference_price = 2050
      [objective]
      risk_aversion = 3e-4
      horizon = "1h"
      [dynamics]
      type = "ou"
      spot_volatility = 140
      efp_volatility = 5
      efp_reversion = 8
      [flow.default]
      instrument = "spot"
      sizes = [100, 200]
      arrivals_per_day = [1600, 600]
      type = "logistic"
      alpha = -0.8
      beta = 5
      """;

  private static ModelFile example(String name) {
    return ModelFile.read(EXAMPLES.resolve(name + ".toml"));
  }

  private static Decision decision(Model model) {
    Policy policy = new RiccatiSolver().solve(model);
    return policy.decide(policy.flat().withPosition(model.layout().instruments().get(0), 1500));
  }

  @Test
  void theGoldExampleIsThePapersModel() {
    assertThat(decision(example("gold").model(PLUGINS))).isEqualTo(decision(Models.gold()));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,'\uFEFF',CRLF", "UTF-16,'',CRLF", "UTF-16LE,'',LF", "windows-1252,'',CR"})
  void aFileAsWindowsSavesItLoadsInAnyLocale(
      String charset, String mark, String ending, @TempDir Path folder) throws IOException {
    String text =
        mark
            + ("name = \"Zürich\"\n" + SMALL)
                .replace("\n", ending.replace("CR", "\r").replace("LF", "\n"));
    Path file = Files.write(folder.resolve("model.toml"), text.getBytes(Charset.forName(charset)));
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      Model model = ModelFile.read(file).model(PLUGINS);
      assertThat(model.name()).isEqualTo("Zürich");
      assertThat(decision(model))
          .isEqualTo(decision(ModelFile.parse(SMALL, "clean").model(PLUGINS)));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void anUnknownCodePageMattersInANameButNotInAComment(@TempDir Path folder) throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    Path file = Files.writeString(folder.resolve("m.toml"), "# Золото\n" + SMALL, cyrillic);
    assertThat(ModelFile.read(file).get("format")).hasValue(1L);
    Files.writeString(file, "name = 'Золото'\n" + SMALL, cyrillic);
    assertThatThrownBy(() -> ModelFile.read(file)).hasMessageContainingAll("m.toml:1", "UTF-8");
  }

  @Test
  void everyFaultIsReportedAtOnceWithItsLine() {
    String text =
        SMALL
                .replace("3e-4", "nan")
                .replace("= 140", "= -140")
                .replace("efp_reversion", "efp_revertion")
                .replace("[1600, 600]", "[1600]")
                .replace("\"logistic\"", "\"logistics\"")
            + "[hedges.spot]\n";
    InvalidInputException refusal =
        catchThrowableOfType(
            InvalidInputException.class, () -> ModelFile.parse(text, "m.toml").model(PLUGINS));
    assertThat(refusal.faults())
        .extracting(Object::toString)
        .satisfiesExactly(
            f ->
                assertThat(f)
                    .startsWith(
                        "m.toml:4: objective.risk_aversion: is NaN; it must be a number, above 0"),
            f -> assertThat(f).startsWith("m.toml:6: dynamics.efp_reversion: is missing"),
            f ->
                assertThat(f)
                    .startsWith(
                        "m.toml:8: dynamics.spot_volatility: is -140.0; it must be a number, at least 0"),
            f ->
                assertThat(f)
                    .startsWith("m.toml:10: dynamics.efp_revertion")
                    .contains("did you mean \"efp_reversion\""),
            f ->
                assertThat(f)
                    .startsWith(
                        "m.toml:14: flow.default.arrivals_per_day: has 1 entries and sizes has 2"),
            f ->
                assertThat(f)
                    .startsWith("m.toml:15: flow.default.type")
                    .contains("did you mean \"logistic\""),
            f -> assertThat(f).startsWith("m.toml:18: hedges").contains("did you mean \"hedge\""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gold | format=2 | this release reads the number 1
          gold | objective.horizon=60 | objective.horizon: is 60; it must be a duration
          gold | objective.terminal_penalty=1 | must be a table
          gold | objective.terminal_penalty.future=1 | did you mean "futures"
          gold | flow.default.instrument=gold | unknown instrument "gold"
          gold | flow.default.sizes=[1,1,2,3,4,5] | none twice
          gold | flow.default.bid.betta=3 | flow.default.bid.betta: unknown key
          gold | flow.alpha=1 | [flow.NAME]
          gold | flow=none | at least one tier
          gold | hedge.future=none | did you mean "futures"
          gold | hedge.spot.eta=0 | above 0
          gold | solver=ricatti | did you mean "riccati"
          gold | solvers.riccati.steps=3 | unknown key "steps"
          gold | basis.mean.carry=1 | unknown basis "mean"
          gold | dynamics.names.spot=futures | is blank or taken
          gold | instrument.futures.reference_price=2060 | must equal that of its underlying
          gold | objective | is not an assignment
          gold | a..b=1 | is not a key
          gold-nested | dynamics.deeper_volatilities=[1] | one of each for every level
          gold-silver | underlying.silver.reference_price=none | underlying.silver.reference_price: is missing
          gold-silver | correlation.silver_spot.gold_spot=0.1 | given twice
          gold-silver | correlation.gold_spot.gold_efp=0.1 | [underlying.gold]
          gold-silver | correlation.gold_spot.silver_efp=0.9 | positive semidefinite
          """)
  void aBadAssignmentNamesItsCause(String example, String assignment, String message) {
    assertThatThrownBy(() -> example(example).with(assignment).model(PLUGINS))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "alpha = -0,8 | decimal point",
        "name = “gold” | typographic",
        "horizon = 30m | double quotes"
      })
  void aSyntaxErrorShowsItsLineAndTheUsualCause(String line, String hint) {
    assertThatThrownBy(() -> ModelFile.parse("format = 1\n" + line, "m.toml"))
        .hasMessageContainingAll("m.toml:2", line, hint);
  }

  @Test
  void sizesPastTheLimitsAreRefused() {
    assertThatThrownBy(() -> ModelFile.parse("#".repeat(2 << 20), "m"))
        .hasMessageContaining("too long");
    assertThatThrownBy(() -> ModelFile.parse("a = " + "[".repeat(50_000) + "]".repeat(50_000), "m"))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void optionalKeysReachTheModel() {
    Model model =
        example("gold")
            .with("hedge.spot.impact=1e-6")
            .with("hedge.futures.impact={ futures = 2e-6 }")
            .with("hedge.futures.curvature=5e-8")
            .with("flow.default.ask={ type = 'exponential', decay = 2 }")
            .with("basis.efp.carry=22.")
            .with("instrument.spot.position_limit=9000")
            .model(PLUGINS);
    assertThat(
            List.of(model.impact(0, 0), model.impact(1, 0), model.impact(0, 1), model.impact(1, 1)))
        .containsExactly(1e-6, 1e-6, 0.0, 2e-6);
    assertThat(model.hedges().get(1).curvature()).isEqualTo(5e-8);
    assertThat(model.flows().get(1).kernel().probability(1)).isEqualTo(Math.exp(-2));
    assertThat(model.flows().get(1).arrivalsPerDay()).isEqualTo(1600);
    assertThat(model.basisTerms("efp").carry()).isEqualTo(22);
    assertThat(model.terms(0).positionLimit()).hasValue(9000);
    assertThat(example("gold").with("hedge.futures=none").model(PLUGINS).hedges()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gold", "gold-silver", "gold-tiers", "ndf"})
  void whatIsWrittenReadsBackTheSame(String name) {
    ModelFile file =
        example(name)
            .with("name", "a \"b\" \\ ü\n[c]")
            .with(ModelFile.key("x y.z", "k"), 1e-300)
            .withComment("objective", "one\ntwo");
    assertThat(file.toText()).contains("# one\n# two\n[objective]");
    assertThat(ModelFile.parse(file.toText(), "copy").get("")).isEqualTo(file.get(""));
  }
}
