package io.troymm.cli.plugins;

import io.troymm.analysis.format.NumberText;
import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Plugin;
import io.troymm.cli.command.TroyCommand;
import io.troymm.cli.output.Json;
import io.troymm.cli.output.Table;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;

/** {@code troy plugins}. */
@Command(name = "plugins", description = "List every plugin with its parameters and units.")
public final class PluginsCommand extends TroyCommand {
  private record Kind(String name, String usage, List<? extends Plugin<?>> plugins) {}

  @Override
  protected int run() {
    if (!assignments().isEmpty()) {
      warn("--set changes nothing here, because this command reads no model");
    }
    List<Kind> kinds =
        List.of(
            new Kind("dynamics", "[dynamics] type", plugins().dynamics()),
            new Kind("kernel", "[flow.NAME] type", plugins().kernels()),
            new Kind("cost", "[hedge.NAME] type", plugins().costs()),
            new Kind("solver", "solver", plugins().solvers()),
            new Kind("format", "file format", formats()));
    List<Json> listed = new ArrayList<>();
    for (Kind kind : kinds) {
      for (Plugin<?> plugin : kind.plugins()) {
        if (isJson()) {
          listed.add(json(kind, plugin));
        } else {
          print(kind, plugin);
        }
      }
    }
    if (isJson()) {
      Json.object().put("plugins", listed).print(out());
    }
    return 0;
  }

  private void print(Kind kind, Plugin<?> plugin) {
    out().println(kind.usage() + " = \"" + plugin.id() + "\"  (" + jar(plugin) + ")");
    out().println("  " + plugin.description());
    Table table = new Table(5, "key", "unit", "allowed", "default", "meaning");
    for (Parameter parameter : plugin.parameters()) {
      Object fallback = parameter.defaultValue().orElse("required");
      table.row(
          parameter.name(),
          parameter.unit(),
          parameter.kind() == Parameter.Kind.NUMBER
              ? parameter.range().toString()
              : parameter.allowed(),
          fallback instanceof Double number ? NumberText.plain(number) : fallback.toString(),
          parameter.help());
    }
    if (!plugin.parameters().isEmpty()) {
      table.print(out());
    }
    out().println();
  }

  private Json json(Kind kind, Plugin<?> plugin) {
    List<Json> parameters = new ArrayList<>();
    for (Parameter parameter : plugin.parameters()) {
      parameters.add(
          Json.object()
              .put("name", parameter.name())
              .put("kind", parameter.kind().name().toLowerCase(Locale.ROOT))
              .put("unit", parameter.unit())
              .put("allowed", parameter.allowed())
              .put("default", parameter.defaultValue())
              .put("help", parameter.help()));
    }
    return Json.object()
        .put("kind", kind.name())
        .put("id", plugin.id())
        .put("description", plugin.description())
        .put("jar", jar(plugin))
        .put("parameters", parameters);
  }

  private String jar(Plugin<?> plugin) {
    return new File(plugins().origin(plugin)).getName();
  }
}
