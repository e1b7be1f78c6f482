package io.troymm.config;

import io.troymm.api.Checks;
import io.troymm.api.Days;
import io.troymm.api.Fault;
import io.troymm.api.InvalidInputException;
import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Parameters;
import io.troymm.api.plugin.Plugin;
import io.troymm.api.plugin.Range;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One table of a model file while it is being read. A value that is absent or wrong comes back as
 * null, and the fault is noted so that reading can go on. Keys that nobody asks for are unknown.
 */
final class Section {
  static final String DURATION =
      "a duration above 0 in quotes, like \"90s\", \"30m\", \"1h\" or \"600d\"";

  private final String name;
  private final String path;
  private final Entry table;
  private final Faults faults;
  private final Set<String> asked = new LinkedHashSet<>();

  Section(String name, String path, Entry table, Faults faults) {
    this.name = name;
    this.path = path;
    this.table = table;
    this.faults = faults;
  }

  /** Returns the last part of this table's key. */
  String name() {
    return name;
  }

  Set<String> keys() {
    return table.children().keySet();
  }

  boolean has(String key) {
    asked.add(key);
    return keys().contains(key);
  }

  /** Returns the value of a key as it was written, with a table as a map. */
  @Nullable Object raw(String key) {
    asked.add(key);
    Entry entry = table.children().get(key);
    return entry == null ? null : entry.plain();
  }

  /** Returns whether a key is there, and notes a fault if it is not. */
  boolean require(String key, String allowed) {
    if (!has(key)) {
      fault(key, "is missing; it must be " + allowed);
    }
    return has(key);
  }

  @Nullable String text(String key) {
    Object value = raw(key);
    if (value == null || (value instanceof String text && !text.isBlank())) {
      return (String) value;
    }
    fault(key, "is " + (value instanceof String ? "blank" : value) + "; it must be text in quotes");
    return null;
  }

  @Nullable Double number(String key, String unit, Range range) {
    return (Double) accepted(Parameter.number(key, unit, range, ""));
  }

  @Nullable Boolean flag(String key) {
    return (Boolean) accepted(Parameter.flag(key, ""));
  }

  /** Returns a duration in days. */
  @Nullable Double duration(String key) {
    Object written = raw(key);
    try {
      return written == null ? null : Checks.positive(key, Days.parse(written.toString()));
    } catch (InvalidInputException e) {
      fault(key, "is " + written + "; it must be " + DURATION);
      return null;
    }
  }

  @Nullable Double requiredNumber(String key, String unit, Range range) {
    Parameter parameter = Parameter.number(key, unit, range, "");
    return require(key, parameter.allowed()) ? (Double) accepted(parameter) : null;
  }

  @Nullable List<Double> requiredNumbers(String key, String unit, Range range) {
    Parameter parameter = Parameter.numbers(key, unit, range, "");
    if (!require(key, parameter.allowed()) || !(accepted(parameter) instanceof List<?> list)) {
      return null;
    }
    List<Double> numbers = new ArrayList<>();
    for (Object number : list) {
      numbers.add((Double) number);
    }
    return numbers;
  }

  @Nullable String choice(String key, List<String> choices) {
    return (String) accepted(Parameter.choice(key, choices, ""));
  }

  private @Nullable Object accepted(Parameter parameter) {
    Object value = raw(parameter.name());
    try {
      return value == null ? null : parameter.accept(value);
    } catch (InvalidInputException e) {
      note(e);
      return null;
    }
  }

  /** Returns a table inside this one, which is empty if it is absent. */
  Section table(String key) {
    asked.add(key);
    Entry entry = table.children().get(key);
    if (entry != null && !entry.isTable()) {
      fault(key, "is " + entry.value() + "; it must be a table of keys");
    }
    if (entry == null || !entry.isTable()) {
      entry = Entry.of(table.source(), table.line(), Map.of());
    }
    return new Section(key, TomlText.join(path, key), entry, faults);
  }

