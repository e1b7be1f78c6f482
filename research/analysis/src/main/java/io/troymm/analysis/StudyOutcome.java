package io.troymm.analysis;

import java.util.List;
import java.util.Optional;

/**
 * How one study ended, and what it found. Immutable.
 *
 * @since 0.2.0
 */
public final class StudyOutcome {
  /** How a study ended. */
  public enum Status {
    /** It ran to its end. */
    DONE,
    /** It has no meaning for the model, and did not run. */
    NOT_APPLICABLE,
    /** A computation failed. What it had found by then is kept. */
    FAILED
  }

  private final String id;
  private final Status status;
  private final Optional<String> reason;
  private final List<Finding> findings;
  private final List<String> warnings;

  StudyOutcome(
      String id,
      Status status,
      Optional<String> reason,
      List<Finding> findings,
      List<String> warnings) {
    this.id = id;
    this.status = status;
    this.reason = reason;
    this.findings = List.copyOf(findings);
    this.warnings = List.copyOf(warnings);
  }

  /** Returns the study's id, one of {@link Studies#ids()}. */
  public String id() {
    return id;
  }

  /** Returns how it ended. */
  public Status status() {
    return status;
  }

  /** Returns why it does not apply or why it failed; empty if it is done. */
  public Optional<String> reason() {
    return reason;
  }

  /** Returns its main numbers. */
  public List<Finding> findings() {
    return findings;
  }

  /** Returns the reasons to doubt them. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns a line for people, whose form may change. */
  @Override
  public String toString() {
    return "%s: %s%s, findings %s, warnings %s"
        .formatted(
            id, status, reason.map(text -> " (" + text + ")").orElse(""), findings, warnings);
  }
}
