package io.troymm.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A jar that cannot be used is named, however it was installed. */
class BrokenPluginTest {
  static final String PROVIDER =
      """
      package other;

      import io.troymm.api.plugin.*;
      import io.troymm.intensity.*;
      import java.util.List;

      public class Faulty implements KernelProvider {
        public Faulty() {}
        public String id() { return "faulty"; }
        public String description() { return "f = exp(-offset)"; }
        public List<Parameter> parameters() { return List.of(); }
        public FillKernel create(Parameters values) { return offset -> Math.exp(-offset); }
      }
      """;

  @TempDir Path folder;

  static Stream<Arguments> faults() {
    String throwing =
        PROVIDER.replace(
            "Faulty() {}", "Faulty() { throw new IllegalStateException(\"no licence\"); }");
    String duplicate = PROVIDER.replace("\"faulty\"", "\"logistic\"");
    return Stream.concat(
        Stream.of(Route.values())
            .flatMap(
                route ->
                    Stream.of(
                        Arguments.of(route, throwing, "no licence"),
                        Arguments.of(route, duplicate, "troy-intensity-spi.jar"))),
        Stream.of(
            Arguments.of(
                Route.PLUGINS_OPTION, "package other; class Renamed {}", "ClassNotFoundException"),
            Arguments.of(
                Route.CLASS_PATH, "package other; public class Faulty {}", "other.Faulty")));
  }

  private static void assertRefused(Shell run, String... named) {
    assertThat(run.status()).as(run.err()).isEqualTo(2);
    assertThat(run.err()).contains(named).doesNotContain("\tat ");
  }

  @ParameterizedTest(name = "{0}: {2}")
  @MethodSource("faults")
  void theErrorNamesTheJarAndTheCause(Route route, String source, String cause) throws IOException {
    Path jar = PluginJars.kernel(folder.resolve("plugins/faulty.jar"), source);

    assertRefused(route.troy(jar.getParent(), "plugins"), "faulty.jar", cause);
  }

  @Test
  void twoVersionsOfOneJarAreBothNamed() throws IOException {
    Path jar = PluginJars.kernel(folder.resolve("plugins/faulty-1.jar"), PROVIDER);
    Files.copy(jar, jar.resolveSibling("faulty-2.jar"));

    assertRefused(
        Route.PLUGINS_OPTION.troy(jar.getParent(), "plugins"), "faulty-1.jar", "faulty-2.jar");
  }

  @Test
  void aFileThatIsNoJarIsNamed() throws IOException {
    Path plugins = Files.createDirectory(folder.resolve("plugins"));
    Files.writeString(plugins.resolve("download.jar"), "<html>Not found</html>");

    assertRefused(
        Route.PLUGINS_OPTION.troy(plugins, "plugins"), "download.jar", "not a readable jar");
  }
}
