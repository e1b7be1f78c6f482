package io.troymm.integration;

import static java.io.File.pathSeparator;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The ways in which the jars of a folder can reach the {@code troy} command. */
enum Route {
  PLUGINS_OPTION,
  MODULE_PATH,
  CLASS_PATH;

  private static final String MAIN = "io.troymm.cli.Main";

  /** Runs {@code troy} in a process of its own. */
  Shell troy(Path plugins, Object... arguments) {
    List<Object> command = new ArrayList<>(List.of(Shell.JAVA));
    command.addAll(
        switch (this) {
          case PLUGINS_OPTION -> List.of("-p", Shell.LIB, "-m", "io.troymm.cli/" + MAIN);
          case MODULE_PATH ->
              List.of("-p", Shell.LIB + pathSeparator + plugins, "-m", "io.troymm.cli/" + MAIN);
          case CLASS_PATH ->
              List.of("-cp", Shell.LIB + "/*" + pathSeparator + plugins + "/*", MAIN);
        });
    command.addAll(List.of(arguments));
    if (this == PLUGINS_OPTION) {
      command.addAll(List.of("--plugins", plugins));
    }
    return Shell.run(plugins.getParent(), command.toArray());
  }
}
