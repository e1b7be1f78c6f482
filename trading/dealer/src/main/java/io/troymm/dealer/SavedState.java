package io.troymm.dealer;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.troymm.api.InvalidInputException;
import io.troymm.api.TextFiles;
import io.troymm.api.internal.AtomicFile;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;

/**
 * What a {@link Dealer} needs to continue after a restart. Immutable, so another thread can write
 * it out.
 *
 * <p>Its text has a first line with the format's version, lines of {@code key = value}, and a last
 * line that shows that it is whole. Numbers are kept exactly. From format 2, a checksum covers the
 * keys and values, but not the encoding, line ends and spaces that an editor may change.
 */
public final class SavedState {
  static final int FIRST_FORMAT = 1;
  static final int FORMAT = 2;

  private static final String HEADER = "troy dealer state, format ";
  private static final String CHECKSUM = "checksum";
  private static final String END = "end";
  private static final int MAX_CHARACTERS = 1 << 24;

  private final int format;
  private final Map<String, String> values;

  SavedState(int format, Map<String, String> values) {
    this.format = format;
    this.values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  /** Reads the result of {@link #toText}. */
  public static SavedState parse(String text) {
    return parse(text, "saved state");
  }

  /** Reads the result of {@link #write}. */
  public static SavedState read(Path file) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Reader reader = TextFiles.open(file)) {
      char[] block = new char[1 << 13];
      for (int count = reader.read(block); count >= 0; count = reader.read(block)) {
        if (text.append(block, 0, count).length() > MAX_CHARACTERS) {
          throw new InvalidInputException(file + ": is too large to be a dealer's saved state");
        }
      }
    }
    return parse(text.toString(), file.toString());
  }

  /** Returns the state as text. */
  public String toText() {
    StringBuilder text = new StringBuilder(HEADER).append(format).append('\n');
    values.forEach((key, value) -> text.append(key).append(" = ").append(value).append('\n'));
    if (format != FIRST_FORMAT) {
      text.append(CHECKSUM).append(" = ").append(checksum(values)).append('\n');
    }
    return text.append(END).append('\n').toString();
  }

  /**
   * Replaces a file in one step, once the text is on disk: a crash leaves the old or the new. The
   * file keeps its permissions, and a new one can be read by its owner alone.
   */
  public void write(Path file) throws IOException {
    AtomicFile.writePrivate(file, out -> out.write(toText()));
  }

  int format() {
    return format;
  }

  Map<String, String> values() {
    return values;
  }

  private static SavedState parse(String text, String source) {
    List<String> lines =
        text.replaceFirst("^\\uFEFF", "").stripTrailing().lines().map(String::strip).toList();
    if (lines.isEmpty() || !lines.get(0).startsWith(HEADER)) {
      throw new InvalidInputException(
          source, "is not a dealer's saved state, which starts \"" + HEADER + FORMAT + "\"");
    }
    String format = lines.get(0).substring(HEADER.length());
    if (!format.equals(Integer.toString(FIRST_FORMAT))
        && !format.equals(Integer.toString(FORMAT))) {
      throw new InvalidInputException(
          source, "has format " + format + "; this version of Troy reads formats up to " + FORMAT);
    }
    if (!lines.get(lines.size() - 1).equals(END)) {
      throw new InvalidInputException(source, "is cut short: its last line is not \"end\"");
    }
    int version = Integer.parseInt(format);
    Map<String, String> values = entries(lines, source);
    if (version != FIRST_FORMAT) {
      String stated = values.remove(CHECKSUM);
      if (!checksum(values).equalsIgnoreCase(stated)) {
        throw new InvalidInputException(
            source,
            "was edited or damaged: its checksum is missing or does not match. Restore an intact"
                + " copy, and correct positions with setPosition");
      }
    }
    return new SavedState(version, values);
  }

  /** Reads the lines between the first and the last. */
  private static Map<String, String> entries(List<String> lines, String source) {
    Map<String, String> values = new LinkedHashMap<>();
    for (int row = 1; row < lines.size() - 1; row++) {
      String[] parts = lines.get(row).split("=", 2);
      if (!lines.get(row).isEmpty()
          && (parts.length < 2
              || values.put(parts[0].strip(), parts[1].strip().replaceAll("\\s+", " ")) != null)) {
        throw new InvalidInputException(
            source + ":" + (row + 1), "must be \"key = value\", with a key not given before");
      }
    }
    return values;
  }

  /** Returns the CRC-32 of the lines {@code key=value}, in the order of the keys. */
  private static String checksum(Map<String, String> values) {
    CRC32 crc = new CRC32();
    new TreeMap<>(values)
        .forEach((key, value) -> crc.update((key + "=" + value + "\n").getBytes(UTF_8)));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
