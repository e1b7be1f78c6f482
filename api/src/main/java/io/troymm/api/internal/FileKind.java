package io.troymm.api.internal;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What a file seems to be, so that a reader can say that it was given the wrong one. */
public enum FileKind {
  MODEL("a model file"),
  TABLE("a table of data, such as prices"),
  JSON("a JSON document"),
  MARKUP("an HTML or XML page"),
  ARCHIVE("a workbook, an archive or Parquet"),
  OTHER_ARCHIVE("an archive other than gzip or zip"),
  OLD_WORKBOOK("an old .xls workbook, or a workbook with a password"),
  DOCUMENT("a PDF or an image"),
  UNKNOWN("of no known kind");

  private static final int LINES_SEEN = 200;
  private static final Pattern ARCHIVE_START = Pattern.compile("PK\\x03\\x04|\\x1F|PAR[1E]");

  /** The signatures of bzip2, xz, Zstandard, 7z and RAR, as Windows-1252 shows them. */
  private static final Pattern OTHER_ARCHIVE_START =
      Pattern.compile("BZh\\d1AY|\u00FD7zXZ|\\(\u00B5/\u00FD|7z\u00BC\u00AF|Rar!\\x1A");

  private static final Pattern OLD_WORKBOOK_START = Pattern.compile("\u00D0\u00CF\\x11");
  private static final Pattern DOCUMENT_START = Pattern.compile("%PDF-|.PNG\\r|\u00FF\u00D8\u00FF");
  private static final Pattern MARKUP_START =
      Pattern.compile("(?i)\\s*<(!doctype|html|\\?xml|svg)");
  private static final Pattern JSON_START = Pattern.compile("\\s*(\\[\\s*)?\\{\\s*\"");
  private static final Pattern MODEL_KEY = Pattern.compile("reference_price\\s*=");

  /** Cells with separators between them, and nothing of a key or a table of TOML. */
  private static final Pattern ROW = Pattern.compile("[^=\\[{,;|\\t]*+[,;|\\t][^=]*+");

  private final String description;

  FileKind(String description) {
    this.description = description;
  }

  /** Judges a file by the start of its text. */
  public static FileKind of(String head) {
    if (ARCHIVE_START.matcher(head).lookingAt()) {
      return ARCHIVE;
    }
    if (OTHER_ARCHIVE_START.matcher(head).lookingAt()) {
      return OTHER_ARCHIVE;
    }
    if (OLD_WORKBOOK_START.matcher(head).lookingAt()) {
      return OLD_WORKBOOK;
    }
    if (DOCUMENT_START.matcher(head).lookingAt()) {
      return DOCUMENT;
    }
    if (MARKUP_START.matcher(head).lookingAt()) {
      return MARKUP;
    }
    List<String> lines =
        head.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .limit(LINES_SEEN)
            .toList();
    if (JSON_START.matcher(head).lookingAt() && !mostly(lines, FileKind::startsLikeACell)) {
      return JSON;
    }
    boolean hasRows = mostly(lines, line -> ROW.matcher(line).matches());
    if (lines.stream().anyMatch(line -> MODEL_KEY.matcher(line).lookingAt())) {
      return hasRows ? UNKNOWN : MODEL;
    }
    return hasRows ? TABLE : UNKNOWN;
  }

  /** Returns what completes "the file is". */
  public String description() {
    return description;
  }

  private static boolean startsLikeACell(String line) {
    return Character.isLetterOrDigit(line.charAt(0));
  }

  private static boolean mostly(List<String> lines, Predicate<String> test) {
    return 2 * lines.stream().filter(test).count() > lines.size();
  }
}
