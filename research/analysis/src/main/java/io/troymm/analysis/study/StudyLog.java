package io.troymm.analysis.study;

import io.troymm.simulation.Estimate;

/**
 * Receives what a study finds, piece by piece, so that a failure loses only what comes after it.
 */
public interface StudyLog {
  /** Adds one of the records of {@code io.troymm.analysis.study.result}. */
  void result(Record result);

  /** Adds one number, which is NaN if what was looked for does not happen. */
  void finding(String name, double value, String unit);

  /** Adds a Monte Carlo estimate, times a scale. */
  void finding(String name, Estimate estimate, double scale, String unit);

  /** Adds a reason for doubt. */
  void warning(String text);

  /** Reports the fraction of the study that is done, and throws if the thread is interrupted. */
  void progress(double fraction);
}
