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
