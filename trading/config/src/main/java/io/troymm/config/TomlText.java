package io.troymm.config;

import io.troymm.api.InvalidInputException;
import io.troymm.api.internal.Printable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Turns TOML into {@link Entry entries} and back. */
final class TomlText {
  private static final int MAX_DEPTH = 16;

  private TomlText() {}

  static Entry parse(String text, String source) {
    String lines = text.replace("\r\n", "\n").replace('\r', '\n');
    TomlParseResult result;
    try {
      result = Toml.parse(lines.startsWith("\uFEFF") ? lines.substring(1) : lines);
    } catch (StackOverflowError e) {
      throw tooDeep(source);
    }
    if (result.hasErrors()) {
      List<String> written = lines.lines().toList();
      Faults faults = new Faults();
      for (TomlParseError error : result.errors()) {
        int line = error.position().line();
        String seen = line <= written.size() ? written.get(line - 1).strip() : "";
        faults.add(source + ":" + line, line, error.getMessage() + explain(seen));
      }
      throw faults.exception();
    }
    return entry(result, source, 1, 0);
  }

  /** Shows a line that is not TOML, and names the usual cause if it is there. */
  private static String explain(String line) {
    String hint = "";
    if (line.matches(".*[\u201C\u201D\u2018\u2019\u00A0\u2212\u2013].*")) {
      hint = "; it has a typographic quote, dash or space, so retype it with plain ones";
    } else if (line.matches("[^=]*=\\s*[-+]?\\d+,\\d.*")) {
      hint = "; write numbers with a decimal point and no grouping commas";
    } else if (line.matches("[^=]*=\\s*(\\d+[smhd]|[A-Za-z][\\w-]*)\\s*(#.*)?")) {
      hint = "; text and durations go in double quotes";
    }
    String shown = line.length() > 100 ? line.substring(0, 100) + "..." : line;
    return line.isEmpty() ? "" : ", in `" + shown + "`" + hint;
  }

  private static Entry entry(Object value, String source, int line, int depth) {
    if (depth > MAX_DEPTH) {
      throw tooDeep(source);
    }
    if (value instanceof TomlArray array) {
      List<Object> items = new ArrayList<>();
      for (int i = 0; i < array.size(); i++) {
        items.add(entry(array.get(i), source, line, depth + 1).plain());
      }
      return Entry.of(source, line, List.copyOf(items));
    }
    if (!(value instanceof TomlTable table)) {
      return Entry.of(source, line, value);
    }
    Map<String, Entry> children = new LinkedHashMap<>();
    for (String key : table.keySet()) {
      TomlPosition position = table.inputPositionOf(List.of(key));
      Object child = Objects.requireNonNull(table.get(List.of(key)));
      children.put(key, entry(child, source, position == null ? line : position.line(), depth + 1));
    }
    return new Entry(source, line, null, children, "");
  }

  private static InvalidInputException tooDeep(String source) {
    return new InvalidInputException(source + ": is nested more than " + MAX_DEPTH + " deep");
  }

  /** Returns the parts of a key such as {@code flow."tier 1".alpha}. */
  static List<String> path(String dottedKey) {
    try {
      List<String> path = Toml.parseDottedKey(dottedKey.strip());
      if (path.size() > MAX_DEPTH) {
        throw tooDeep(dottedKey);
      }
      return path;
    } catch (InvalidInputException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          "\"" + dottedKey + "\" is not a key; write one like objective.risk_aversion", e);
    }
  }

  /** Returns a value typed on a command line, where text needs no quotes. */
  static Object looseValue(String text) {
    if (text.matches("[-+]?(\\d+\\.\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
      return Double.valueOf(text);
    }
    try {
      Map<String, Entry> entries = parse("value = " + text, "").children();
      Entry entry = entries.get("value");
      return entry == null || entries.size() > 1 ? text : entry.plain();
    } catch (InvalidInputException notToml) {
      return text;
    }
  }

  static String write(Entry root) {
    StringBuilder text = new StringBuilder();
    writeTable(root, "", text);
    return text.toString();
  }

  private static void writeTable(Entry table, String name, StringBuilder text) {
    boolean hasValues = table.children().values().stream().anyMatch(child -> !child.isTable());
    if (name.isEmpty()) {
      writeComment(table, text);
    } else if (hasValues || table.children().isEmpty() || !table.comment().isEmpty()) {
      writeComment(table, text.append('\n'));
      text.append('[').append(name).append("]\n");
    }
    table
        .children()
        .forEach(
            (key, child) -> {
              if (!child.isTable()) {
                writeComment(child, text);
                text.append(key(key)).append(" = ").append(literal(child.plain())).append('\n');
              }
            });
    table
        .children()
        .forEach(
            (key, child) -> {
              if (child.isTable()) {
                writeTable(child, join(name, key), text);
              }
            });
  }

  private static void writeComment(Entry entry, StringBuilder text) {
    for (String line : entry.comment().lines().toList()) {
      text.append(("# " + Printable.of(line)).strip()).append('\n');
    }
  }

  /** Returns a dotted key with one more part. */
  static String join(String dottedKey, String part) {
    return dottedKey.isEmpty() ? key(part) : dottedKey + "." + key(part);
  }

  private static String key(String part) {
    boolean bare = !part.isEmpty();
    for (int i = 0; i < part.length(); i++) {
      char c = part.charAt(i);
      bare &= c < 128 && (Character.isLetterOrDigit(c) || c == '_' || c == '-');
    }
    return bare ? part : literal(part);
  }

  private static String literal(Object value) {
    if (value instanceof String text) {
      return "\"" + Toml.tomlEscape(text) + "\"";
    }
    if (value instanceof Double number) {
      if (!Double.isFinite(number)) {
        return number.isNaN() ? "nan" : number > 0 ? "inf" : "-inf";
      }
      boolean small = Math.abs(number) >= 1e-4 && Math.abs(number) < 1e-3;
      return small
          ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
          : number.toString().replace('E', 'e');
    }
    if (value instanceof List<?> list) {
      StringJoiner items = new StringJoiner(", ", "[", "]");
      list.forEach(item -> items.add(literal(item)));
      return items.toString();
    }
    if (value instanceof Map<?, ?> table) {
      StringJoiner items = new StringJoiner(", ", "{ ", " }");
      table.forEach((key, item) -> items.add(key(key.toString()) + " = " + literal(item)));
      return items.toString();
    }
    return value.toString();
  }
}
