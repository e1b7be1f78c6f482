package io.troymm.cli.command;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;

/**
 * The folder {@code lib/formats}, with the plugins for workbooks and Parquet. They are kept off the
 * module path, because Parquet's jars share packages and because a quote should not open any of
 * them.
 */
final class BundledFormats {
  private BundledFormats() {}

  /** Returns the folder, if it lies beside the command's jar. */
  static Optional<Path> folder() {
    CodeSource source = BundledFormats.class.getProtectionDomain().getCodeSource();
    if (source == null || !source.getLocation().getProtocol().equals("file")) {
      return Optional.empty();
    }
    try {
      return Optional.of(Path.of(source.getLocation().toURI()).resolveSibling("formats"))
          .filter(Files::isDirectory);
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }
}
