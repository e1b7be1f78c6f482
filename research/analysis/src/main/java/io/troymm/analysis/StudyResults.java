package io.troymm.analysis;

import java.util.List;

/**
 * What {@link Studies} found. Immutable.
 *
 * @since 0.2.0
 */
public final class StudyResults {
  private final List<StudyOutcome> outcomes;
  private final List<String> warnings;

  @SuppressWarnings("unused") // StudyDetails reads it by name.
  private final List<Record> records;

  StudyResults(List<StudyOutcome> outcomes, List<String> warnings, List<Record> records) {
    this.warnings = List.copyOf(warnings);
    this.outcomes = List.copyOf(outcomes);
    this.records = List.copyOf(records);
  }

  /**
   * Returns the outcome of each study that was asked for, in the order of {@link Studies#ids()}.
   */
  public List<StudyOutcome> outcomes() {
    return outcomes;
  }

  /** Returns the reasons to doubt every study: those of the model and of its solver's policy. */
  public List<String> warnings() {
    return warnings;
  }
}
