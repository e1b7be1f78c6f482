package io.troymm.cli.output;

import io.troymm.api.InvalidInputException;
import io.troymm.api.internal.AtomicFile;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file that is written whole or not at all. Make it before the work, so that a bad path fails
 * early.
 */
public final class OutputFile {
  private final Path target;

  private OutputFile(Path target) {
    this.target = target;
  }

  /** Checks that a file can be written, and that it is none of the command's inputs. */
  public static OutputFile of(Path path, Path... inputs) throws IOException {
    Path target;
    try {
      target = AtomicFile.target(path);
    } catch (FileSystemException e) {
      throw new InvalidInputException(String.valueOf(e.getMessage()), e);
    }
    for (Path input : inputs) {
      if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
        throw new InvalidInputException(
            path + ": is an input of this command; choose another name");
      }
    }
    return new OutputFile(target);
  }

  /** Writes text as UTF-8. */
  public void write(String text) throws IOException {
    write(writer -> writer.write(text));
  }

  /** Refuses two options that name one file to write. */
  public static void requireDistinct(String option, Path path, String otherOption, Path other) {
    if (path.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize())) {
      throw new InvalidInputException(
          option + " and " + otherOption + " name the same file, " + other);
    }
  }

  /** Writes UTF-8. */
  public void write(AtomicFile.Content content) throws IOException {
    AtomicFile.write(target, content);
  }
}
