package io.troymm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** One run of {@code troy} inside the test's own process. */
public record Run(int status, String out, String err) {
  /** The project's top folder. */
  public static final Path ROOT = Path.of(System.getProperty("troy.root"));

  /** The gold example. */
  public static final Path GOLD = ROOT.resolve("examples/gold.toml");

  /** Runs a command; each argument is passed as its text. */
  public static Run troy(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] texts = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), texts);
    return new Run(status, out.toString(), err.toString());
  }

  /** Asserts that the run succeeded, and returns its standard output. */
  public String text() {
    assertThat(status).as(err).isZero();
    return out;
  }

  /** Asserts that the run succeeded and printed one JSON document, and returns that. */
  public JsonNode json() {
    try {
      return new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .readTree(text());
    } catch (JsonProcessingException e) {
      throw new AssertionError("not one JSON document: " + out, e);
    }
  }

  /** Asserts that the input was refused with no output and no stack trace; returns the message. */
  public String refusal() {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).doesNotContain("\tat ");
    return err;
  }
}
