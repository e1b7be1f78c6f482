package io.troymm.analysis;

import java.util.List;

/**
 * What {@link Studies} found. Immutable.
 *
 * @since 0.2.0
 */
public final class StudyResults {
  private final List<StudyOutcome> outcomes;
  private final List<Record> records;

  StudyResults(List<StudyOutcome> outcomes, List<Record> records) {
    this.outcomes = List.copyOf(outcomes);
    this.records = List.copyOf(records);
  }

  /**
   * Returns the outcome of each study that was asked for, in the order of {@link Studies#ids()}.
   */
  public List<StudyOutcome> outcomes() {
    return outcomes;
  }

  /**
   * Returns the detailed results of one type, in the order in which they were computed. This is how
   * Troy's report reads the curves that it draws. Their types are not exported, and may change in
   * any release.
   */
  public <T extends Record> List<T> records(Class<T> type) {
    return records.stream().filter(type::isInstance).map(type::cast).toList();
  }
}
