package io.troymm.analysis.study;

import io.troymm.analysis.sampled.Curve;
import io.troymm.analysis.study.result.MarkoutComparison;
import io.troymm.analysis.study.result.MarkoutComparison.Dealer;
import io.troymm.analysis.study.result.MarkoutComparison.TierSpreads;
import io.troymm.analysis.study.result.StudySubject;
import io.troymm.api.Policy;
import io.troymm.api.Quote;
import io.troymm.simulation.Part;
import io.troymm.simulation.Performance;
import io.troymm.solver.Demand;
import io.troymm.solver.Feature;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import io.troymm.solver.Tier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What it costs to solve a model as if its clients had no markouts. */
final class MarkoutStudy implements Study {
  private static final List<Double> SHARES = List.of(0.0, 0.25, 0.5, 0.75, 1.0);

  /** The spreads of this many tiers are kept. */
  private static final int MOST_TIERS = 4;

  @Override
  public String id() {
    return "markouts";
  }

  @Override
  public Optional<String> obstacle(StudySubject subject) {
    return subject.model().hasMarkouts() ? Optional.empty() : Optional.of("no tier has a markout");
  }

  @Override
  public void run(StudyContext context, StudyLog log) {
    NamedSolver named = context.sweepingSolver();
    Solver solver = named.solver();
    if (!solver.features().contains(Feature.MARKOUTS)) {
      log.warning(named.id() + " ignores markouts itself, so the cost of that is understated");
    }
    Policy blind = solver.solve(scaled(context.model(), 0));
    Policy aware = blind;
    List<Performance> allowed = new ArrayList<>();
    List<Performance> ignored = new ArrayList<>();
    for (double share : SHARES) {
      Model world = scaled(context.model(), share);
      Performance blindResult = context.simulation(world).run(blind);
      ignored.add(blindResult);
      aware = share == 0 ? blind : solver.solve(world);
      allowed.add(share == 0 ? blindResult : context.simulation(world).run(aware));
      log.progress((double) allowed.size() / SHARES.size());
    }
    Dealer allowing = new Dealer("allowing for markouts", allowed, spreads(context.model(), aware));
    Dealer ignoring = new Dealer("ignoring markouts", ignored, spreads(context.model(), blind));
    log.result(new MarkoutComparison(SHARES, allowing, ignoring));

    StudySubject subject = context.subject();
    String unit = subject.pathPnlUnit();
    log.finding(
        "Cost of ignoring the markouts",
        allowing.own().certaintyEquivalent().minus(ignoring.own().certaintyEquivalent()),
        1,
        unit);
    for (Dealer dealer : List.of(allowing, ignoring)) {
      Performance own = dealer.own();
      String value = subject.model().objective().valueTitle();
      log.finding(value + ", " + dealer.name(), own.certaintyEquivalent(), 1, unit);
      log.finding("P&L of the price moves, " + dealer.name(), own.pnlMean(Part.MARKOUT), 1, unit);
      log.finding("Client volume, " + dealer.name(), own.clientVolume(), 1, subject.unit());
      own.warnings().forEach(text -> log.warning(dealer.name() + ": " + text));
    }
  }

  private static Model scaled(Model model, double share) {
    return model.toBuilder().changeDemands(demand -> scaled(demand, share)).build();
  }

  private static Demand scaled(Demand demand, double share) {
    return demand.withMarkouts(demand.markouts().stream().mapToDouble(m -> share * m).toArray());
  }

  private static List<TierSpreads> spreads(Model model, Policy policy) {
    List<Quote> ladder = policy.decide(model.flat()).quotes();
    List<TierSpreads> spreads = new ArrayList<>();
    for (Tier tier : model.tiers().subList(0, Math.min(MOST_TIERS, model.tiers().size()))) {
      List<Quote> own = ladder.stream().filter(q -> q.rung().tier().equals(tier.name())).toList();
      double[] sizes = own.stream().mapToDouble(quote -> quote.rung().size()).toArray();
      double[] widths = own.stream().mapToDouble(Quote::spread).toArray();
      spreads.add(new TierSpreads(tier.name(), new Curve(sizes, widths)));
    }
    return spreads;
  }
}
