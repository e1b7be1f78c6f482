package io.troymm.cli.prices;

import static io.troymm.cli.Run.troy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.troymm.cli.Run;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.solver.Tier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClientFlowTest {
  private static final Path LOG = Run.ROOT.resolve("examples/client-flow.csv");

  @TempDir Path folder;

  private static void assertNear(JsonNode estimate, double truth) {
    assertThat(estimate.get("estimate").asDouble())
        .isCloseTo(truth, within(3.5 * estimate.get("standard_error").asDouble()));
  }

  private static List<Tier> tiers(Path model) {
    return ModelFile.read(model).model(Plugins.discover()).tiers();
  }

  @Test
  void recoversTheExampleAndWritesItsTiers() {
    Path model = folder.resolve("fitted.toml");

    JsonNode fitted =
        troy("calibrate", "--flow", LOG, "--out", model, "--json").json().at("/flow/tiers");

    assertNear(fitted.at("/0/parameters/beta"), 5);
    assertNear(fitted.at("/0/arrivals_per_day/1"), 1000);
    assertNear(fitted.at("/1/parameters/alpha"), -1.5);
    assertThat(tiers(model)).extracting(Tier::name).containsExactly("banks", "corporates");
    assertThat(tiers(model).get(0).ask().arrivalsPerDay().get(1))
        .isEqualTo(fitted.at("/0/arrivals_per_day/1/estimate").asDouble());
    assertThat(troy("quote", model).text()).contains("corporates");
  }

  @Test
  void aKernelBySizeIsAskedForWrittenAndCheckedForAnInvertedLadder() throws IOException {
    Path model = folder.resolve("fitted.toml");
    Path base =
        Files.writeString(
            folder.resolve("base.toml"),
            ModelFile.read(Run.GOLD).with("flow.default.markout=[0,0.01,0.02,0,0,0]").toText());
    Path log =
        Files.writeString(
            folder.resolve("log.csv"),
            "size,offset_bp,days,fills\n100,0,1,4000\n100,1,1,1000\n200,0,1,3200\n200,1,1,200\n");
    List<Object> fit = List.of("calibrate", "--flow", log, "--kernel=exponential", "--base", base);

    assertThat(troy(fit.toArray()).err()).contains("--kernel-by-size decay");
    Run run =
        troy(
            Stream.concat(
                    fit.stream(), Stream.of("--kernel-by-size=decay", "--out", model, "--json"))
                .toArray());

    assertThat(run.json().at("/flow/tiers/0/parameters_by_size/1/estimate").asDouble())
        .isCloseTo(Math.log(16), within(1e-3));
    assertThat(tiers(model).get(0).bid().kernels())
        .extracting(kernel -> Math.round(1 / kernel.probability(1)))
        .containsExactly(4L, 16L);
    assertThat(tiers(model).get(0).bid().markouts()).containsExactly(0.0, 0.01);
    assertThat(run.err()).contains("in the fitted model", "tighter bid for 200");
  }

  @Test
  void optionsForPricesAreNotIgnoredWhenThereAreNone() {
    for (String option : List.of("--from=2025-01-06", "--dynamics=ou", "--decimal-mark=comma")) {
      assertThat(troy("calibrate", "--flow", LOG, option).refusal())
          .contains(option.substring(0, option.indexOf('=')), "none are given");
    }
  }

  @Test
  void sidesCanBeFittedApartUnderAnyName() throws IOException {
    Path model = folder.resolve("fitted.toml");
    Path log =
        Files.writeString(
            folder.resolve("log.csv"),
            """
            tier,side,size,offset_bp,days,fills
            "a.b ""c"" #",bid,100,0,1,400
            "a.b ""c"" #",ask,200,0,1,90
            """);

    troy(
            "calibrate",
            "--flow",
            log,
            "--flow-by-side",
            "--kernel=exponential",
            "--kernel-fix=decay=2",
            "--out",
            model)
        .text();

    Tier tier = tiers(model).get(0);
    assertThat(tier.name()).isEqualTo("a.b \"c\" #");
    assertThat(tier.bid().arrivalsPerDay()).containsExactly(400.0, 0.0);
    assertThat(tier.ask().arrivalsPerDay()).containsExactly(0.0, 90.0);
  }

  @Test
  void wrongKernelIsReportedWithItsTier() {
    Run run = troy("calibrate", "--flow", LOG, "--kernel", "exponential");

    assertThat(run.text()).contains("decay", "chi-square");
    assertThat(run.err()).contains("tier banks: the fills do not follow the fit");
  }

  @Test
  void badOptionsAreRefused() {
    assertThat(troy("calibrate", "--flow", LOG, "--kernel", "logistc").refusal())
        .contains("did you mean \"logistic\"");
    assertThat(troy("calibrate", "--flow", LOG, "--kernel-fix", "beta=-1").refusal())
        .contains("beta", "above 0");
    assertThat(troy("calibrate", "--flow", LOG, "--kernel-fix", "alfa=1").refusal())
        .contains("did you mean \"alpha\"");
    assertThat(troy("calibrate", "--flow", LOG, "--flow-by-side").refusal())
        .contains("a column named side");
    assertThat(troy("calibrate", "--kernel", "logistic").refusal()).contains("need --flow");
  }
}
