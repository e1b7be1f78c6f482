package io.troymm.cli.quote;

import static io.troymm.analysis.format.NumberText.fixed;
import static io.troymm.analysis.format.NumberText.plain;
import static io.troymm.analysis.format.NumberText.significant;

import io.troymm.api.Days;
import io.troymm.api.Quote;
import io.troymm.api.State;
import io.troymm.cli.output.Table;
import io.troymm.solver.Model;
import io.troymm.solver.Objective;
import io.troymm.solver.Tier;
import java.io.PrintWriter;
import java.util.OptionalDouble;
import java.util.StringJoiner;

/** A {@link Ladder} for a trader. */
final class LadderText {
  private LadderText() {}

  static void print(Ladder ladder, PrintWriter out) {
    Model model = ladder.model();
    printState(ladder, out);
    for (Tier tier : model.tiers()) {
      out.println();
      printTier(ladder, tier, out);
    }
    out.println();
    printHedges(ladder, out);
    out.println();
    out.println(
        (valueName(model) + " to the horizon, by the solver's own estimate: ")
            + significant(ladder.value(), 4)
            + (" bp*" + model.unit() + " (" + fixed(model.inCurrency(ladder.value()), 2))
            + (" " + model.currency() + ")"));
    ladder.policyWarnings().forEach(text -> out.println("Warning: " + text + "."));
  }

  private static String valueName(Model model) {
    return model.objective() == Objective.EXPONENTIAL_UTILITY
        ? "Value"
        : model.objective().valueTitle();
  }

  private static void printState(Ladder ladder, PrintWriter out) {
    Model model = ladder.model();
    State state = ladder.market().state();
    out.println(
        (model.name() + ", solver " + ladder.solver() + ", at " + Days.format(state.time()))
            + (" of " + Days.format(model.horizon())));
    StringJoiner positions = new StringJoiner(", ", "Position: ", "");
    for (String name : state.layout().instruments()) {
      positions.add(name + " " + plain(state.position(name)) + " " + unit(model, name));
    }
    out.println(positions);
    StringJoiner factors = new StringJoiner(", ", "Factors:  ", "");
    for (String name : state.layout().factors()) {
      factors.add(name + " " + fixed(state.factor(name), 2) + " bp");
    }
    if (!state.layout().factors().isEmpty()) {
      out.println(factors);
    }
  }

  private static void printTier(Ladder ladder, Tier tier, PrintWriter out) {
    Model model = ladder.model();
    double mid = ladder.market().mid(tier.instrument());
    // Enough decimals to show a hundredth of a basis point.
    int decimals = Math.max(0, 6 - (int) Math.floor(Math.log10(mid)));
    out.println(
        ("Tier " + tier.name() + ": " + tier.instrument() + " around " + fixed(mid, decimals))
            + (ladder.market().priced() ? "" : " (no price given, so from the reference price)"));
    String currency = model.currency();
    Table table =
        new Table(0, "size", "bid", "ask", "bid offset", "ask offset", "spread", "skew")
            .row(unit(model, tier.instrument()), currency, currency, "bp", "bp", "bp", "bp");
    for (Quote quote : ladder.quotes()) {
      if (quote.rung().tier().equals(tier.name())) {
        table.row(
            plain(quote.rung().size()),
            fixed(quote.bid(mid), decimals),
            fixed(quote.ask(mid), decimals),
            fixed(quote.bidOffset(), 3),
            fixed(quote.askOffset(), 3),
            fixed(quote.spread(), 3),
            fixed(quote.skew(), 3));
      }
    }
    table.print(out);
  }

  private static void printHedges(Ladder ladder, PrintWriter out) {
    if (ladder.hedges().isEmpty()) {
      out.println("Hedges: none in this model");
      return;
    }
    out.println("Hedges");
    Table table = new Table(4, "in", "now", "starts buying at", "starts selling at");
    for (Ladder.HedgeLine hedge : ladder.hedges()) {
      double perMinute = hedge.ratePerDay() * 60 / Days.SECONDS;
      String action =
          (perMinute > 0 ? "buy " : "sell ")
              + significant(Math.abs(perMinute), 3)
              + " "
              + hedge.unit()
              + "/min";
      table.row(
          hedge.instrument(),
          perMinute == 0 ? "wait" : action,
          onset(hedge, hedge.buysBelow()),
          onset(hedge, hedge.sellsAbove()));
    }
    table.print(out);
  }

  private static String onset(Ladder.HedgeLine hedge, OptionalDouble position) {
    if (position.isEmpty()) {
      return "none in reach";
    }
    // With no spread the onset is at zero, give or take the search's last step.
    double rounded = Math.rint(position.getAsDouble() * 1e6) / 1e6;
    return hedge.watched() + " position " + significant(rounded, 3) + " " + hedge.unit();
  }

  private static String unit(Model model, String instrument) {
    return model.terms(model.layout().positionIndex(instrument)).unit();
  }
}
