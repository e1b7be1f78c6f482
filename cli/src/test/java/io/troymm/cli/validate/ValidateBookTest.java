package io.troymm.cli.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.troymm.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidateBookTest {
  @TempDir private Path folder;
  private Path book;

  /** Five dimensions: a and b have no basis, b has no hedge, and c has no clients. */
  @BeforeEach
  void writeBook() throws IOException {
    book =
        Files.writeString(
            folder.resolve("book.toml"),
            """
            format = 1
            name = "<b>book</b>"
            reference_price = 2000.0
            [objective]
            risk_aversion = 0.0003
            horizon = "10m"
            [underlying]
            a = { reference_price = 2000.0, type = "brownian", spot_volatility = 140.0 }
            b = { reference_price = 1000.0, type = "brownian", spot_volatility = 60.0 }
            [underlying.c]
            reference_price = 2000.0
            type = "ou"
            spot_volatility = 140.0
            efp_volatility = 5.0
            efp_reversion = 8.0
            [flow.a]
            instrument = "a_spot"
            sizes = [200]
            arrivals_per_day = [3000]
            type = "logistic"
            alpha = -0.8
            beta = 5.0
            [flow.b]
            instrument = "b_spot"
            sizes = [200]
            arrivals_per_day = [2000]
            type = "logistic"
            alpha = -0.8
            beta = 2.0
            [hedge]
            a_spot = { type = "linear-quadratic", psi = 0.4, eta = 7e-8 }
            c_spot = { type = "linear-quadratic", psi = 0.2, eta = 7e-8 }
            c_futures = { type = "linear-quadratic", psi = 0.1, eta = 3e-8 }
            """);
  }

  private Run troy(String command, Object... more) {
    List<Object> words = new ArrayList<>(List.of(command, book, "--grid", "coarse"));
    words.addAll(List.of("--paths", 1000));
    words.addAll(List.of(more));
    return Run.troy(words.toArray());
  }

  @Test
  void anUncorrelatedBookIsWorthTheSumOfItsUnderlyings() {
    JsonNode json =
        troy("validate", "--solver", "riccati-consistent", "--max-loss", "1e4", "--json").json();

    assertThat(json.get("optimum").isNull()).isTrue();
    assertThat(json.has("solvers")).isFalse();
    assertThat(json.get("parts").findValuesAsText("part"))
        .containsExactly("a_spot", "b_spot", "a_spot+b_spot", "a_spot+c_spot", "b_spot+c_spot");
    assertThat(json.at("/not_checked/0").asText()).contains("no clients", "c_spot");
    assertThat(json.at("/parts/2/bases_fixed").asBoolean()).isFalse();
    assertThat(json.at("/parts/3/bases_fixed").asBoolean()).isTrue();
    assertThat(json.at("/gate/passed").asBoolean()).isTrue();
    assertThat(json.at("/parts/2/optimum/certainty_equivalent").asDouble())
        .isCloseTo(
            sum(json, "optimum/certainty_equivalent", 2), within(sum(json, "optimum/error", 3)));

    JsonNode whole = json.get("whole_book");
    assertThat(whole.get("against_optimum").asBoolean()).isFalse();
    assertThat(whole.at("/solvers/0/certainty_equivalent").asDouble())
        .isCloseTo(
            sum(json, "solvers/0/certainty_equivalent", 2),
            within(
                3 * whole.at("/solvers/0/certainty_equivalent_se").asDouble()
                    + sum(json, "solvers/0/error", 2)));
    assertThat(whole.at("/solvers/0/minus_each_alone_se").asDouble())
        .isLessThan(whole.at("/solvers/0/certainty_equivalent_se").asDouble());
  }

  private static double sum(JsonNode json, String key, int parts) {
    double sum = 0;
    for (int part = 0; part < parts; part++) {
      sum += json.at("/parts/" + part + "/" + key).asDouble();
    }
    return sum;
  }

  @Test
  void theGateJudgesEachPartAndTheShortfallInTheWholeBook() throws IOException {
    Path page = folder.resolve("book.html");
    Run run = troy("validate", "--solver", "riccati", "--max-loss", "5%", "--out", page);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("Against an optimum", "Not against an optimum", "each alone");
    assertThat(run.err())
        .contains("a_spot alone: riccati loses", "whole book: riccati trails each alone");
    assertThat(Files.readString(page))
        .contains("not against an optimum", "riccati trails", "Hedging in c_spot")
        .doesNotContain("<b>book");
  }

  @Test
  void aSweepKeepsTheWholeBookOutOfTheColumnsOfAnOptimum() throws IOException {
    Path csv = folder.resolve("sweep.csv");
    String vary = "correlation.a_spot.c_spot=0.8";
    troy("sweep", "--run=validate", "--solver=riccati-consistent", "--vary", vary, "--out", csv)
        .text();

    List<String> lines = Files.readAllLines(csv);
    assertThat(lines.get(0).split(",", -1))
        .contains("whole_book.minus_each_alone_se", "part.a_spot+c_spot.loss")
        .doesNotContain("optimum", "loss", "certainty_equivalent");
    assertThat(lines.get(1)).contains("riccati-consistent,ok,");
  }
}
