package io.troymm.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value or a table of a model file, with the place it came from. Immutable.
 *
 * @param source the file's name, or {@code --set}
 * @param line the line, or 0 if there is none
 * @param value a number, text, boolean or list; null for a table
 * @param children the entries of a table, in the file's order
 * @param comment what to write above it
 */
record Entry(
    String source, int line, @Nullable Object value, Map<String, Entry> children, String comment) {

  static Entry of(String source, int line, Object value) {
    if (!(value instanceof Map<?, ?> table)) {
      return new Entry(source, line, value, Map.of(), "");
    }
    Map<String, Entry> children = new LinkedHashMap<>();
    table.forEach((key, child) -> children.put(key.toString(), of(source, line, child)));
    return new Entry(source, line, null, children, "");
  }

  boolean isTable() {
    return value == null;
  }

  String place() {
    return line > 0 ? source + ":" + line : source;
  }

  /** Returns the value, or a map for a table. */
  Object plain() {
    if (value != null) {
      return value;
    }
    Map<String, Object> table = new LinkedHashMap<>();
    children.forEach((key, child) -> table.put(key, child.plain()));
    return table;
  }

  @Nullable Entry find(List<String> path) {
    if (path.isEmpty()) {
      return this;
    }
    Entry child = children.get(path.get(0));
    return child == null ? null : child.find(path.subList(1, path.size()));
  }

  /** Returns this table with an entry set, in new tables if need be, or removed if it is null. */
  Entry with(List<String> path, @Nullable Entry entry) {
    Map<String, Entry> changed = new LinkedHashMap<>(children);
    String key = path.get(0);
    if (path.size() > 1) {
      Entry parent = children.get(key);
      if (parent == null || !parent.isTable()) {
        parent = of(entry == null ? source : entry.source, 0, Map.of());
      }
      changed.put(key, parent.with(path.subList(1, path.size()), entry));
    } else if (entry == null) {
      changed.remove(key);
    } else {
      changed.put(key, entry);
    }
    return new Entry(source, line, null, changed, comment);
  }

  Entry withComment(String text) {
    return new Entry(source, line, value, children, text);
  }
}
