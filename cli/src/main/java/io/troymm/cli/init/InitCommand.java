package io.troymm.cli.init;

import io.troymm.analysis.fit.GoldExample;
import io.troymm.analysis.fit.SolverChoice;
import io.troymm.api.InvalidInputException;
import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Plugin;
import io.troymm.cli.command.TroyCommand;
import io.troymm.cli.output.Json;
import io.troymm.cli.output.OutputFile;
import io.troymm.config.ModelFile;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.DynamicsProvider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code troy init}. */
@Command(name = "init", description = "Write a commented model file to start from.")
public final class InitCommand extends TroyCommand {
  private static final Map<String, String> COMMENTS =
      Map.of(
          "",
              "A Troy model. Prices are in bp of the reference price, and time is in days.\n"
                  + "Values that you did not set are illustrative: replace them with your own.",
          "reference_price", "The price of one unit.",
          "objective.risk_aversion", "Risk aversion, in 1/(bp*unit).",
          "objective.horizon", "Written like 90s, 30m, 1h or 600d.",
          "flow",
              """
              One table for each tier of clients; arrivals_per_day is for each size, on each side.
              markout is the bp by which the price moves against the dealer after a trade. It and the
              numbers of the kernel can each be a list, with one entry for each size.\
              """,
          "hedge", "One table for each instrument that is traded in the market.");

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The file to create. Without it, the model goes to standard output.")
  private @Nullable Path file;

  @Option(
      names = "--dynamics",
      paramLabel = "NAME",
      description = "Start from this dynamics plugin and its typical values.")
  private @Nullable String dynamicsId;

  @Option(names = "--force", description = "Replace the file if it exists.")
  private boolean force;

  @Override
  protected int run() throws IOException {
    String text =
        dynamicsId == null && assignments().isEmpty() ? GoldExample.starterText() : changed();
    if (file != null) {
      if (Files.isRegularFile(file) && !force) {
        throw new InvalidInputException(file + ": already exists; --force replaces it");
      }
      OutputFile.of(file).write(text);
    }
    if (isJson()) {
      Json.object().put("file", file).put("text", text).put("warnings", warnings()).print(out());
    } else if (file == null) {
      text.lines().forEach(out()::println);
    } else {
      out().println("Wrote " + file + ". Try: troy quote " + file);
    }
    return 0;
  }

  private String changed() {
    ModelFile model = GoldExample.modelFile();
    if (dynamicsId != null) {
      model = withDynamics(model, plugins().dynamics(dynamicsId));
    }
    model = SolverChoice.applyTo(withAssignments(model), plugins());
    load(model);
    for (Map.Entry<String, String> comment : COMMENTS.entrySet()) {
      model = commented(model, comment.getKey(), comment.getValue());
    }
    if (model.get("dynamics.type").orElse(null) instanceof String id) {
      model = explained(model, "dynamics", plugins().dynamics(id));
    }
    for (String name : model.table("flow").keySet()) {
      String key = ModelFile.key("flow", name);
      model =
          explained(
              model, key, plugins().kernel(model.get(key + ".type").orElseThrow().toString()));
    }
    for (String name : model.table("hedge").keySet()) {
      String key = ModelFile.key("hedge", name);
      model =
          explained(model, key, plugins().cost(model.get(key + ".type").orElseThrow().toString()));
    }
    return model.toText();
  }

  /** Keeps gold's values where the plugin shares a key, and drops hedges that it cannot have. */
  private static ModelFile withDynamics(ModelFile gold, DynamicsProvider provider) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Parameter parameter : provider.parameters()) {
      values.put(
          parameter.name(),
          gold.get(ModelFile.key("dynamics", parameter.name()))
              .or(parameter::defaultValue)
              .orElse(parameter.typical().orElse(1)));
    }
    Dynamics dynamics = provider.create(values);
    Map<String, Object> section = new LinkedHashMap<>(Map.of("type", provider.id()));
    section.putAll(values);
    ModelFile model =
        gold.with("dynamics", section)
            .with("flow.default.instrument", dynamics.instruments().get(0))
            .without("objective.terminal_penalty")
            .without("instrument");
    for (String hedged : gold.table("hedge").keySet()) {
      if (!dynamics.instruments().contains(hedged)) {
        model = model.without(ModelFile.key("hedge", hedged));
      }
    }
    return model;
  }

  private static ModelFile explained(ModelFile file, String table, Plugin<?> plugin) {
    ModelFile model = commented(file, table + ".type", plugin.description());
    for (Parameter parameter : plugin.parameters()) {
      String unit = parameter.unit().isEmpty() ? "" : ", in " + parameter.unit();
      model =
          commented(model, table + "." + ModelFile.key(parameter.name()), parameter.help() + unit);
    }
    return model;
  }

  private static ModelFile commented(ModelFile model, String key, String comment) {
    return model.get(key).isPresent() ? model.withComment(key, comment) : model;
  }
}
