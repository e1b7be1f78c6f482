package io.troymm.analysis.study;

import io.troymm.analysis.sampled.Curve;
import io.troymm.analysis.sampled.SamplePoints;
import io.troymm.analysis.study.result.InstrumentRoles;
import io.troymm.analysis.study.result.SharpeComparison;
import io.troymm.analysis.study.result.SharpeComparison.Ratios;
import io.troymm.analysis.study.result.SpreadComparison;
import io.troymm.analysis.study.result.SpreadComparison.Spreads;
import io.troymm.analysis.study.result.StudySubject;
import io.troymm.api.Policy;
import io.troymm.api.Rung;
import io.troymm.api.Side;
import io.troymm.simulation.Estimate;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Spreads and the Sharpe ratio, with and without the hedge in the second instrument. */
final class HedgeAccessStudy implements Study {
  /** The position of the second set of spreads, in large trades. */
  private static final double LOADED = 2.5;

  /** One of the two dealers. */
  private record Dealer(String name, UnaryOperator<Model> access) {}

  @Override
  public String id() {
    return "hedge-access";
  }

  @Override
  public Optional<String> obstacle(StudySubject subject) {
    return subject.roles().partner().stream()
            .anyMatch(i -> InstrumentRoles.isHedged(subject.model(), i))
        ? Optional.empty()
        : Optional.of("the dealer hedges in no instrument other than " + subject.quotedName());
  }

  @Override
  public void run(StudyContext context, StudyLog log) {
    StudySubject subject = context.subject();
    String partner = subject.partnerName();
    Dealer with = new Dealer("with " + partner, model -> model);
    Dealer without =
        new Dealer("without " + partner, m -> m.toBuilder().withoutHedge(partner).build());
    log.result(new SpreadComparison(spreads(context, with, log), spreads(context, without, log)));

    double[] riskAversions = context.riskAversions(1, 3, 10);
    List<Estimate> better = sharpeRatios(context, with, riskAversions);
    log.progress(0.5);
    List<Estimate> worse = sharpeRatios(context, without, riskAversions);
    log.result(
        new SharpeComparison(
            Arrays.stream(riskAversions).boxed().toList(),
            new Ratios(with.name(), better),
            new Ratios(without.name(), worse)));
    for (int k = 0; k < riskAversions.length; k++) {
      Estimate gain = better.get(k).minus(worse.get(k));
      String name = "Rise in the Sharpe ratio, " + StudySubject.gamma(riskAversions[k]);
      // A percentage of a loss has no meaning.
      if (worse.get(k).value() > 0) {
        log.finding(name, gain.dividedBy(worse.get(k)), 100, "%");
      } else {
        log.finding(name, gain, 1, "ratio");
      }
    }
  }

  private static Spreads spreads(StudyContext context, Dealer dealer, StudyLog log) {
    List<Rung> rungs = context.model().layout().rungs();
    double[] sizes =
        rungs.stream()
            .filter(rung -> rung.tier().equals(rungs.get(0).tier()))
            .mapToDouble(Rung::size)
            .toArray();
    double[] positions = SamplePoints.centred(context.positionReach(), 150);
    Policy policy = context.sweepingSolver().solver().solve(dealer.access().apply(context.model()));
    DoubleFunction<Curve> bySize =
        position ->
            new Curve(
                sizes,
                IntStream.range(0, sizes.length)
                    .mapToDouble(rung -> spread(policy, context.holding(position), rung))
                    .toArray());
    double loaded = LOADED * context.settings().trade();
    Spreads spreads =
        new Spreads(
            dealer.name(),
            bySize.apply(0),
            loaded,
            bySize.apply(loaded),
            Curve.of(positions, position -> spread(policy, context.holding(position), 0)));
    for (int rung : IntStream.of(0, sizes.length - 1).distinct().toArray()) {
      log.finding(
          "Spread for " + context.subject().quantity(sizes[rung]) + " " + dealer.name(),
          spread(policy, context.holding(0), rung),
          "bp");
    }
    return spreads;
  }

  private static double spread(Policy policy, double[] state, int rung) {
    return policy.offset(0, state, policy.layout().flowIndex(rung, Side.BID))
        + policy.offset(0, state, policy.layout().flowIndex(rung, Side.ASK));
  }

  /** Simulates a dealer at each γ. */
  private static List<Estimate> sharpeRatios(
      StudyContext context, Dealer dealer, double[] riskAversions) {
    List<Estimate> ratios = new ArrayList<>();
    for (double riskAversion : riskAversions) {
      Model model = dealer.access().apply(context.at(riskAversion));
      ratios.add(
          context
              .simulation(model)
              .run(context.sweepingSolver().solver().solve(model))
              .sharpeRatio());
    }
    return ratios;
  }
}
