package io.troymm.analysis.study;

import io.troymm.analysis.sampled.Curve;
import io.troymm.analysis.sampled.SamplePoints;
import io.troymm.analysis.study.result.HedgeSchedule;
import io.troymm.analysis.study.result.InstrumentCurve;
import io.troymm.analysis.study.result.LadderLimits;
import io.troymm.analysis.study.result.QuoteLadder;
import io.troymm.analysis.study.result.QuoteLadder.RungPrices;
import io.troymm.analysis.study.result.StudySubject;
import io.troymm.api.Layout;
import io.troymm.api.Policy;
import io.troymm.api.Side;
import io.troymm.solver.Hedge;
import io.troymm.solver.Tier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The ladder and the hedge rates against inventory, with and without a futures position. */
final class LadderStudy implements Study {
  private static final int MOST_SIZES = 8;
  private static final int MOST_TIERS = 6;
  private static final double MINUTES_A_DAY = 1440;

  @Override
  public String id() {
    return "ladder";
  }

  @Override
  public void run(StudyContext context, StudyLog log) {
    StudySubject subject = context.subject();
    double[] partnerPositions =
        context.roles().partner().isPresent()
            ? new double[] {0, context.settings().trade()}
            : new double[] {0};
    double[] positions = SamplePoints.centred(context.positionReach(), 150);
    List<Tier> tiers = context.model().tiers();
    if (tiers.size() > MOST_TIERS || tiers.stream().anyMatch(t -> t.sizes().size() > MOST_SIZES)) {
      log.result(new LadderLimits(MOST_TIERS, MOST_SIZES));
    }
    for (Tier tier : SamplePoints.thinned(tiers, MOST_TIERS)) {
      for (double held : partnerPositions) {
        log.result(ladder(context, tier, held, positions));
      }
    }
    if (!context.model().hedges().isEmpty()) {
      for (double held : partnerPositions) {
        log.result(hedgeRates(context, held, positions));
      }
    }
    for (Hedge hedge : context.model().hedges()) {
      int i = hedge.instrument();
      double onset = context.onset(context.policy(), context.holding(0), i, Side.ASK);
      log.finding(
          "Position at which the dealer starts to sell " + subject.name(i), onset, subject.unit());
    }
    log.finding(
        "Position at which the best offer passes mid", context.offerThroughMid(), subject.unit());
  }

  private static QuoteLadder ladder(
      StudyContext context, Tier tier, double held, double[] positions) {
    Policy policy = context.policy();
    Layout layout = policy.layout();
    int quoted = context.roles().quoted();
    List<Integer> rungs =
        SamplePoints.thinned(
            IntStream.range(0, layout.rungs().size())
                .filter(rung -> layout.rungs().get(rung).tier().equals(tier.name()))
                .boxed()
                .toList(),
            MOST_SIZES);
    double[] state = holdingPartner(context, held);
    List<RungPrices> prices = new ArrayList<>();
    for (int rung : rungs) {
      Function<Side, Curve> lessMid =
          side ->
              Curve.of(
                  positions,
                  position -> {
                    state[quoted] = position;
                    return -side.sign() * policy.offset(0, state, layout.flowIndex(rung, side));
                  });
      prices.add(
          new RungPrices(
              layout.rungs().get(rung).size(), lessMid.apply(Side.ASK), lessMid.apply(Side.BID)));
    }
    return new QuoteLadder(tier.name(), held, prices);
  }

  private static HedgeSchedule hedgeRates(StudyContext context, double held, double[] positions) {
    double[] state = holdingPartner(context, held);
    double[] rates = new double[context.model().instrumentCount()];
    List<InstrumentCurve> curves = new ArrayList<>();
    for (Hedge hedge : context.model().hedges()) {
      int i = hedge.instrument();
      Curve perMinute =
          Curve.of(
              positions,
              position -> {
                state[context.roles().quoted()] = position;
                context.policy().hedgeRates(0, state, rates);
                return rates[i] / MINUTES_A_DAY;
              });
      curves.add(new InstrumentCurve(i, perMinute));
    }
    return new HedgeSchedule(held, curves);
  }

  private static double[] holdingPartner(StudyContext context, double position) {
    double[] state = context.holding(0);
    context.roles().partner().ifPresent(partner -> state[partner] = position);
    return state;
  }
}
