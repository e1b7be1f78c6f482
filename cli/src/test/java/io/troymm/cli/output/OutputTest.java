package io.troymm.cli.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.troymm.api.internal.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
  @Test
  void numbersAreGroupedAndNeverNegativeZero() {
    assertThat(Numbers.fixed(-123456.789, 2)).isEqualTo("-123,456.79");
    assertThat(Numbers.fixed(-0.0001, 3)).isEqualTo("0.000");
    assertThat(Numbers.significant(0.012345, 3)).isEqualTo("0.0123");
    assertThat(Numbers.significant(12345.6, 3)).isEqualTo("12,346");
    assertThat(Numbers.plain(7e-8)).isEqualTo("7e-8");
    assertThat(Numbers.plain(5e6)).isEqualTo("5,000,000");
  }

  @Test
  void jsonKeepsEveryDigitAndRefusesNaN() {
    Json json =
        Json.object().put("a\"", 0.1 + 0.2).put("b", OptionalDouble.empty()).put("c", Path.of("x"));
    assertThat(json).hasToString("{\"a\\\"\":0.30000000000000004,\"b\":null,\"c\":\"x\"}");
    assertThatThrownBy(() -> assertThat(json.put("d", Double.NaN).toString()).isNull())
        .hasMessageContaining("\"d\" is NaN");
  }

  @Test
  void aWriteThatFailsLeavesTheOldFileAlone(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "old");
    AtomicFile.Content failing =
        writer -> {
          writer.write("half");
          throw new IOException("disk full");
        };
    assertThatThrownBy(() -> OutputFile.of(file).write(failing)).hasMessage("disk full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out");
    assertThatThrownBy(() -> OutputFile.of(file, folder.resolve("./out")))
        .hasMessageContaining("is an input");
  }
}
