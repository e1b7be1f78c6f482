package io.troymm.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Keeps the README and {@code docs/} true: commands run, snippets are real, links lead somewhere.
 */
class ManualTest {
  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Shell.ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(Shell.ROOT.resolve("README.md")), docs.sorted())
          .filter(file -> file.toString().endsWith(".md"))
          .map(Shell.ROOT::relativize)
          .toList();
    }
  }

  static List<Path> pagesWithCommands() throws IOException {
    return pagesWith("sh");
  }

  static List<Path> pagesWithJava() throws IOException {
    return pagesWith("java");
  }

  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void itsCommandsRunInOrder(Path page, @TempDir Path folder) throws IOException {
    Files.createSymbolicLink(Shell.unpackArchive(folder).resolve("troy"), Path.of("bin/troy"));
    Shell run = Shell.run(folder, "bash", "-euxc", String.join("\n", blocks(page, "sh")));
    assertThat(run.status()).as(run.err()).isZero();
  }

  @ParameterizedTest
  @MethodSource("pagesWithJava")
  void itsJavaIsCopiedFromProgramsThatTestsRun(Path page) throws IOException {
    List<String> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Shell.ROOT)) {
      for (Path file :
          files.filter(f -> f.toString().matches(".*(examples|src.test).*\\.java")).toList()) {
        sources.add(unindented(Files.readString(file)));
      }
    }
    for (String snippet : blocks(page, "java")) {
      String wanted = unindented(snippet);
      assertThat(sources.stream().anyMatch(source -> source.contains(wanted))).as(snippet).isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void itsLinksLeadSomewhere(Path page) throws IOException {
    assertThat(matches(page, "\\]\\((?!https?:)([^)#]+)[^)]*\\)"))
        .allSatisfy(target -> assertThat(Shell.ROOT.resolve(page).resolveSibling(target)).exists());
  }

  private static List<Path> pagesWith(String language) throws IOException {
    List<Path> found = new ArrayList<>();
    for (Path page : pages()) {
      if (!blocks(page, language).isEmpty()) {
        found.add(page);
      }
    }
    return found;
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    return matches(page, "(?ms)^```" + language + "\n(.*?)^```");
  }

  private static List<String> matches(Path page, String pattern) throws IOException {
    String text = Files.readString(Shell.ROOT.resolve(page));
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static String unindented(String code) {
    return code.lines().map(String::strip).collect(Collectors.joining("\n"));
  }
}
