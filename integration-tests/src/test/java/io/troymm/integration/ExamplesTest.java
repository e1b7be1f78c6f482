package io.troymm.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every model in {@code examples/} under each command that takes one. */
class ExamplesTest {
  static List<Path> models() throws IOException {
    try (Stream<Path> files = Files.list(Shell.ROOT.resolve("examples"))) {
      return files.filter(file -> file.toString().endsWith(".toml")).sorted().toList();
    }
  }

  static Stream<Path> modelsThatFitAGrid() throws IOException {
    return models().stream()
        .filter(file -> ModelFile.read(file).model(Plugins.discover()).dimension() <= 4);
  }

  @ParameterizedTest
  @MethodSource("models")
  void itTakesTheBestSolverUnlessItIsThePapers(Path model) throws IOException {
    String expected = model.endsWith("gold.toml") ? "riccati" : "two-scale";
    JsonNode quote = json("quote", model);

    assertThat(quote.get("solver").asText()).isEqualTo(expected);
    // The paper's solver doubts its own value, and nothing else is amiss.
    assertThat(quote.get("warnings"))
        .hasSize(expected.equals("two-scale") ? 0 : 1)
        .allSatisfy(warning -> assertThat(warning.asText()).startsWith(expected));
  }

  @ParameterizedTest
  @MethodSource("models")
  void itQuotesAPositiveSpread(Path model) throws IOException {
    assertThat(json("quote", model).get("quotes"))
        .isNotEmpty()
        .allSatisfy(
            quote ->
                assertThat(quote.get("bid").asDouble()).isLessThan(quote.get("ask").asDouble()));
  }

  @ParameterizedTest
  @MethodSource("models")
  void itMakesMoneyInSimulation(Path model) throws IOException {
    int paths = 500;
    JsonNode result = json("simulate", model, "--paths=" + paths, "--seed=1");
    assertThat(result.get("pnl_mean").asDouble())
        .isGreaterThan(3 * result.get("pnl_sd").asDouble() / Math.sqrt(paths));
    assertThat(result.at("/volume/client").asDouble()).isPositive();
  }

  @ParameterizedTest
  @MethodSource("modelsThatFitAGrid")
  void noSolverBeatsItsOptimum(Path model) throws IOException {
    JsonNode result = json("validate", model, "--grid=coarse");
    double ceiling =
        result.at("/optimum/certainty_equivalent").asDouble()
            + result.at("/optimum/error").asDouble();
    assertThat(result.get("solvers"))
        .hasSizeGreaterThanOrEqualTo(3)
        .allSatisfy(
            solver ->
                assertThat(solver.get("certainty_equivalent").asDouble()).isLessThan(ceiling));
  }

  private static JsonNode json(String command, Path model, String... options) throws IOException {
    Object[] arguments =
        Stream.concat(Stream.of(command, model, "--json"), Stream.of(options)).toArray();
    return new ObjectMapper().readTree(Shell.troy(arguments).text());
  }
}
