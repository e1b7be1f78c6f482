package io.troymm.api.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class AtomicFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rw-rw-r--", "rwxr-x---", "r--------"})
  void aReplacedFileKeepsItsPermissions(String permissions) throws IOException {
    Path file = Files.writeString(folder.resolve("model.toml"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
    AtomicFile.write(file, out -> out.write("θ"));
    assertThat(Files.readString(file)).isEqualTo("θ");
    assertThat(permissions(file)).isEqualTo(permissions);
    AtomicFile.writePrivate(file, out -> out.write("newer"));
    assertThat(permissions(file)).isEqualTo(permissions);
  }

  @Test
  void theDraftOfAReplacedFileIsClosedToOthers() throws IOException {
    Path file = Files.writeString(folder.resolve("model.toml"), "old");
    AtomicFile.write(
        file,
        out -> {
          try (Stream<Path> files = Files.list(folder)) {
            Path draft = files.filter(path -> !path.equals(file)).findFirst().orElseThrow();
            out.write(permissions(draft));
          }
        });
    assertThat(file).hasContent("rw-------");
  }

  @Test
  void aNewFileIsLikeAnyOtherUnlessItIsPrivate() throws IOException {
    AtomicFile.write(folder.resolve("page"), out -> out.write("text"));
    AtomicFile.writePrivate(folder.resolve("state"), out -> out.write("text"));
    assertThat(permissions(folder.resolve("page")))
        .isEqualTo(permissions(Files.createFile(folder.resolve("other"))));
    assertThat(permissions(folder.resolve("state"))).isEqualTo("rw-------");
  }

  @Test
  void aLinkStaysALink() throws IOException {
    Path file = Files.writeString(folder.resolve("state"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("current"), file);
    AtomicFile.write(link, out -> out.write("new"));
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
  }

  @Test
  void aFailureLeavesTheOldTextAndNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("state"), "old");
    AtomicFile.Content failing =
        out -> {
          out.write("half");
          out.flush();
          throw new IOException("disk full");
        };
    assertThatThrownBy(() -> AtomicFile.write(file, failing)).hasMessage("disk full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("state");
  }

  private static String permissions(Path file) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
  }

  @Test
  void aLinkToAFileThatIsNotThereYetStaysALink(@TempDir Path place) throws IOException {
    Path link = Files.createSymbolicLink(place.resolve("link"), Path.of("real"));
    AtomicFile.write(link, writer -> writer.write("new"));
    assertThat(link).isSymbolicLink();
    assertThat(place.resolve("real")).hasContent("new");
  }

  @Test
  void aPathThatCannotBeAFileIsNamedWithTheCause(@TempDir Path place) throws IOException {
    Path loop = Files.createSymbolicLink(place.resolve("loop"), Path.of("loop"));
    Map.of(
            place,
            "is a folder",
            place.resolve("no/file"),
            "its folder does not exist",
            loop,
            "is a link")
        .forEach(
            (path, cause) ->
                assertThatThrownBy(() -> AtomicFile.write(path, writer -> writer.write("new")))
                    .hasMessageStartingWith(path + ": " + cause));
  }
}
