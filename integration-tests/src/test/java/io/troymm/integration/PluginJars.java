package io.troymm.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Builds plugin jars with the JDK's tools alone. */
final class PluginJars {
  static final Path PROJECT = Shell.ROOT.resolve("examples/plugin");

  private PluginJars() {}

  /** Builds the example project as its pom does, against Troy's modules. */
  static Path example(Path jar) throws IOException {
    Path classes = Files.createTempDirectory(jar.getParent().getParent(), "classes");
    compile(PROJECT.resolve("src/main/java"), classes, "-p", Shell.LIB);
    return pack(jar, classes, PROJECT.resolve("src/main/resources"));
  }

  /** Builds a jar that declares the kernel provider {@code Faulty}, and holds the given source. */
  static Path kernel(Path jar, String source) throws IOException {
    return provider(jar, "io.troymm.intensity.KernelProvider", source);
  }

  /** Builds a jar that declares {@code Faulty} as a provider of any service. */
  static Path provider(Path jar, String service, String source) throws IOException {
    Path sources = Files.createTempDirectory(jar.getParent().getParent(), "sources");
    Path classes = Files.createTempDirectory(jar.getParent().getParent(), "classes");
    Files.writeString(sources.resolve("Faulty.java"), source);
    compile(sources, classes, "-cp", System.getProperty("java.class.path"));
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    Files.writeString(services.resolve(service), "other.Faulty\n");
    return pack(jar, classes);
  }

  static void compile(Path sources, Path classes, Object... options) throws IOException {
    List<Object> arguments = new ArrayList<>(Arrays.asList(options));
    arguments.addAll(List.of("-encoding", "UTF-8", "-proc:none", "-d", classes));
    try (Stream<Path> files = Files.walk(sources)) {
      files.filter(file -> file.toString().endsWith(".java")).forEach(arguments::add);
    }
    run("javac", arguments);
  }

  private static Path pack(Path jar, Path... folders) throws IOException {
    Files.createDirectories(jar.getParent());
    List<Object> arguments = new ArrayList<>(List.of("--create", "--file", jar));
    for (Path folder : folders) {
      arguments.addAll(List.of("-C", folder, "."));
    }
    run("jar", arguments);
    return jar;
  }

  private static void run(String tool, List<Object> arguments) {
    var messages = new StringWriter();
    var out = new PrintWriter(messages, true);
    int status =
        ToolProvider.findFirst(tool)
            .orElseThrow()
            .run(out, out, arguments.stream().map(Object::toString).toArray(String[]::new));
    assertThat(status).as(messages.toString()).isZero();
  }
}
