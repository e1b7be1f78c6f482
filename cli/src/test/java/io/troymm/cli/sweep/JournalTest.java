package io.troymm.cli.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
  private static final List<Row> ROWS =
      List.of(
          Row.of("a", Map.of("x", 1.5), List.of("doubt, \"é\"")),
          Row.failed("b", new IllegalStateException("two\nlines")));

  private Path path;

  @BeforeEach
  void writeTwoCases(@TempDir Path folder) throws IOException {
    path = folder.resolve("journal");
    try (Journal journal = Journal.open(path, "sweep", false)) {
      journal.add(2, ROWS);
      journal.add(1, ROWS);
    }
  }

  @Test
  void aCutAnywhereLosesOnlyTheCaseBeingWritten() throws IOException {
    byte[] whole = Files.readAllBytes(path);
    for (int length = 0; length <= whole.length; length += 7) {
      Files.write(path, Arrays.copyOf(whole, length));
      int lines = 0;
      for (int i = 0; i <= Math.min(length, whole.length - 1); i++) {
        lines += whole[i] == '\n' ? 1 : 0;
      }
      int finished = Math.max(0, lines - 1);
      try (Journal journal = Journal.open(path, "sweep", false)) {
        assertThat(journal.size()).as("cut at %d", length).isEqualTo(finished);
        journal.add(3, ROWS);
      }
      try (Journal journal = Journal.open(path, "sweep", false)) {
        assertThat(journal.size()).isEqualTo(finished + 1);
        assertThat(journal.rows(3)).isEqualTo(ROWS);
      }
    }
  }

  @Test
  void aChangedDigitIsNoticed() throws IOException {
    Files.writeString(path, Files.readString(path).replaceFirst(",1\\.5", ",1.6"));
    try (Journal journal = Journal.open(path, "sweep", false)) {
      assertThat(journal.has(2)).isFalse();
      assertThat(journal.has(1)).isTrue();
    }
  }

  @Test
  void anotherSweepsCasesAreKeptUnlessRestarted() throws IOException {
    String before = Files.readString(path);
    assertThatThrownBy(() -> Journal.open(path, "other", false)).hasMessageContaining("--restart");
    assertThat(path).hasContent(before);
    try (Journal journal = Journal.open(path, "other", true)) {
      assertThat(journal.size()).isZero();
    }
  }

  @Test
  void aFileOfAnotherKindIsNeverOverwritten() throws IOException {
    Files.writeString(path, "my notes");
    assertThatThrownBy(() -> Journal.open(path, "sweep", true))
        .hasMessageContaining("not a sweep's");
    assertThat(path).hasContent("my notes");
  }

  @Test
  void twoSweepsCannotShareOne() throws IOException {
    try (Journal first = Journal.open(path, "sweep", false)) {
      assertThatThrownBy(() -> Journal.open(path, "sweep", true))
          .hasMessageContaining("another sweep");
      assertThat(first.size()).isEqualTo(2);
    }
  }
}
