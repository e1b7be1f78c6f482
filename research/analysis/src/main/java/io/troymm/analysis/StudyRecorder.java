package io.troymm.analysis;

import io.troymm.analysis.StudyOutcome.Status;
import io.troymm.analysis.study.Interruption;
import io.troymm.analysis.study.Study;
import io.troymm.analysis.study.StudyContext;
import io.troymm.analysis.study.StudyLog;
import io.troymm.api.ComputationException;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Progress;
import io.troymm.simulation.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Runs one study, and keeps what it logs. */
final class StudyRecorder implements StudyLog {
  private final Study study;
  private final Progress progress;
  private final List<Record> records = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  StudyRecorder(Study study, Progress progress) {
    this.study = study;
    this.progress = progress;
  }

  StudyOutcome run(StudyContext context) {
    Interruption.check();
    Optional<String> obstacle = study.obstacle(context.subject());
    if (obstacle.isPresent()) {
      return outcome(Status.NOT_APPLICABLE, obstacle);
    }
    Optional<String> failure = Optional.empty();
    try {
      study.run(context, this);
    } catch (ComputationException | InvalidInputException e) {
      Interruption.check();
      failure = Optional.of(String.valueOf(e.getMessage()));
    }
    context.takeWarnings().forEach(this::warning);
    return outcome(failure.isEmpty() ? Status.DONE : Status.FAILED, failure);
  }

  List<Record> records() {
    return records;
  }

  @Override
  public void result(Record result) {
    records.add(result);
  }

  @Override
  public void finding(String name, double value, String unit) {
    findings.add(new Finding(name, value, OptionalDouble.empty(), unit));
  }

  @Override
  public void finding(String name, Estimate estimate, double scale, String unit) {
    OptionalDouble error = OptionalDouble.of(scale * estimate.standardError());
    findings.add(new Finding(name, scale * estimate.value(), error, unit));
  }

  @Override
  public void warning(String text) {
    warnings.add(text);
  }

  @Override
  public void progress(double fraction) {
    progress.report(study.id(), fraction);
    Interruption.check();
  }

  private StudyOutcome outcome(Status status, Optional<String> reason) {
    return new StudyOutcome(study.id(), status, reason, findings, warnings);
  }
}
