package io.troymm.config;

import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;
import io.troymm.api.TextFiles;
import io.troymm.api.internal.FileKind;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slf4j.LoggerFactory;

/**
 * A model as it is written in TOML. Immutable.
 *
 * <p>Reading checks only the syntax. {@link #model} checks the rest against the plugins, and
 * reports every fault at once, each with its file, line and key. Keys are dotted, as in {@code
 * objective.risk_aversion}, and a part with spaces or dots in it goes in double quotes.
 */
public final class ModelFile {
  /** The version of the format that this release reads and writes. */
  public static final int FORMAT = 1;

  private static final int MAX_CHARACTERS = 1 << 20;
  private static final String SET = "--set";

  private final Entry root;

  private ModelFile(Entry root) {
    this.root = root;
  }

  /** Reads a file in any of the encodings that {@link TextFiles} knows. */
  public static ModelFile read(Path file) {
    StringBuilder text = new StringBuilder();
    boolean guessed;
    try (InputStreamReader reader = TextFiles.open(file)) {
      guessed = !Charset.forName(reader.getEncoding()).name().startsWith("UTF");
      CharBuffer buffer = CharBuffer.allocate(8192);
      while (text.length() <= MAX_CHARACTERS && reader.read(buffer.clear()) >= 0) {
        text.append(buffer.flip());
      }
    } catch (IOException e) {
      throw new InvalidInputException(file + ": cannot be read: " + e.getMessage(), e);
    }
    ModelFile read;
    try {
      read = parse(text.toString(), file.toString());
    } catch (InvalidInputException e) {
      FileKind kind = FileKind.of(text.toString());
      if (kind == FileKind.MODEL || kind == FileKind.UNKNOWN) {
        throw e;
      }
      throw new InvalidInputException(
          (file + ": is " + kind.description() + ", not a model file")
              + "; a command takes its MODEL first, and `troy init` writes one",
          e);
    }
    if (read.root.children().isEmpty()) {
      throw new InvalidInputException(
          file + ": is empty; `troy init` writes a model to start from");
    }
    if (guessed) {
      refuseOtherCodePages(read.root);
    }
    return read;
  }

  /** Windows-1252 explains a lone accent. A run of such bytes in a name is some other code page. */
  private static void refuseOtherCodePages(Entry table) {
    table
        .children()
        .forEach(
            (key, entry) -> {
              String written = key + " = " + entry.value();
              if (written.matches("(?s).*\\P{ASCII}{2}.*")) {
                throw new InvalidInputException(
                    entry.place(),
                    "has text in an encoding that cannot be told; save the file as UTF-8");
              }
              refuseOtherCodePages(entry);
            });
  }

  /** Reads text. The source is the name that messages give it. */
  public static ModelFile parse(String text, String source) {
    if (text.length() > MAX_CHARACTERS) {
      throw new InvalidInputException(
          source
              + ": is too long for a model file, which has at most "
              + MAX_CHARACTERS
              + " characters");
    }
    return new ModelFile(TomlText.parse(text, source));
  }

  /**
   * Returns this file after an assignment such as {@code objective.horizon=30m}. The value is TOML,
   * or else plain text. The value {@code none} removes the key or table.
   */
  public ModelFile with(String assignment) {
    int equals = assignment.indexOf('=');
    if (equals <= 0) {
      throw new InvalidInputException(
          SET, "\"" + assignment + "\" is not an assignment; write one like objective.horizon=30m");
    }
    String key = assignment.substring(0, equals);
    String value = assignment.substring(equals + 1).strip();
    if (!value.equals("none")) {
      return with(key, TomlText.looseValue(value));
    }
    List<String> path = TomlText.path(key);
    if (root.find(path) == null) {
      Entry parent = root.find(path.subList(0, path.size() - 1));
      throw new InvalidInputException(
          SET + ": " + key,
          Checks.unknown(
              "key",
              path.get(path.size() - 1),
              parent == null ? List.of() : parent.children().keySet()));
    }
    return without(key);
  }

  /** Returns this file with a key set to a number, text, boolean, list, or map for a table. */
  public ModelFile with(String key, Object value) {
    List<String> path = TomlText.path(key);
    Entry old = root.find(path);
    Entry entry = Entry.of(SET, 0, value).withComment(old == null ? "" : old.comment());
    return new ModelFile(root.with(path, entry));
  }

  /** Returns this file without a key or table, if it has it. */
  public ModelFile without(String key) {
    List<String> path = TomlText.path(key);
    return root.find(path) == null ? this : new ModelFile(root.with(path, null));
  }

  /** Returns this file with a comment that {@link #toText} writes above a key; "" is the top. */
  public ModelFile withComment(String key, String comment) {
    if (key.isEmpty()) {
      return new ModelFile(root.withComment(comment));
    }
    List<String> path = TomlText.path(key);
    Entry entry = root.find(path);
    if (entry == null) {
      throw new InvalidInputException(key, "is not in the file, so it cannot have a comment");
    }
    return new ModelFile(root.with(path, entry.withComment(comment)));
  }

  /**
   * Returns the value of a key, with a table as a map in the file's order; "" is the whole file.
   */
  public Optional<Object> get(String key) {
    Entry entry = key.isEmpty() ? root : root.find(TomlText.path(key));
    return entry == null ? Optional.empty() : Optional.of(entry.plain());
  }

  /** Returns a table in a new map, which is empty if the key is absent or is not a table. */
  public Map<String, Object> table(String key) {
    Map<String, Object> table = new LinkedHashMap<>();
    if (get(key).orElse(null) instanceof Map<?, ?> entries) {
      entries.forEach((name, value) -> table.put(name.toString(), value));
    }
    return table;
  }

  /** Returns the dotted key of some parts, with quotes around those that need them. */
  public static String key(String... parts) {
    String key = "";
    for (String part : parts) {
      key = TomlText.join(key, part);
    }
    return key;
  }

  /**
   * Returns the model, built by the plugins that the file names. Its {@linkplain Model#warnings
   * warnings} go to the SLF4J logger that is named after {@link Model}.
   */
  public Model model(Plugins plugins) {
    Model model = new ModelReader(root, plugins).model();
    for (String warning : model.warnings()) {
      LoggerFactory.getLogger(Model.class).warn(warning);
    }
    return model;
  }

  /** Returns the id of the solver that the file names, which is {@code riccati} by default. */
  public String solverId() {
    return get("solver").orElse("riccati").toString();
  }

  /** Returns the solver that the file names. */
  public Solver solver(Plugins plugins) {
    return solver(plugins, solverId());
  }

  /** Returns any solver, with the parameters that the file gives it under {@code [solvers.ID]}. */
  public Solver solver(Plugins plugins, String id) {
    return new ModelReader(root, plugins).solver(id);
  }

  /** Returns TOML with these keys and values. The comments of a file that was read are not kept. */
  public String toText() {
    return TomlText.write(root);
  }
}
