package io.troymm.analysis.study;

import io.troymm.analysis.study.result.StudySubject;
import java.util.List;
import java.util.Optional;

/** One study of a dealer. */
public interface Study {
  /** Returns every study: the paper's, in its order, and then Troy's own. */
  static List<Study> all() {
    return List.of(
        new LadderStudy(),
        new RelaxationStudy(),
        new DistributionStudy(),
        new ZonesStudy(),
        new SkewStudy(),
        new MovingMeanStudy(),
        new RiskAversionStudy(),
        new HedgeAccessStudy(),
        new MarkoutStudy());
  }

  /** Returns the name by which hosts, the command line and JSON know it. */
  String id();

  /** Returns why the study has no meaning for a dealer, if it has none. */
  default Optional<String> obstacle(StudySubject subject) {
    return Optional.empty();
  }

  /** Computes the study, and logs each result as soon as it is whole. */
  void run(StudyContext context, StudyLog log);
}
