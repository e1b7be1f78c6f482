package io.troymm.api;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Argument checks that refuse NaN, name the argument and return it. */
public final class Checks {
  private Checks() {}

  /** Returns the value if it is finite. */
  public static double finite(String name, double value) {
    return require(Double.isFinite(value), name, value, "a finite number");
  }

  /** Returns the value if it is finite and above zero. */
  public static double positive(String name, double value) {
    return require(Double.isFinite(value) && value > 0, name, value, "a finite number above 0");
  }

  /** Returns the value if it is finite and not below zero. */
  public static double nonNegative(String name, double value) {
    return require(Double.isFinite(value) && value >= 0, name, value, "a finite number, 0 or more");
  }

  /** Returns the index of a name among the known ones of some kind, such as "instrument". */
  public static int indexOf(String kind, String name, List<String> known) {
    int index = known.indexOf(name);
    if (index < 0) {
      throw new InvalidInputException(unknown(kind, name, known));
    }
    return index;
  }

  /** Returns a message for an unknown name, with the nearest known one as a suggestion. */
  public static String unknown(String kind, String name, Collection<String> known) {
    String suggestion = "";
    int least = Math.max(2, name.length() / 3) + 1;
    for (String candidate : known) {
      int distance = distance(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
      if (name.length() > 3 && (candidate.startsWith(name) || name.startsWith(candidate))) {
        distance = Math.min(distance, 2);
      }
      if (distance < least) {
        least = distance;
        suggestion = "; did you mean \"" + candidate + "\"?";
      }
    }
    String choices = known.isEmpty() ? "there is none" : "known: " + String.join(", ", known);
    return "unknown " + kind + " \"" + name + "\"" + suggestion + " (" + choices + ")";
  }

  private static double require(boolean holds, String name, double value, String allowed) {
    if (!holds) {
      throw new InvalidInputException(name, "is " + value + "; it must be " + allowed);
    }
    return value;
  }

  /** Levenshtein's edit distance. */
  private static int distance(String a, String b) {
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
