package io.troymm.analysis.format;

import io.troymm.config.ModelFile;
import java.util.Map;

/** Compares keys of a model file by what they name, however they are quoted or spaced. */
public final class DottedKeys {
  private static final ModelFile EMPTY = ModelFile.parse("", "");

  private DottedKeys() {}

  /** Returns whether one key is another, or is a table with the other in it. */
  public static boolean covers(String outer, String inner) {
    return EMPTY.with(inner, 0).get(outer).isPresent();
  }

  /** Returns whether a value, as {@code --set} takes it, is a table that lacks an inner key. */
  public static boolean leavesOpen(String outer, String value, String inner) {
    ModelFile assigned = EMPTY.with(outer, 0).with(outer + "=" + value);
    return assigned.get(outer).orElse(null) instanceof Map && assigned.get(inner).isEmpty();
  }
}
