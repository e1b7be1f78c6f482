package io.troymm.api.plugin;

import java.util.List;
import java.util.Map;

/**
 * A named factory that declares its parameters. File validation, the listing of plugins and the
 * bounds of a calibration all come from that declaration.
 *
 * <p>A plugin and what it creates are immutable and thread-safe.
 *
 * @param <T> what the plugin creates
 */
public interface Plugin<T> {
  /** Returns the name that a model file gives as {@code type}, such as {@code nested-ou}. */
  String id();

  /** Returns one line that says what the plugin models, with its formula if it has one. */
  String description();

  /** Returns the parameters, in the order in which to show them. */
  List<Parameter> parameters();

  /**
   * Creates from values that have each passed their declared check.
   *
   * @throws io.troymm.api.InvalidInputException if the values do not go together
   */
  T create(Parameters values);

  /** Checks values, given by parameter name, and creates from them. */
  default T create(Map<String, ?> values) {
    return create(Parameters.of(parameters(), values));
  }
}
