package io.troymm.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the programs in {@code examples/embedding} as a module, and runs them. */
class EmbeddingTest {
  private static final Path GOLD = Shell.ROOT.resolve("examples/gold.toml");

  @TempDir static Path folder;
  private static String path;

  @BeforeAll
  static void compile() throws IOException {
    String libraries =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(jar -> jar.endsWith(".jar"))
            .filter(
                jar ->
                    !Path.of(jar)
                        .getFileName()
                        .toString()
                        .matches(
                            "(troy-(cli|testkit|fixtures)|junit|assertj|archunit|byte-buddy|surefire).*"))
            .collect(Collectors.joining(File.pathSeparator));
    Path descriptor =
        Files.writeString(
            folder.resolve("module-info.java"),
            "module example { requires io.troymm.guice; requires io.troymm.dynamics.ou;"
                + " requires io.troymm.solver.riccati; requires io.troymm.report; }");
    Path classes = folder.resolve("classes");
    List<String> arguments =
        new ArrayList<>(List.of("-p", libraries, "-d", classes.toString(), descriptor.toString()));
    try (Stream<Path> sources = Files.list(Shell.ROOT.resolve("examples/embedding"))) {
      sources.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    path = libraries + File.pathSeparator + classes;
  }

  private static String onModulePath(String program) {
    return Shell.run(folder, Shell.JAVA, "-p", path, "-m", "example/example." + program, GOLD)
        .text();
  }

  @Test
  void guiceAndTheBuildersGiveOneLadderOnEitherPath() {
    assertThat(onModulePath("WithGuice"))
        .contains("size=100.0], bidOffset=0.72", "futures=-44")
        .isEqualTo(onModulePath("WithBuilders"))
        .isEqualTo(Shell.run(folder, Shell.JAVA, "-cp", path, "example.WithGuice", GOLD).text());
  }

  @Test
  void aLiveHostGoesOnFromItsJournalWhichTheCommandReplays() {
    assertThat(path).as("Micrometer is optional").doesNotContain("micrometer");
    assertThat(onModulePath("LiveHost")).contains("P&L: ").doesNotContain("ResumePoint");
    assertThat(Shell.run(folder, Shell.JAVA, "-cp", path, "example.LiveHost", GOLD).text())
        .contains("lastClientFill=Optional[client-");
    Path troy = Shell.unpackArchive(folder).resolve("bin/troy");
    assertThat(Shell.run(folder, troy, "replay", "gold.journal").text())
        .containsPattern("9,6\\d\\d decisions, 0 mismatches");
  }

  @Test
  void aBoundKernelReplacesTheBuiltInOne() {
    assertThat(onModulePath("WithOwnKernel"))
        .contains("size=100.0], bidOffset=0.31")
        .doesNotContain("bidOffset=0.3150");
  }

  @Test
  void aHostModuleRunsAStudyAndASweepAndWritesTheirFiles() {
    assertThat(onModulePath("WithAnalysis")).contains("starts to sell futures", "3 rows");
    assertThat(folder.resolve("report.html")).content(UTF_8).contains("1. Ladder and hedge rates");
    assertThat(folder.resolve("sweep.csv")).content(UTF_8).hasLineCount(4);
  }
}
