package io.troymm.analysis.fit;

import io.troymm.analysis.format.Resources;
import io.troymm.config.ModelFile;

/** The commented gold example, which the build copies from {@code examples/gold.toml}. */
public final class GoldExample {
  private GoldExample() {}

  /** Returns the text, with its comments. */
  public static String text() {
    return Resources.text(GoldExample.class, "gold.toml");
  }

  /**
   * Returns the text as a file to start from, in which the line that names a solver is in force.
   */
  public static String starterText() {
    return text().replaceFirst("(?m)^# (solver = \\S+)", "$1  ");
  }

  /** Returns the model file. */
  public static ModelFile modelFile() {
    return ModelFile.parse(text(), "the gold example");
  }
}
