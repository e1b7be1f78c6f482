package io.troymm.analysis.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Reads the text files that are packed with this module. */
public final class Resources {
  private Resources() {}

  /** Returns the UTF-8 text of a file in the package of one of this module's classes. */
  public static String text(Class<?> neighbour, String name) {
    try (InputStream bytes = neighbour.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(bytes, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
