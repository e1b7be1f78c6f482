package io.troymm.analysis.sweep;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The first line of a journal: the format's version and a digest of the sweep. */
final class JournalHeader {
  static final String MARK = "troy sweep journal ";

  private static final int FORMAT = 2;

  /** The fast solvers of release 0.1.0. A sweep of it that lacks one had named its solvers. */
  private static final List<String> INSTALLED_IN_FORMAT_1 =
      List.of("riccati", "riccati-consistent", "two-scale");

  private JournalHeader() {}

  /** Returns the header of a new journal. */
  static String of(SweepIdentity sweep) {
    return MARK + FORMAT + " " + sweep.digest();
  }

  /** Returns each header that a sweep's journal can have, with the version it implies, if any. */
  static Map<String, String> accepted(SweepIdentity sweep) {
    Map<String, String> headers = new HashMap<>(Map.of(of(sweep), ""));
    if (!sweep.takesInstalled() || sweep.solverIds().containsAll(INSTALLED_IN_FORMAT_1)) {
      headers.put(MARK + "1 " + sweep.digestOfFormat1(null), "");
      headers.put(MARK + "1 " + sweep.digestOfFormat1("io.troymm.cli@0.1.0"), "0.1.0");
    }
    return headers;
  }

  /** Returns whether a header is of a format that this version does not know. */
  static boolean isLater(String header) {
    return format(header).matches("\\d{1,9}") && Integer.parseInt(format(header)) > FORMAT;
  }

  /** Says why a header is not accepted, and what to do. */
  static String mismatch(String header) {
    return isLater(header)
        ? ("has format " + format(header) + ", from a later version of Troy; finish it with")
            + " that version, change --out, or drop it with --restart"
        : "holds the finished cases of a sweep with another model or options; run that one"
            + " again to finish it, change --out, or drop it with --restart";
  }

  private static String format(String header) {
    return header.substring(MARK.length()).split(" ", 2)[0];
  }
}
