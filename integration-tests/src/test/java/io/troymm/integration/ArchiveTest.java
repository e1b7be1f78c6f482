package io.troymm.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged application, on the module path, started from another folder through a link. */
class ArchiveTest {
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
    assertThat(json.at("/quotes/0/bid_offset_bp").asDouble()).isCloseTo(0.315, within(1e-3));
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

  @Test
  void badInputExitsWithTwoAndNoStackTrace() {
    Shell run =
        Shell.run(folder, troy, "quote", "gold.toml", "--set", "dynamics.efp_volatility=-5");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err().lines()).singleElement().asString().contains("efp_volatility: is -5");
  }
}
