package io.troymm.cli.report;

import java.util.Optional;

/** One section of the report. */
interface Study {
  /** Returns the name by which the command line and JSON know it. */
  String id();

  /** Returns its heading. */
  String title();

  /** Returns why the study has no meaning for a desk, if it has none. */
  default Optional<String> obstacle(Desk desk) {
    return Optional.empty();
  }

  /** Computes the study and writes it. */
  void run(Desk desk, Section section);
}
