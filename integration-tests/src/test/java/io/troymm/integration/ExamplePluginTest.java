package io.troymm.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.inject.Guice;
import com.google.inject.Injector;
import io.troymm.api.Policy;
import io.troymm.calibration.Calibration;
import io.troymm.calibration.Calibrator;
import io.troymm.calibration.SyntheticMarket;
import io.troymm.calibration.flow.FlowCalibration;
import io.troymm.calibration.flow.FlowFit;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.cost.CostProvider;
import io.troymm.dynamics.DynamicsProvider;
import io.troymm.guice.TroyModule;
import io.troymm.intensity.KernelProvider;
import io.troymm.marketdata.PriceFiles;
import io.troymm.marketdata.PriceSeries;
import io.troymm.marketdata.QuoteLog;
import io.troymm.marketdata.ReadOptions;
import io.troymm.simulation.Performance;
import io.troymm.simulation.Sampling;
import io.troymm.simulation.Simulation;
import io.troymm.solver.Model;
import io.troymm.solver.grid.Estimate;
import io.troymm.solver.grid.GridPreset;
import io.troymm.solver.grid.GridSolver;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.hipparchus.random.RandomDataGenerator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Builds {@code examples/plugin} and uses it as an outside team would. The plugins are first bound
 * in Guice and checked against the truth; each route to the command must then give those numbers.
 */
class ExamplePluginTest {
  private static final Path MODEL = PluginJars.PROJECT.resolve("desk.toml");
  private static final int PATHS = 2000;

  @TempDir static Path folder;
  private static Path jar;
  private static URLClassLoader loader;
  private static Model model;
  private static Policy policy;
  private static Estimate exact;
  private static Performance simulated;
  private static Calibration dynamics;
  private static FlowFit flow;

  @BeforeAll
  static void buildAndBindInGuice() throws IOException {
    jar = PluginJars.example(folder.resolve("plugins/desk-plugin.jar"));
    loader = new URLClassLoader(new URL[] {jar.toUri().toURL()});
    Injector injector =
        Guice.createInjector(
            new TroyModule(MODEL),
            binder ->
                Stream.of(DynamicsProvider.class, KernelProvider.class, CostProvider.class)
                    .forEach(service -> bind(binder, service)));
    model = injector.getInstance(Model.class);
    policy = injector.getInstance(Policy.class);
    exact = GridSolver.of(GridPreset.COARSE).certaintyEquivalent(model, policy);
    simulated = Simulation.of(model, Sampling.of(PATHS, 1)).run(policy);
    Plugins plugins = injector.getInstance(Plugins.class);
    dynamics =
        Calibrator.of(plugins.dynamics("leading-futures"))
            .fit(PriceFiles.read(writePrices()).series());
    flow =
        FlowCalibration.fit(
            QuoteLog.read(writeLog(), ReadOptions.detect()).tiers().get(0).quotes(),
            plugins.kernel("power-tail"),
            Map.of());
  }

  private static <P> void bind(com.google.inject.Binder binder, Class<P> service) {
    ServiceLoader.load(service, loader).stream()
        .filter(provider -> provider.type().getName().startsWith("com.example"))
        .forEach(provider -> binder.bind(service).to(provider.type()));
  }

  private static Path writePrices() throws IOException {
    PriceSeries series =
        SyntheticMarket.of(model.dynamics(), 2050)
            .draw(
                Instant.parse("2030-01-07T00:00:00Z"),
                Duration.ofDays(30),
                Duration.ofMinutes(30),
                1);
    List<String> lines = new ArrayList<>(List.of("time,spot,futures"));
    for (int row = 0; row < series.size(); row++) {
      lines.add(series.time(row) + "," + series.spot(row) + "," + series.futures(row));
    }
    return Files.write(folder.resolve("prices.csv"), lines);
  }

  private static Path writeLog() throws IOException {
    var random = new RandomDataGenerator(1);
    List<String> lines = new ArrayList<>(List.of("size,offset_bp,days_shown,fills"));
    for (int i = -5; i < 30; i++) {
      double offset = i / 10.0;
      lines.add(
          "100,"
              + offset
              + ",5,"
              + random.nextPoisson(5 * 2200 * model.flows().get(0).kernel().probability(offset)));
    }
    return Files.write(folder.resolve("log.csv"), lines);
  }

  @AfterAll
  static void closeTheJar() throws IOException {
    loader.close();
  }

