package io.troymm.analysis.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepJournalTest {
  private static final List<SweepRow> ROWS =
      List.of(
          SweepRow.of("a", Map.of("x", 1.5), List.of("doubt, \"é\"")),
          SweepRow.failed("b", new IllegalStateException("two\nlines")));

  private static final SweepIdentity SWEEP = withSeed(1);

  private Path path;

  @BeforeEach
  void writeTwoCases(@TempDir Path folder) throws IOException {
    path = folder.resolve("journal");
    try (SweepJournal journal = open(SWEEP, "1.0", false)) {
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
      try (SweepJournal journal = open(SWEEP, "1.0", false)) {
        assertThat(journal.size()).as("cut at %d", length).isEqualTo(finished);
        journal.add(3, ROWS);
      }
      try (SweepJournal journal = open(SWEEP, "1.0", false)) {
        assertThat(journal.size()).isEqualTo(finished + 1);
        assertThat(journal.rows(3)).isEqualTo(ROWS);
      }
    }
  }

  @Test
  void aChangedDigitIsNoticed() throws IOException {
    Files.writeString(path, Files.readString(path).replaceFirst(",1\\.5", ",1.6"));
    try (SweepJournal journal = open(SWEEP, "1.0", false)) {
      assertThat(journal.has(2)).isFalse();
      assertThat(journal.has(1)).isTrue();
    }
  }

  @Test
  void anotherSweepsCasesAreKeptUnlessRestarted() throws IOException {
    String before = Files.readString(path);
    assertThatThrownBy(() -> open(withSeed(2), "1.0", false)).hasMessageContaining("--restart");
    assertThat(path).hasContent(before);
    try (SweepJournal journal = open(withSeed(2), "1.0", true)) {
      assertThat(journal.size()).isZero();
    }
  }

  @Test
  void aFileOfAnotherKindIsNeverOverwritten() throws IOException {
    Files.writeString(path, "my notes");
    assertThatThrownBy(() -> open(SWEEP, "1.0", true)).hasMessageContaining("not a sweep's");
    assertThat(path).hasContent("my notes");
  }

  @Test
  void twoSweepsCannotShareOne() throws IOException {
    try (SweepJournal first = open(SWEEP, "1.0", false)) {
      assertThatThrownBy(() -> open(SWEEP, "1.0", true)).hasMessageContaining("another sweep");
      assertThat(first.size()).isEqualTo(2);
    }
  }

  @Test
  void eachCaseKeepsItsVersionThroughSeveralResumptions() throws IOException {
    try (SweepJournal journal = open(SWEEP, "1.0", false)) {
      journal.add(4, ROWS);
      assertThat(journal.warnings()).isEmpty();
    }
    try (SweepJournal journal = open(SWEEP, "2.0", false)) {
      journal.add(3, ROWS);
      assertThat(journal.warnings())
          .singleElement()
          .asString()
          .contains("cases 1-2, 4 ", "(1.0; this is 2.0)");
    }
    try (SweepJournal journal = open(SWEEP, "3.0", false)) {
      assertThat(journal.rows(1)).isEqualTo(ROWS);
      assertThat(journal.warnings())
          .satisfiesExactly(
              first -> assertThat(first).contains("cases 1-2, 4 ", "(1.0;"),
              second -> assertThat(second).contains("case 3 ", "(2.0;"));
    }
  }

  @Test
  void aLaterFormatIsNamedAndKept() throws IOException {
    String later = Files.readString(path).replace("journal 2 ", "journal 3 ");
    Files.writeString(path, later);
    assertThatThrownBy(() -> open(SWEEP, "1.0", false))
        .hasMessageContaining("format 3, from a later version");
    assertThat(path).hasContent(later);
  }

  private SweepJournal open(SweepIdentity sweep, String version, boolean restart)
      throws IOException {
    return SweepJournal.open(path, JournalAccess.DEFAULT, sweep, version, restart);
  }

  private static SweepIdentity withSeed(long seed) {
    return new SweepIdentity(
        "model", List.of("k=1,2"), false, OptionalInt.empty(), List.of("a", "b"), false, 10, seed);
  }
}
