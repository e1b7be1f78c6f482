package io.troymm.analysis.study;

import io.troymm.analysis.sampled.SamplePoints;
import io.troymm.analysis.sampled.Surface;
import io.troymm.analysis.study.result.InstrumentRoles;
import io.troymm.analysis.study.result.SkewMap;
import io.troymm.analysis.study.result.StudySubject;
import io.troymm.api.Policy;
import io.troymm.dynamics.Basis;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;

/** The skew of the top of the book, against the position in the basis and its deviation. */
final class SkewStudy implements Study {
  private static final int STEPS_EACH_WAY = 20;

  @Override
  public String id() {
    return "skew";
  }

  @Override
  public Optional<String> obstacle(StudySubject subject) {
    return BasisDeviation.obstacle(subject)
        .or(
            () ->
                subject
                    .roles()
                    .basis()
                    .map(Basis::underlying)
                    .filter(leg -> !InstrumentRoles.isTraded(subject.model(), leg))
                    .map(
                        leg ->
                            "the dealer never trades "
                                + subject.name(leg)
                                + ", a leg of the basis"));
  }

  @Override
  public void run(StudyContext context, StudyLog log) {
    StudySubject subject = context.subject();
    BasisDeviation deviation = new BasisDeviation(context);
    Basis basis = subject.basis().legs();
    double trade = context.settings().trade();
    double[] deviations = SamplePoints.centred(BasisDeviation.SHOWN / 2, STEPS_EACH_WAY);
    double[] positions = SamplePoints.centred(SamplePoints.roundUp(10 * trade), STEPS_EACH_WAY);
    for (double riskAversion : context.riskAversions(3, 10, 1)) {
      Policy policy = deviation.policy(riskAversion);
      DoubleBinaryOperator skew =
          (e, position) -> {
            double[] state = deviation.state(policy, e);
            state[basis.derivative()] = position;
            state[basis.underlying()] = -position;
            return StudyContext.skew(policy, state);
          };
      String gamma = StudySubject.gamma(riskAversion);
      log.result(new SkewMap(riskAversion, Surface.of(deviations, positions, skew)));
      log.finding("Skew at a deviation of σ_E, " + gamma, skew.applyAsDouble(1, 0), "bp");
      log.finding(
          "Skew at a position of " + subject.quantity(trade) + ", " + gamma,
          skew.applyAsDouble(0, trade),
          "bp");
    }
  }
}
