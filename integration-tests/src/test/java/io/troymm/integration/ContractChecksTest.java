package io.troymm.integration;

import static java.io.File.pathSeparator;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A kernel with two best offsets, as a host and as its author's tests hear of it. */
class ContractChecksTest {
  private static final String FAULT = "two offsets can both be best";
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final String PROGRAMS =
      """
      import com.google.inject.Guice;
      import io.troymm.config.*;
      import io.troymm.guice.TroyModule;
      import io.troymm.solver.Model;
      import java.nio.file.Path;

      class Host {
        public static void main(String[] args) {
          ModelFile file = ModelFile.read(Path.of(args[0])).with("flow.default.type=faulty")
              .without("flow.default.alpha").without("flow.default.beta");
          file.model(Plugins.discover());
          Model model = Guice.createInjector(new TroyModule(file)).getInstance(Model.class);
          Guice.createInjector(new TroyModule(model));
        }
      }

      class Author extends io.troymm.testkit.KernelContract {
        protected io.troymm.intensity.KernelProvider provider() { return new other.Faulty(); }
        public static void main(String[] args) { new Author().hasOneBestOffset(); }
      }
      """;

  @TempDir static Path folder;
  private static String programs;

  @BeforeAll
  static void compile() throws IOException {
    String twoCrowds =
        BrokenPluginTest.PROVIDER.replace(
            "Math.exp(-offset)",
            "0.8 / (1 + Math.exp(8 * offset - 2)) + 0.2 / (1 + Math.exp(2 * offset - 6))");
    Path jar = PluginJars.kernel(folder.resolve("plugins/crowds.jar"), twoCrowds);
    Path sources = Files.createDirectory(folder.resolve("sources"));
    Files.writeString(sources.resolve("Programs.java"), PROGRAMS);
    PluginJars.compile(sources, folder.resolve("classes"), "-cp", CLASS_PATH + pathSeparator + jar);
    programs = jar + pathSeparator + folder.resolve("classes") + pathSeparator;
  }

  @Test
  void aHostFindsItInTheLogOnceForEachModel() {
    String withoutTheCommand =
        Arrays.stream(CLASS_PATH.split(pathSeparator))
            .filter(entry -> !Path.of(entry).startsWith(Shell.ROOT.resolve("cli")))
            .collect(Collectors.joining(pathSeparator));
    Path gold = Shell.ROOT.resolve("examples/gold.toml");
    String log =
        Shell.run(folder, Shell.JAVA, "-cp", programs + withoutTheCommand, "Host", gold).text();
    assertThat(log.lines())
        .hasSize(3)
        .allSatisfy(
            line ->
                assertThat(line)
                    .contains("WARN", "io.troymm.solver.Model", "tier \"default\"", FAULT));
  }

  /** Maven arranges the paths so for a modular plugin that requires the solver's module. */
  @Test
  void theTestKitRunsOnTheClassPathBesideTroyOnTheModulePath() {
    Shell run =
        Shell.run(
            folder,
            Shell.JAVA,
            "-p",
            Shell.LIB,
            "--add-modules",
            "io.troymm.solver",
            "-cp",
            programs + CLASS_PATH,
            "Author");
    assertThat(run.err()).contains("AssertionFailedError", FAULT);
  }
}
