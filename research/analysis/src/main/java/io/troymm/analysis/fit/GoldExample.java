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

  /** Returns the model file. */
  public static ModelFile modelFile() {
    return ModelFile.parse(text(), "the gold example");
  }
}