  /** Returns the tables inside one, such as every {@code [flow.NAME]} for {@code flow}. */
  List<Section> tables(String key) {
    Section parent = table(key);
    List<Section> tables = new ArrayList<>();
    for (Map.Entry<String, Entry> child : parent.table.children().entrySet()) {
      if (child.getValue().isTable()) {
        tables.add(parent.table(child.getKey()));
      } else {
        parent.fault(child.getKey(), "must be inside a named table, [" + parent.path + ".NAME]");
      }
    }
    return tables;
  }

  /** Returns this table with some of another's keys filled in where it has none. */
  Section inheriting(Section other, Set<String> keys) {
    Entry merged = table;
    for (String key : keys) {
      if (!keys().contains(key)) {
        merged = merged.with(List.of(key), other.table.children().get(key));
      }
    }
    return new Section(name, path, merged, faults);
  }

  /** Creates what the plugin named by {@code type} makes of the rest of the keys, and finishes. */
  <T> @Nullable T plugin(Plugins plugins, Service<? extends Plugin<T>> service) {
    Plugin<T> plugin = provider(plugins, service);
    return plugin == null ? null : create(plugins, plugin);
  }

  /** Returns the plugin that {@code type} names. */
  <T> @Nullable Plugin<T> provider(Plugins plugins, Service<? extends Plugin<T>> service) {
    String id = require("type", "the id of a " + service.noun() + " plugin") ? text("type") : null;
    try {
      return id == null ? null : plugins.find(service, id);
    } catch (InvalidInputException unknown) {
      fault("type", String.valueOf(unknown.getMessage()));
      return null;
    }
  }

  /** Creates what a plugin makes of the keys that it declares, and finishes. */
  <T> @Nullable T create(Plugins plugins, Plugin<T> plugin) {
    return create(plugins, plugin, valuesFor(plugin));
  }

  /** Returns what is written for the keys that a plugin declares, and finishes. */
  Map<String, Object> valuesFor(Plugin<?> plugin) {
    Map<String, Object> given = new LinkedHashMap<>();
    for (Parameter parameter : plugin.parameters()) {
      Object value = raw(parameter.name());
      if (value != null) {
        given.put(parameter.name(), value);
      }
    }
    finish();
    return given;
  }

  /** Creates what a plugin makes of some values, whose faults are noted at this table's keys. */
  <T> @Nullable T create(Plugins plugins, Plugin<T> plugin, Map<String, Object> given) {
    String failure = "returned null";
    try {
      T created = plugin.create(Parameters.of(plugin.parameters(), given));
      if (created != null) {
        return created;
      }
    } catch (InvalidInputException e) {
      note(e);
      return null;
    } catch (RuntimeException | LinkageError e) {
      failure = "failed: " + e;
    }
    fault("", "the plugin \"" + plugin.id() + "\" in " + plugins.origin(plugin) + " " + failure);
    return null;
  }

  /** Returns whether a name is among the known ones, and notes a fault at a key if it is not. */
  boolean knows(String key, String kind, String value, List<String> known) {
    if (!known.contains(value)) {
      fault(key, Checks.unknown(kind, value, known));
    }
    return known.contains(value);
  }

  /** Notes every key that was not asked for. */
  void finish() {
    for (String key : keys()) {
      if (!asked.contains(key)) {
        fault(key, Checks.unknown("key", key, asked));
      }
    }
  }

  /** Notes faults whose keys are relative to this table. */
  void note(InvalidInputException exception) {
    for (Fault fault : exception.faults()) {
      if (fault.key().isEmpty() || asked.contains(fault.key())) {
        fault(fault.key(), fault.message());
      } else {
        Entry entry = table.find(List.of(fault.key().split("\\.")));
        faults.add(entry == null ? table : entry, path, fault.toString());
      }
    }
  }

  /** Notes a fault at a key, or at the table itself for "". */
  void fault(String key, String message) {
    Entry at = table.children().getOrDefault(key, table);
    faults.add(at, key.isEmpty() ? path : TomlText.join(path, key), message);
  }
}
