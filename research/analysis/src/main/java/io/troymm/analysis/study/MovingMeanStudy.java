package io.troymm.analysis.study;

import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.sampled.Curve;
import io.troymm.analysis.study.result.InstrumentRoles;
import io.troymm.analysis.study.result.MeanProcess;
import io.troymm.analysis.study.result.MovingMeanOnsets;
import io.troymm.analysis.study.result.MovingMeanOnsets.Onset;
import io.troymm.analysis.study.result.MovingMeanSkew;
import io.troymm.analysis.study.result.StudiedBasis;
import io.troymm.analysis.study.result.StudySubject;
import io.troymm.api.Policy;
import io.troymm.dynamics.Dynamics;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** How doubt about the mean of the basis tempers the skew and delays arbitrage. */
final class MovingMeanStudy implements Study {
  private static final double[] RATIOS =
      IntStream.rangeClosed(0, 10).mapToDouble(step -> step / 2.0).toArray();

  @Override
  public String id() {
    return "moving-mean";
  }

  @Override
  public Optional<String> obstacle(StudySubject subject) {
    return BasisDeviation.obstacle(subject)
        .or(
            () -> {
              int factor = subject.basis().legs().factor();
              return subject.model().dynamics().reversion(factor, factor) > 0
                  ? Optional.empty()
                  : Optional.of(subject.basis().name() + " does not revert to a mean");
            });
  }

  @Override
  public void run(StudyContext context, StudyLog log) {
    StudySubject subject = context.subject();
    Model model = context.model();
    StudiedBasis basis = subject.basis();
    BasisDeviation deviation = new BasisDeviation(context);
    MovingMean mean = new MovingMean(model.dynamics(), basis.legs().factor());
    NamedSolver solver = context.sweepingSolver();
    log.result(new MeanProcess(mean.reversion(), mean.volatility()));
    List<Policy> policies = new ArrayList<>();
    for (double ratio : RATIOS) {
      Dynamics dynamics = mean.withVolatility(ratio * basis.volatility());
      policies.add(solver.solver().solve(model.toBuilder().dynamics(dynamics).build()));
      log.progress((double) policies.size() / RATIOS.length);
    }
    double[] skews =
        policies.stream().mapToDouble(p -> StudyContext.skew(p, deviation.state(p, 1))).toArray();
    log.result(new MovingMeanSkew(new Curve(RATIOS, skews)));
    ends(log, "Skew", skews, "bp");

    int underlying = basis.legs().underlying();
    List<Onset> hedges = new ArrayList<>();
    int[] legs =
        IntStream.of(underlying, basis.legs().derivative())
            .filter(leg -> InstrumentRoles.isHedged(model, leg))
            .toArray();
    for (int leg : legs) {
      int sign = leg == underlying ? 1 : -1;
      String action = (sign > 0 ? "buying " : "selling ") + subject.name(leg);
      double[] onsets =
          policies.stream().mapToDouble(p -> onset(p, deviation, leg, sign)).toArray();
      hedges.add(new Onset(leg, action, new Curve(RATIOS, onsets)));
      ends(log, "Onset of " + action, onsets, "σ_E");
    }
    Optional<Curve> arbitrage = Optional.empty();
    if (basis.isHedgedInBothLegs()) {
      double[] onsets = policies.stream().mapToDouble(deviation::arbitrageOnset).toArray();
      arbitrage = Optional.of(new Curve(RATIOS, onsets));
      ends(log, "Onset of direct arbitrage", onsets, "σ_E");
    }
    if (legs.length > 0) {
      log.result(new MovingMeanOnsets(hedges, arbitrage));
    }
  }

  /** Returns the deviation at which a flat dealer starts to trade a leg in one direction. */
  private static double onset(Policy policy, BasisDeviation deviation, int leg, int sign) {
    double[] rates = new double[policy.layout().instruments().size()];
    return Bisection.threshold(
        e -> {
          policy.hedgeRates(0, deviation.state(policy, e), rates);
          return sign * rates[leg] > 0;
        },
        BasisDeviation.SEARCHED);
  }

  private static void ends(StudyLog log, String name, double[] values, String unit) {
    for (int k : new int[] {0, RATIOS.length - 1}) {
      log.finding(name + " at σ_D/σ_E = " + NumberText.plain(RATIOS[k]), values[k], unit);
    }
  }
}
