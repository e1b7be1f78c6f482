package io.troymm.analysis.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * All that the rows of a sweep depend on, but for the version of Troy.
 *
 * @param model the text of the model file
 * @param varied each dimension, as it was typed
 * @param sample the number of cases drawn; empty for a grid
 * @param takesInstalled whether the solvers are those that are installed, because none was named
 */
public record SweepIdentity(
    String model,
    List<String> varied,
    boolean validates,
    OptionalInt sample,
    List<String> solverIds,
    boolean takesInstalled,
    long paths,
    long seed) {

  /** Returns the digest by which a journal knows its sweep. */
  UUID digest() {
    return digest(null, takesInstalled);
  }

  /** Returns the same sweep with other solvers. */
  SweepIdentity withSolvers(List<String> ids) {
    return new SweepIdentity(model, varied, validates, sample, ids, takesInstalled, paths, seed);
  }

  /**
   * Returns the digest that release 0.1.0 made, which does not tell named solvers from installed
   * ones.
   *
   * @param module the module that ran the sweep; null on the class path
   */
  UUID digestOfFormat1(@Nullable String module) {
    return digest(module, false);
  }

  /**
   * Stored journals rest on these exact bytes: a new option may add a key only where it is used.
   */
  private UUID digest(@Nullable String module, boolean marksInstalled) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      json.writeStringField("troy", module);
      json.writeStringField("model", model);
      writeTexts(json, "vary", varied);
      json.writeStringField("run", validates ? "VALIDATE" : "SIMULATE");
      if (sample.isPresent()) {
        json.writeNumberField("sample", sample.getAsInt());
      } else {
        json.writeNullField("sample");
      }
      writeTexts(json, "solvers", solverIds);
      json.writeNumberField("paths", paths);
      json.writeNumberField("seed", seed);
      if (marksInstalled) {
        json.writeBooleanField("installed_solvers", true);
      }
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return UUID.nameUUIDFromBytes(text.toString().getBytes(UTF_8));
  }

  private static void writeTexts(JsonGenerator json, String key, List<String> texts)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (String text : texts) {
      json.writeString(text);
    }
    json.writeEndArray();
  }
}
