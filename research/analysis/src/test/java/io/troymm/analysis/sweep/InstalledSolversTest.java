package io.troymm.analysis.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The journal of a validation that names no solvers, when the installed ones have changed. */
class InstalledSolversTest {
  private static final List<String> RELEASED =
      List.of("riccati", "riccati-consistent", "two-scale");
  private static final List<String> LATER =
      List.of("new", "riccati", "riccati-consistent", "two-scale");

  private Path path;

  @BeforeEach
  void nameTheFile(@TempDir Path folder) {
    path = folder.resolve("journal");
  }

  @Test
  void oneOfTheFirstReleaseGoesOnWithItsOwnSolvers() throws IOException {
    writeAsTheFirstRelease(RELEASED);
    try (SweepJournal journal = open(LATER, true)) {
      assertThat(journal.size()).isEqualTo(1);
      assertThat(journal.solverIds()).isEqualTo(RELEASED);
      assertThat(journal.warnings())
          .satisfiesExactly(
              first -> assertThat(first).contains("(0.1.0;"),
              second -> assertThat(second).startsWith("new is left out"));
    }
  }

  @Test
  void oneWhoseSolversWereNamedIsAnotherSweep() throws IOException {
    writeAsTheFirstRelease(List.of("riccati"));
    assertThatThrownBy(() -> open(LATER, true)).hasMessageContaining("another model or options");
    Files.delete(path);
    finishOneCase(RELEASED, false);
    assertThatThrownBy(() -> open(LATER, true)).hasMessageContaining("another model or options");
  }

  @Test
  void oneWhoseSolverIsGoneNamesItAndIsKept() throws IOException {
    finishOneCase(LATER, true);
    String before = Files.readString(path);
    assertThatThrownBy(() -> open(RELEASED, true))
        .hasMessageContaining("new, which is not installed");
    assertThat(path).hasContent(before);
  }

  @Test
  void oneWithNoFinishedCaseTakesTheSolversOfToday() throws IOException {
    open(RELEASED, true).close();
    finishOneCase(LATER, true);
    try (SweepJournal journal = open(LATER, true)) {
      assertThat(journal.size()).isEqualTo(1);
    }
  }

  @Test
  void oneOfALaterFormatIsKeptThoughNoCaseInItCanBeRead() throws IOException {
    String later = "troy sweep journal 3 digest\na case in that format\n";
    Files.writeString(path, later + later);
    assertThatThrownBy(() -> open(LATER, true)).hasMessageContaining("from a later version");
    assertThat(path).hasContent(later + later);
  }

  private void finishOneCase(List<String> solvers, boolean takesInstalled) throws IOException {
    try (SweepJournal journal = open(solvers, takesInstalled)) {
      journal.add(1, solvers.stream().map(id -> SweepRow.of(id, Map.of(), List.of())).toList());
    }
  }

  private void writeAsTheFirstRelease(List<String> solvers) throws IOException {
    String identity =
        ("{'troy':'io.troymm.cli@0.1.0','model':'model','vary':['k=1,2'],'run':'VALIDATE',"
                + ("'sample':null,'solvers':['" + String.join("','", solvers) + "'],")
                + "'paths':10,'seed':1}")
            .replace('\'', '"');
    String body =
        solvers.stream()
            .map(id -> id + ",,,1,loss,2.5")
            .collect(Collectors.joining(",", " 1 ", ""));
    CRC32 checksum = new CRC32();
    checksum.update(body.getBytes(UTF_8));
    Files.write(
        path,
        List.of(
            "troy sweep journal 1 " + UUID.nameUUIDFromBytes(identity.getBytes(UTF_8)),
            "%08x%s".formatted(checksum.getValue(), body)));
  }

  private SweepJournal open(List<String> solvers, boolean takesInstalled) throws IOException {
    SweepIdentity sweep =
        new SweepIdentity(
            "model", List.of("k=1,2"), true, OptionalInt.empty(), solvers, takesInstalled, 10, 1);
    return SweepJournal.open(path, JournalAccess.DEFAULT, sweep, "9.0", false);
  }
}
