package io.troymm.cli;

import io.troymm.analysis.fit.GoldExample;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Loads the classes of a typical quote, so that the launcher can archive them for a fast start. */
public final class WarmUp {
  private WarmUp() {}

  /** Quotes the gold example and discards the output. */
  public static void main(String[] args) throws IOException {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Path model = Files.createTempFile("troy", ".toml");
    try {
      Files.writeString(model, GoldExample.text());
      String file = model.toString();
      Main.run(
          nowhere, nowhere, "quote", file, "--position=spot=1000", "--spot=2050", "--futures=2051");
      Main.run(
          nowhere,
          nowhere,
          "quote",
          file,
          "--json",
          "--solver=two-scale",
          "--set=objective.horizon=2h");
      Main.run(nowhere, nowhere, "quote", file, "--json");
    } finally {
      Files.delete(model);
    }
  }
}
