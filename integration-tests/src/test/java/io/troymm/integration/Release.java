package io.troymm.integration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What release 0.1.0 wrote. These files are never made again. */
final class Release {
  private static final Path FOLDER =
      Shell.ROOT.resolve("integration-tests/src/test/resources/release-0.1.0");

  private Release() {}

  static Path file(String name) {
    return FOLDER.resolve(name);
  }

  /** Returns the lines of a file that are neither blank nor comments. */
  static List<String> entries(String name) throws IOException {
    return Files.readAllLines(file(name)).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .toList();
  }
}
