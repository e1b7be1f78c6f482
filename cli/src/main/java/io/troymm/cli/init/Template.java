package io.troymm.cli.init;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.troymm.config.ModelFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The commented gold example, which the build copies from {@code examples/gold.toml}. */
public final class Template {
  private Template() {}

  /** Returns the text, with its comments. */
  public static String text() {
    try (InputStream bytes = Template.class.getResourceAsStream("gold.toml")) {
      return new String(Objects.requireNonNull(bytes, "gold.toml").readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the model file. */
  public static ModelFile gold() {
    return ModelFile.parse(text(), "the gold example");
  }
}
