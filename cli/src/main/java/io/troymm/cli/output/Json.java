package io.troymm.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import io.troymm.api.ComputationException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object whose keys keep their order.
 *
 * <p>A value is a number, boolean, another {@code Json}, map, iterable, {@code double[]} or
 * optional; null and an empty optional are {@code null}, and anything else is its text. Numbers
 * have full precision, and one that is not finite is an error.
 */
public final class Json {
  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  private Json() {}

  /** Starts an object. */
  public static Json object() {
    return new Json();
  }

  /** Sets a key, and returns this object. */
  public Json put(String key, @Nullable Object value) {
    fields.put(key, value);
    return this;
  }

  /** Prints this object as an indented document, whole or not at all. */
  public void print(PrintWriter out) {
    text(true).lines().forEach(out::println);
  }

  /** Returns this object on one line. */
  @Override
  public String toString() {
    return text(false);
  }

  private String text(boolean indented) {
    StringWriter text = new StringWriter();
    JsonFactory factory =
        JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();
    try (JsonGenerator generator = factory.createGenerator(text)) {
      write(indented ? generator.useDefaultPrettyPrinter() : generator, "", fields);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(JsonGenerator json, String key, @Nullable Object value)
      throws IOException {
    if (value == null) {
      json.writeNull();
    } else if (value instanceof Json object) {
      write(json, key, object.fields);
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(json, entry.getKey().toString(), entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof Iterable<?> items && !(value instanceof Path)) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, key, item);
      }
      json.writeEndArray();
    } else if (value instanceof double[] numbers) {
      write(json, key, Arrays.stream(numbers).boxed().toList());
    } else if (value instanceof Optional<?> optional) {
      write(json, key, optional.orElse(null));
    } else if (value instanceof OptionalDouble optional) {
      write(json, key, optional.isPresent() ? optional.getAsDouble() : null);
    } else if (value instanceof Integer || value instanceof Long) {
      json.writeNumber(((Number) value).longValue());
    } else if (value instanceof Number number) {
      if (!Double.isFinite(number.doubleValue())) {
        throw new ComputationException("the result \"" + key + "\" is " + number);
      }
      json.writeNumber(number.doubleValue() + 0.0);
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else {
      json.writeString(value.toString());
    }
  }
}
