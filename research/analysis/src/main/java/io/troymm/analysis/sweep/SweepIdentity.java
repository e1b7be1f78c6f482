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
 */
public record SweepIdentity(
    String model,
    List<String> varied,
    boolean validates,
    OptionalInt sample,
    List<String> solverIds,
    long paths,
    long seed) {

  /** Returns the digest by which a journal knows its sweep. */
  UUID digest() {
    return digest(null);
  }

  /**
   * Returns the digest with the name of a module in it, as release 0.1.0 made it on the module
   * path. Stored journals rest on these exact bytes: a new option may add a key only where it is
   * used.
   */
  UUID digest(@Nullable String module) {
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
