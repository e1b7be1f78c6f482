package io.troymm.integration;

import static org.assertj.core.api.Assertions.assertThat;

import io.troymm.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** A process that has ended. */
record Shell(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("troy.root"));
  static final Path LIB = ROOT.resolve("cli/target/lib");
  static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  /** Runs a command in a folder, with the test's own Java and a cache inside the build. */
  static Shell run(Path folder, Object... command) {
    try {
      Path out = Files.createTempFile("troy", ".out");
      Path err = Files.createTempFile("troy", ".err");
      ProcessBuilder builder =
          new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
              .directory(folder.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile());
      builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
      builder
          .environment()
          .put("XDG_CACHE_HOME", ROOT.resolve("integration-tests/target/cache").toString());
      Process process = builder.start();
      try {
        process.getOutputStream().close();
        assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("%s ends", builder.command()).isTrue();
        return new Shell(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }

  /** Runs {@code troy} in this process. */
  static Shell troy(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Shell(status, out.toString(), err.toString());
  }

  /** Unpacks the archive into a folder, and returns the folder that holds bin/ and lib/. */
  static Path unpackArchive(Path folder) {
    run(
            folder,
            "sh",
            "-c",
            "tar -xzf \"$0\"/troy-*.tar.gz --strip-components=1",
            ROOT.resolve("distribution/target"))
        .text();
    return folder;
  }

  /** Asserts that the process succeeded, and returns its standard output. */
  String text() {
    assertThat(status).as(err + out).isZero();
    return out;
  }
}
