package io.troymm.cli.report;

import io.troymm.api.Layout;
import io.troymm.api.Policy;
import io.troymm.api.Side;
import io.troymm.api.State;
import io.troymm.cli.html.Axis;
import io.troymm.cli.html.Chart;
import io.troymm.cli.html.Series;
import io.troymm.solver.Hedge;
import io.troymm.solver.Tier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The ladder and the hedge rates against inventory, with and without a futures position. */
final class LadderStudy implements Study {
  private static final int MOST_SIZES = 8;
  private static final int MOST_TIERS = 6;
  private static final double MINUTES_A_DAY = 1440;

  /** What the dealer holds beside the position along the axis. */
  private record Book(String name, State state) {}

  @Override
  public String id() {
    return "ladder";
  }

  @Override
  public String title() {
    return "Ladder and hedge rates";
  }

  @Override
  public void run(Desk desk, Section section) {
    section.note(
        "Asks are solid and bids dashed, with darker lines for larger sizes. A line that crosses"
            + " zero is a quote through mid. Where every hedge rate is zero, the dealer manages its"
            + " risk by skew alone.");
    State flat = desk.model().flat();
    List<Book> books = new ArrayList<>(List.of(new Book("", flat)));
    if (desk.roles().partner().isPresent()) {
      String partner = desk.name(desk.roles().partner().getAsInt());
      double held = desk.settings().trade();
      String name = ", long " + desk.quantity(held) + " of " + partner;
      books.add(new Book(name, flat.withPosition(partner, held)));
    }
    double[] positions = Grids.centred(desk.positionReach(), 150);
    List<Tier> tiers = desk.model().tiers();
    if (tiers.size() > MOST_TIERS || tiers.stream().anyMatch(t -> t.sizes().size() > MOST_SIZES)) {
      section.note("At most " + MOST_TIERS + " tiers and " + MOST_SIZES + " sizes are drawn.");
    }
    for (Tier tier : Grids.thinned(tiers, MOST_TIERS)) {
      String title = tiers.size() == 1 ? "Ladder" : "Ladder of tier " + tier.name();
      books.forEach(book -> section.figure(ladder(desk, title, tier, book, positions)));
    }
    if (!desk.model().hedges().isEmpty()) {
      books.forEach(book -> section.figure(hedgeRates(desk, book, positions)));
    }
    for (Hedge hedge : desk.model().hedges()) {
      int i = hedge.instrument();
      double onset = desk.onset(desk.policy(), desk.holding(0), i, Side.ASK);
      section.finding(
          "Position at which the dealer starts to sell " + desk.name(i), onset, desk.unit());
    }
    section.finding(
        "Position at which the best offer passes mid", desk.offerThroughMid(), desk.unit());
  }

  private static Chart ladder(Desk desk, String title, Tier tier, Book book, double[] positions) {
    Policy policy = desk.policy();
    Layout layout = policy.layout();
    int quoted = desk.roles().quoted();
    List<Integer> rungs =
        Grids.thinned(
            IntStream.range(0, layout.rungs().size())
                .filter(rung -> layout.rungs().get(rung).tier().equals(tier.name()))
                .boxed()
                .toList(),
            MOST_SIZES);
    Chart chart =
        new Chart(
            title + book.name(), desk.positionAxis(quoted), Axis.linear("Price less mid", "bp"));
    double[] state = book.state().toVector();
    for (int k = 0; k < rungs.size(); k++) {
      String size = desk.quantity(layout.rungs().get(rungs.get(k)).size());
      for (Side side : List.of(Side.ASK, Side.BID)) {
        int flow = layout.flowIndex(rungs.get(k), side);
        double[] prices =
            Grids.map(
                positions,
                position -> {
                  state[quoted] = position;
                  return -side.sign() * policy.offset(0, state, flow);
                });
        Series line =
            Series.line((side == Side.BID ? "bid " : "ask ") + size, positions, prices)
                .legend(size)
                .color(2)
                .tint(0.7 * (1 - (k + 1.0) / rungs.size()));
        chart.add(side == Side.BID ? line.dashed() : line);
      }
    }
    return chart;
  }

  private static Chart hedgeRates(Desk desk, Book book, double[] positions) {
    int quoted = desk.roles().quoted();
    Axis bought = Axis.linear("Bought in the market", desk.unit() + "/min");
    Chart chart = new Chart("Hedge rates" + book.name(), desk.positionAxis(quoted), bought);
    double[] state = book.state().toVector();
    double[] rates = new double[desk.model().instrumentCount()];
    for (Hedge hedge : desk.model().hedges()) {
      int i = hedge.instrument();
      double[] perMinute =
          Grids.map(
              positions,
              position -> {
                state[quoted] = position;
                desk.policy().hedgeRates(0, state, rates);
                return rates[i] / MINUTES_A_DAY;
              });
      chart.add(Series.line(desk.name(i), positions, perMinute).color(desk.color(i)));
    }
    return chart;
  }
}
