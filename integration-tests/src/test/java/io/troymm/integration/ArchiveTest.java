package io.troymm.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged application, on the module path, started from another folder through a link. */
class ArchiveTest {
  private static final String FROM_ARCHIVE = "io.troymm.cli.Main source: shared objects file";

  @TempDir static Path folder;
  private static Path home;
  private static Path troy;

  @BeforeAll
  static void unpack() throws IOException {
    home = Shell.unpackArchive(Files.createDirectory(folder.resolve("with space")));
    troy = Files.createSymbolicLink(folder.resolve("troy"), Path.of("with space/bin/troy"));
    Shell.run(folder, troy, "init", "gold.toml").text();
  }

  @Test
  void itQuotesTheSameInAnyLocale() throws IOException {
    Shell plain = Shell.run(folder, troy, "quote", "gold.toml", "--json");
    JsonNode json = new ObjectMapper().readTree(plain.text());
    assertThat(json.at("/quotes/0/bid_offset_bp").asDouble()).isCloseTo(0.41, within(0.01));
    assertThat(plain.err()).isEmpty();
    String german = "TROY_OPTS=-Duser.language=de -Duser.country=DE";
    assertThat(Shell.run(folder, "env", german, troy, "quote", "gold.toml").text())
        .isEqualTo(Shell.run(folder, troy, "quote", "gold.toml").text());
  }

  @Test
  void itIsANamedModuleThatFindsEveryProvider() {
    assertThat(Shell.run(folder, troy, "--version").text()).containsPattern("troy \\d+\\.\\d+");
    assertThat(Shell.run(folder, troy, "plugins", "--verbose").text())
        .contains(
            "\"nested-ou\"", "\"power\"", "\"riccati-consistent\"", "\"two-scale\"", "\"grid\"");
    assertThat(home.resolve("bin/troy.cmd")).content().contains("io.troymm.cli.Main");
  }

  @ParameterizedTest
  @CsvSource({
    "TROY_OPTS=-XX:+UseG1GC, G1",
    "JAVA_TOOL_OPTIONS=-XX:+UseG1GC, G1",
    "JDK_JAVA_OPTIONS=-Xmx1g -XX:+UseParallelGC, Parallel",
    "JDK_JAVA_OPTIONS=@options.txt, G1",
    "JAVA_TOOL_OPTIONS=-Xmx1g, Serial"
  })
  void theUsersCollectorReplacesItsOwn(String setting, String collector) throws IOException {
    Files.writeString(folder.resolve("options.txt"), "-XX:+UseG1GC");
    String logged = setting.startsWith("TROY_OPTS") ? setting + " -Xlog:gc" : "TROY_OPTS=-Xlog:gc";
    assertThat(Shell.run(folder, "env", setting, logged, troy, "--version").text())
        .contains("Using " + collector);
  }

  @Test
  void aQuoteCanReachTheOptimisingCompiler() {
    assertThat(
            Shell.run(folder, "env", "TROY_OPTS=-XX:+PrintFlagsFinal", troy, "quote", "gold.toml")
                .text())
        .containsPattern("TieredStopAtLevel += 4");
  }

  @Test
  void itStartsFromAnArchiveOfClassesAlthoughItsPathHasASpace(@TempDir Path cache) {
    assertThat(classesLoaded(cache, "JAVA_TOOL_OPTIONS=-XX:+UseG1GC")).contains(FROM_ARCHIVE);
  }

  @Test
  void aCommandMayMixArchivedClassesWithOthers() {
    assertThat(Shell.run(folder, troy, "validate", "gold.toml", "--grid", "coarse").text())
        .contains("riccati");
  }

  @Test
  void anArchiveThatFailedIsTriedAgainTheNextDay(@TempDir Path cache) throws IOException {
    Path java = Files.createDirectories(cache.resolve("jdk/bin")).resolve("java");
    Files.writeString(
        java,
        """
        #!/bin/sh
        case $1 in -XX:ArchiveClassesAtExit=*) [ -f "$0.mended" ] || exit 1 ;; esac
        exec "%s" "$@"
        """
            .formatted(Shell.JAVA));
    Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
    String failing = "JAVA_HOME=" + cache.resolve("jdk");
    assertThat(classesLoaded(cache, failing)).doesNotContain(FROM_ARCHIVE);
    Files.createFile(java.resolveSibling("java.mended"));
    assertThat(classesLoaded(cache, failing)).doesNotContain(FROM_ARCHIVE);

    try (DirectoryStream<Path> notes =
        Files.newDirectoryStream(cache.resolve("troy"), "*.failed")) {
      for (Path note : notes) {
        Files.setLastModifiedTime(note, FileTime.fromMillis(0));
      }
    }
    assertThat(classesLoaded(cache, failing)).contains(FROM_ARCHIVE);
  }

  private static String classesLoaded(Path cache, String setting) {
    String log = "TROY_OPTS=-Xlog:class+load";
    return Shell.run(folder, "env", "XDG_CACHE_HOME=" + cache, log, setting, troy, "--version")
        .text();
  }

  @Test
  void badInputExitsWithTwoAndNoStackTrace() {
    Shell run =
        Shell.run(folder, troy, "quote", "gold.toml", "--set", "dynamics.efp_volatility=-5");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err().lines()).singleElement().asString().contains("efp_volatility: is -5");
  }
}
