package io.troymm.integration;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import com.google.inject.Guice;
import io.troymm.api.Policy;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.desk.Desk;
import io.troymm.desk.Strategy;
import io.troymm.fixtures.SolverStandIn;
import io.troymm.guice.TroyModule;
import io.troymm.solver.Model;
import io.troymm.solver.SolverProvider;
import io.troymm.solver.riccati.RiccatiSolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;

/** A solver of the first release runs on any model, and the user hears what it ignores. */
class IgnoredFeaturesTest {
  private static final String IGNORES = "ignores this model's markouts and running penalty";
  private static final String FIRST_RELEASE =
      """
      package other;
      import io.troymm.api.plugin.*;
      import io.troymm.solver.*;
      import java.util.List;
      public class Faulty implements SolverProvider {
        public String id() { return "old"; }
        public String description() { return "A fixed quadratic."; }
        public List<Parameter> parameters() { return List.of(); }
        public Solver create(Parameters values) {
          return model -> new GreedyPolicy(model, new ValueFunction() {
            public double value(double t, double[] x) { return -3e-4 * x[0] * x[0]; }
            public double slope(double t, double[] x, int i) { return i == 0 ? -6e-4 * x[0] : 0; }
            public double change(double t, double[] x, int i, double q) {
              return q * (slope(t, x, i) - 3e-4 * q);
            }
          });
        }
      }
      """;

  private static final ModelFile PLAIN =
      ModelFile.read(Shell.ROOT.resolve("examples/gold.toml"))
          .with("objective.horizon=10s")
          .with("hedge.futures=none");
  private static final ModelFile NEW =
      PLAIN.with("objective.type=running-penalty").with("flow.default.markout=0.05");

  @TempDir static Path folder;

  @BeforeAll
  static void writeThePluginAndAJournal() throws IOException {
    PluginJars.provider(
        folder.resolve("plugins/old.jar"), SolverProvider.class.getName(), FIRST_RELEASE);
    Files.writeString(folder.resolve("plain.toml"), PLAIN.with("solver=old").toText());
    Files.writeString(folder.resolve("new.toml"), NEW.with("solver=old").toText());
    Shell.troy("sample", "--days=1", "--out", folder.resolve("prices.csv")).text();
    troy("backtest ./new.toml ./prices.csv --paths=2 --no-comparison --journal ./journal").text();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "quote ./new.toml",
        "simulate ./new.toml --paths=4",
        "validate ./new.toml --grid=coarse --solver=old",
        "report ./new.toml --study=ladder --out ./report.html",
        "backtest ./new.toml ./prices.csv --paths=2 --no-comparison",
        "replay ./journal"
      })
  void everyCommandSaysItOnce(String command) {
    Shell run = troy(command);
    assertThat(run.text()).isNotBlank().doesNotContainIgnoringCase("certainty equivalent");
    assertThat(run.err()).containsOnlyOnce("old: the solver " + IGNORES);
  }

  @Test
  void aSweepSaysItInTheRowsThatItConcerns() throws IOException {
    troy("sweep ./plain.toml --vary=flow.default.markout=0,0.1 --paths=4 --out ./sweep.csv").text();
    assertThat(Files.readAllLines(folder.resolve("sweep.csv")))
        .filteredOn(row -> row.contains("ignores this model's markouts"))
        .singleElement()
        .asString()
        .contains(",0.1,old,ok,");
  }

  @Test
  void aSweepNamesARunningPenaltyAndSplitsOutTheMarkouts() throws IOException {
    troy("sweep ./new.toml --vary=hedge.spot.psi=0.3 --paths=4 --out ./new.csv").text();
    List<String> lines = Files.readAllLines(folder.resolve("new.csv"));
    assertThat(lines.get(0)).contains(",split.markout,", ",objective,");
    assertThat(lines.get(1)).contains(",running-penalty,");
  }

  @Test
  void guiceAndTheDeskLogIt() {
    SolverProvider old = new SolverStandIn("riccati", true, IgnoredFeaturesTest::solve);
    Runnable inject =
        () ->
            Guice.createInjector(
                    new TroyModule(NEW),
                    binder -> binder.bind(SolverProvider.class).toInstance(old))
                .getInstance(Policy.class);
    assertThat(logged(Model.class, inject)).singleElement().asString().contains(IGNORES);

    Strategy strategy = Strategy.of(NEW.model(Plugins.discover()), IgnoredFeaturesTest::solve, "");
    Runnable openAndSwap =
        () -> {
          try (Desk desk = Desk.builder(strategy).open()) {
            desk.swap(Strategy.of(PLAIN.model(Plugins.discover()), IgnoredFeaturesTest::solve, ""));
            desk.swap(strategy);
          }
        };
    assertThat(logged(Desk.class, openAndSwap)).hasSize(2).allMatch(line -> line.contains(IGNORES));
  }

  @Test
  void aLargerSizeThatIsQuotedTighterIsNamed() {
    String beta = " --json --set=flow.default.beta=[1,5,5,5,5,5]";
    assertThat(troy("quote ./plain.toml --json").err()).isEmpty();
    assertThat(troy("quote ./plain.toml" + beta).err())
        .contains("tier \"default\" has a tighter bid for 200 (", "than for 100 (");
  }

  /** As a method reference, this is a solver that declares nothing. */
  private static Policy solve(Model model) {
    return new RiccatiSolver().solve(model);
  }

  private static List<String> logged(Class<?> name, Runnable action) {
    ListAppender<ILoggingEvent> appender = new ListAppender<>();
    appender.start();
    Logger logger = (Logger) LoggerFactory.getLogger(name);
    Level level = logger.getLevel();
    logger.setLevel(Level.WARN);
    logger.addAppender(appender);
    try {
      action.run();
    } finally {
      logger.detachAppender(appender);
      logger.setLevel(level);
    }
    return appender.list.stream().map(ILoggingEvent::getFormattedMessage).toList();
  }

  private static Shell troy(String command) {
    return Shell.troy(
        Stream.of((command + " --plugins ./plugins").split(" "))
            .map(word -> word.startsWith("./") ? folder.resolve(word) : word)
            .toArray());
  }
}
