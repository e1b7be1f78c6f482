package io.troymm.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The diagram in {@code docs/architecture.md} says what the module descriptors say. */
class ModuleDiagramTest {
  private record Arrow(String from, String to) {}

  @Test
  void itsArrowsAreTheRequirementsThatFollowFromNoOthers() throws IOException {
    Set<Arrow> required = requirements();
    List<Arrow> direct =
        required.stream()
            .filter(
                arrow ->
                    next(required, arrow.from())
                        .noneMatch(between -> leads(required, between, arrow.to())))
            .toList();
    assertThat(drawn()).containsExactlyInAnyOrderElementsOf(direct);
  }

  private static boolean leads(Set<Arrow> arrows, String from, String to) {
    return next(arrows, from).anyMatch(step -> step.equals(to) || leads(arrows, step, to));
  }

  private static Stream<String> next(Set<Arrow> arrows, String from) {
    return arrows.stream().filter(arrow -> arrow.from().equals(from)).map(Arrow::to);
  }

  private static Set<Arrow> requirements() {
    Map<String, String> artifacts = new HashMap<>();
    Set<ModuleDescriptor> modules = new HashSet<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path jar = Path.of(entry);
      String name = jar.getFileName().toString();
      if (name.matches("troy-.*\\.jar") && !name.contains("fixtures")) {
        ModuleDescriptor module = ModuleFinder.of(jar).findAll().iterator().next().descriptor();
        artifacts.put(module.name(), name.replaceAll("^troy-|\\.jar$", ""));
        modules.add(module);
      }
    }
    Set<Arrow> arrows = new HashSet<>();
    for (ModuleDescriptor module : modules) {
      module.requires().stream()
          .map(ModuleDescriptor.Requires::name)
          .filter(artifacts::containsKey)
          .forEach(to -> arrows.add(new Arrow(artifacts.get(module.name()), artifacts.get(to))));
    }
    return arrows;
  }

  private static Set<Arrow> drawn() throws IOException {
    Set<Arrow> arrows = new HashSet<>();
    for (String line : Files.readAllLines(Shell.ROOT.resolve("docs/architecture.md"))) {
      List<String[]> stages =
          Arrays.stream(line.strip().split(" --> ")).map(stage -> stage.split(" & ")).toList();
      for (int stage = 1; stage < stages.size(); stage++) {
        for (String from : stages.get(stage - 1)) {
          for (String to : stages.get(stage)) {
            arrows.add(new Arrow(from, to));
          }
        }
      }
    }
    return arrows;
  }
}
