package io.troymm.config;

import io.troymm.api.InvalidInputException;
import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Plugin;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.HashSet;
import java.util.Set;

/** A plugin whose declaration has been checked, with the jar that it came from. */
record Installed(Service<?> service, String id, Plugin<?> plugin, String origin) {
  static Installed of(Service<?> service, Plugin<?> plugin, String origin) {
    try {
      String id = plugin.id();
      if (id.isBlank() || plugin.description().isBlank()) {
        throw new IllegalStateException("its id or description is blank");
      }
      Set<String> names = new HashSet<>();
      for (Parameter parameter : plugin.parameters()) {
        if (!names.add(parameter.name())) {
          throw new IllegalStateException("it declares the parameter " + parameter + " twice");
        }
      }
      return new Installed(service, id, plugin, origin);
    } catch (RuntimeException | LinkageError e) {
      throw broken(origin, plugin.getClass().getName(), e);
    }
  }

  static InvalidInputException broken(String origin, String className, Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return new InvalidInputException(
        origin + ": the plugin " + className + " is broken: " + cause, failure);
  }

  /** Returns the jar or folder of a class. */
  static String originOf(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (source == null || source.getLocation() == null) {
      return type.getName();
    }
    String path = source.getLocation().getPath().replace("+", "%2B");
    return URLDecoder.decode(path, StandardCharsets.UTF_8);
  }

  boolean sharesIdWith(Installed other) {
    return service.type() == other.service.type() && id.equals(other.id);
  }

  String describe() {
    return plugin.getClass().getName() + " in " + origin;
  }
}
