package io.troymm.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A script written for the release keeps its options, JSON keys and CSV columns. */
class ReleasedCommandsTest {
  @TempDir Path folder;

  @Test
  void everyOptionIsKnownAndTakesAValueOnlyIfItDid() throws IOException {
    for (String entry : Release.entries("flags.txt")) {
      String command = entry.substring(0, entry.indexOf(' '));
      String option = entry.substring(command.length() + 1).replace("=", "");
      if (entry.endsWith("=")) {
        assertThat(Shell.troy(command, option).err())
            .as(entry)
            .contains("Missing required parameter for option '" + option + "'");
      } else if (option.equals("-h") || option.equals("--help")) {
        assertThat(Shell.troy(command, option).text()).contains("Usage: troy " + command);
      } else {
        assertThat(Shell.troy(command, option + "=maybe").err())
            .as(entry)
            .contains("'" + option + "'", "is not a boolean");
      }
    }
  }

  @Test
  void everyKeyKeepsItsTypeAndEveryColumnItsPlace() throws IOException {
    for (String model : List.of("init.toml", "calibrated.toml")) {
      Files.copy(Release.file(model), folder.resolve(model));
    }
    Files.copy(Shell.ROOT.resolve("examples/client-flow.csv"), folder.resolve("client-flow.csv"));
    String command = "";
    Set<String> keys = Set.of();
    for (String entry : Release.entries("outputs.txt")) {
      if (entry.startsWith("$ ")) {
        command = entry.substring(2);
        keys = keysPrintedBy(command);
      } else if (entry.startsWith("> ")) {
        String[] parts = entry.split(" ", 3);
        assertThat(Files.readAllLines(folder.resolve(parts[1])).get(0) + ",")
            .as(command)
            .startsWith(parts[2] + ",");
      } else {
        assertThat(keys).as(command).contains(entry);
      }
    }
  }

  /** No built-in solver is sure to go on refusing or failing, so a plugin does. */
  @Test
  void aSolverThatRefusesOrFailsIsListedWithItsReason() throws IOException {
    Path plugins = Files.createDirectory(folder.resolve("plugins"));
    PluginJars.provider(
        plugins.resolve("faulty.jar"),
        "io.troymm.solver.SolverProvider",
        """
        package other;

        import io.troymm.api.*;
        import io.troymm.api.plugin.*;
        import io.troymm.solver.*;
        import java.util.*;

        public class Faulty implements SolverProvider, Solver {
          public String id() { return "faulty"; }
          public String description() { return "Solves nothing."; }
          public List<Parameter> parameters() { return List.of(); }
          public Solver create(Parameters values) { return this; }
          public Policy solve(Model model) { throw new ComputationException("failed"); }
          public Optional<String> refusal(Model model) {
            return Optional.of("refused").filter(reason -> model.name().equals(reason));
          }
        }
        """);
    for (String outcome : List.of("refused", "failed")) {
      Shell run =
          Shell.troy(
              "validate",
              Release.file("init.toml"),
              "--json",
              "--grid=coarse",
              "--plugins=" + plugins,
              "--set=objective.horizon=10s",
              "--set=name=" + outcome);
      JsonNode entry = new ObjectMapper().readTree(run.out()).get(outcome).get(0);
      assertThat(entry.get("solver").asText()).isEqualTo("faulty");
      assertThat(entry.get("reason").asText()).isEqualTo(outcome);
    }
  }

  private Set<String> keysPrintedBy(String command) throws IOException {
    Object[] arguments =
        Arrays.stream((command + " --json").split(" "))
            .map(word -> word.startsWith("./") ? folder.resolve(word) : word)
            .toArray();
    Set<String> keys = new HashSet<>();
    collect("", new ObjectMapper().readTree(Shell.troy(arguments).text()), keys);
    return keys;
  }

  /** Adds each path both bare, which is how a null was recorded, and with its type. */
  private static void collect(String path, JsonNode node, Set<String> keys) {
    keys.add(path);
    keys.add(path + " " + node.getNodeType().name().toLowerCase(Locale.ROOT));
    if (node.isArray()) {
      node.forEach(item -> collect(path + "[]", item, keys));
    }
    node.properties()
        .forEach(field -> collect(path + "." + field.getKey(), field.getValue(), keys));
  }
}