  @Test
  void withoutThePluginsTheModelIsRefused() {
    assertThatThrownBy(() -> ModelFile.read(MODEL).model(Plugins.discover()))
        .hasMessageContainingAll("leading-futures", "power-tail", "thin-book");
  }

  @Test
  void aDealerWhoExpectsSpotToCatchUpBidsHigher() {
    var quote = policy.decide(policy.flat().withFactor("basis", 5)).quotes().get(0);

    assertThat(quote.bidOffset()).isLessThan(quote.askOffset());
  }

  @Test
  void gridAndMonteCarloAgree() {
    var sampled = simulated.certaintyEquivalent();

    assertThat(sampled.value())
        .isCloseTo(exact.value(), within(4 * sampled.standardError() + exact.error()));
  }

  @Test
  void calibrationRecoversThePluginsParameters() {
    Map<String, Double> truth =
        Map.of(
            "spot_volatility",
            140.0,
            "basis_volatility",
            5.0,
            "reversion",
            8.0,
            "width",
            0.5,
            "power",
            3.0);

    assertThat(dynamics.estimates())
        .filteredOn(estimate -> truth.containsKey(estimate.name()))
        .hasSize(3)
        .allSatisfy(
            estimate ->
                assertThat(estimate.value())
                    .isCloseTo(truth.get(estimate.name()), within(4 * estimate.standardError())));
    assertThat(flow.estimates())
        .hasSize(2)
        .allSatisfy(
            estimate ->
                assertThat(estimate.estimate())
                    .isCloseTo(
                        truth.get(estimate.name()),
                        within(4 * estimate.standardError().orElseThrow())));
  }

  @ParameterizedTest
  @EnumSource
  void everyCommandGivesTheSameNumbers(Route route) throws IOException {
    assertSame(
        troy(route, "quote", MODEL, "--position=spot=1000", "--json").at("/quotes/0/bid_offset_bp"),
        policy.decide(policy.flat().withPosition("spot", 1000)).quotes().get(0).bidOffset());
    assertSame(
        troy(route, "validate", MODEL, "--solver=riccati", "--grid=coarse", "--json")
            .at("/solvers/0/certainty_equivalent"),
        exact.value());
    assertSame(
        troy(route, "simulate", MODEL, "--paths=" + PATHS, "--seed=1", "--json")
            .at("/certainty_equivalent"),
        simulated.certaintyEquivalent().value());
    JsonNode fitted =
        troy(
            route,
            "calibrate",
            "prices.csv",
            "--dynamics=leading-futures",
            "--flow=log.csv",
            "--kernel=power-tail",
            "--base=" + MODEL,
            "--out=" + route + ".toml",
            "--json");
    assertSame(fitted.at("/log_likelihood"), dynamics.logLikelihood());
    assertSame(fitted.at("/flow/tiers/0/log_likelihood"), flow.logLikelihood());
    assertThat(folder.resolve(route + ".toml"))
        .content()
        .contains("leading-futures", "power-tail", "thin-book");
  }

  private static JsonNode troy(Route route, Object... arguments) throws IOException {
    return new ObjectMapper().readTree(route.troy(jar.getParent(), arguments).text());
  }

  private static void assertSame(JsonNode printed, double expected) {
    assertThat(printed.asDouble(Double.NaN)).isCloseTo(expected, within(1e-9 * Math.abs(expected)));
  }

  /** Runs the project's own tests, which are outside Troy's build. */
  @TestFactory
  List<DynamicTest> itKeepsTheContracts() throws IOException, ReflectiveOperationException {
    Path classes = Files.createDirectory(folder.resolve("tests"));
    PluginJars.compile(
        PluginJars.PROJECT.resolve("src/test/java"),
        classes,
        "-cp",
        System.getProperty("java.class.path") + File.pathSeparator + jar);
    var tests = new URLClassLoader(new URL[] {classes.toUri().toURL()}, loader);
    List<DynamicTest> checks = new ArrayList<>();
    for (String name : List.of("LeadingFuturesTest", "PowerTailTest", "ThinBookTest")) {
      Object contract = ReflectionSupport.newInstance(tests.loadClass("com.example.desk." + name));
      for (Method check : contract.getClass().getMethods()) {
        if (check.isAnnotationPresent(Test.class)) {
          checks.add(
              DynamicTest.dynamicTest(
                  name + "." + check.getName(),
                  () -> ReflectionSupport.invokeMethod(check, contract)));
        }
      }
    }
    assertThat(checks).isNotEmpty();
    return checks;
  }
}
