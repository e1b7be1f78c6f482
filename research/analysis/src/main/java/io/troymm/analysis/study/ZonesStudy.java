package io.troymm.analysis.study;

import io.troymm.analysis.sampled.Curve;
import io.troymm.analysis.sampled.SamplePoints;
import io.troymm.analysis.study.result.NoExecutionZones;
import io.troymm.analysis.study.result.NoExecutionZones.Zone;
import io.troymm.analysis.study.result.StudySubject;
import io.troymm.api.Policy;
import io.troymm.api.Side;
import io.troymm.solver.Hedge;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The zones in which the dealer does not hedge, against the deviation of the basis. */
final class ZonesStudy implements Study {
  @Override
  public String id() {
    return "zones";
  }

  @Override
  public Optional<String> obstacle(StudySubject subject) {
    return subject.model().hedges().isEmpty()
        ? Optional.of("the dealer has no hedge")
        : BasisDeviation.obstacle(subject);
  }

  @Override
  public void run(StudyContext context, StudyLog log) {
    StudySubject subject = context.subject();
    BasisDeviation deviation = new BasisDeviation(context);
    double[] deviations = SamplePoints.centred(BasisDeviation.SHOWN, 30);
    for (double riskAversion : context.riskAversions(3, 10, 1)) {
      Policy policy = deviation.policy(riskAversion);
      List<Zone> zones = new ArrayList<>();
      for (Hedge hedge : context.model().hedges()) {
        int i = hedge.instrument();
        Curve lower = Curve.of(deviations, e -> deviation.edge(policy, e, i, Side.BID));
        Curve upper = Curve.of(deviations, e -> deviation.edge(policy, e, i, Side.ASK));
        zones.add(new Zone(i, lower, upper));
      }
      log.result(new NoExecutionZones(riskAversion, zones));
      if (subject.basis().isHedgedInBothLegs()) {
        double parting = deviation.arbitrageOnset(policy);
        log.finding(
            "Deviation at which the zones part, " + StudySubject.gamma(riskAversion),
            parting,
            "σ_E");
      }
    }
  }
}
