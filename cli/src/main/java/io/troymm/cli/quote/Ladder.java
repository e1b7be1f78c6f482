package io.troymm.cli.quote;

import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.warning.PolicyWarnings;
import io.troymm.api.Decision;
import io.troymm.api.Policy;
import io.troymm.api.Quote;
import io.troymm.api.Side;
import io.troymm.api.State;
import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;
import io.troymm.solver.HedgeOnset;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Everything that {@code troy quote} shows. */
record Ladder(
    Model model,
    String solver,
    Market market,
    List<Quote> quotes,
    List<HedgeLine> hedges,
    double value,
    List<String> policyWarnings) {

  /** How many of the largest size away an onset is still looked for. */
  private static final double REACH = 1000;

  /**
   * A hedge rate, and where that hedge starts as one position moves and the rest of the state
   * stays.
   *
   * @param watched the instrument whose position moves: the one that clients trade
   */
  record HedgeLine(
      String instrument,
      String unit,
      double ratePerDay,
      String watched,
      OptionalDouble buysBelow,
      OptionalDouble sellsAbove) {}

  static Ladder of(Model model, String solver, Policy policy, Market market) {
    State state = market.state();
    Decision decision = policy.decide(state);
    List<String> names = model.layout().instruments();
    List<HedgeLine> hedges = new ArrayList<>();
    for (Hedge hedge : model.hedges()) {
      int i = hedge.instrument();
      int watched = i;
      double largest = 0;
      for (Flow flow : model.flows()) {
        boolean related =
            model.dynamics().underlying(flow.instrument()) == model.dynamics().underlying(i);
        if (related && flow.size() > largest) {
          watched = flow.instrument();
          largest = flow.size();
        }
      }
      double[] x = state.toVector();
      double size = largest > 0 ? largest : model.flows().get(0).weightedSize() / model.weight(i);
      double reach = Math.abs(x[watched]) + REACH * size;
      hedges.add(
          new HedgeLine(
              names.get(i),
              model.terms(i).unit(),
              decision.hedgeRate(names.get(i)),
              names.get(watched),
              HedgeOnset.find(policy, state.time(), x, watched, i, Side.BID, reach),
              HedgeOnset.find(policy, state.time(), x, watched, i, Side.ASK, reach)));
    }
    return new Ladder(
        model,
        solver,
        market,
        decision.quotes(),
        hedges,
        policy.value(state),
        PolicyWarnings.of(solver, policy, state));
  }

  double mid(Quote quote) {
    return market.mid(quote.rung().instrument());
  }

  /** Returns a warning for each quote that would take a position past its limit. */
  List<String> limitWarnings() {
    List<String> warnings = new ArrayList<>();
    for (Flow flow : model.flows()) {
      String instrument = flow.rung().instrument();
      double before = market.state().position(instrument);
      double after = before + flow.quantity();
      double limit =
          model.terms(flow.instrument()).positionLimit().orElse(Double.POSITIVE_INFINITY);
      if (Math.abs(after) > Math.max(limit, Math.abs(before))) {
        warnings.add(
            ("tier " + flow.rung().tier() + ": the " + (flow.side() == Side.BID ? "bid" : "ask"))
                + (" for " + NumberText.plain(flow.size()) + " would take " + instrument)
                + (" past its position_limit of " + NumberText.plain(limit)));
      }
    }
    return warnings;
  }
}
