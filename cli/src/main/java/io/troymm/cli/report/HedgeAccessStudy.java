package io.troymm.cli.report;

import io.troymm.api.Days;
import io.troymm.api.Policy;
import io.troymm.api.Rung;
import io.troymm.api.Side;
import io.troymm.cli.html.Axis;
import io.troymm.cli.html.Chart;
import io.troymm.cli.html.Series;
import io.troymm.simulation.Estimate;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Spreads and the Sharpe ratio, with and without the hedge in the second instrument. */
final class HedgeAccessStudy implements Study {
  /** The position of the second set of spreads, in large trades. */
  private static final double LOADED = 2.5;

  /** One of the two dealers. */
  private record Dealer(String name, int color, UnaryOperator<Model> access) {}

  @Override
  public String id() {
    return "hedge-access";
  }

  @Override
  public String title() {
    return "What the second market is worth";
  }

  @Override
  public Optional<String> obstacle(Desk desk) {
    return desk.roles().partner().stream().anyMatch(i -> Roles.isHedged(desk.model(), i))
        ? Optional.empty()
        : Optional.of("the dealer hedges in no instrument other than " + desk.quotedName());
  }

  @Override
  public void run(Desk desk, Section section) {
    String partner = desk.name(desk.roles().partner().orElseThrow());
    Dealer with = new Dealer("with " + partner, 1, model -> model);
    Dealer without =
        new Dealer("without " + partner, 0, m -> m.toBuilder().withoutHedge(partner).build());
    section.note(
        String.format(
            "The same dealer with and without its hedge in %s, under the %s solver. The Sharpe ratio"
                + " is the mean P&L of %s over its standard deviation, on common random numbers.",
            partner, desk.sweepingSolver().id(), Days.format(desk.settings().duration())));
    spreads(desk, List.of(with, without), section);

    double[] riskAversions = desk.riskAversions(1, 3, 10);
    List<String> names = Arrays.stream(riskAversions).mapToObj(Desk::gamma).toList();
    Chart chart =
        new Chart(
            "Sharpe ratio",
            Axis.categories("Risk aversion (per " + desk.pnlUnit() + ")", names),
            Axis.linear("Sharpe ratio", "over " + Days.format(desk.settings().duration())));
    List<Estimate> better = sharpeRatios(desk, with, riskAversions, chart);
    section.progress(0.5);
    List<Estimate> worse = sharpeRatios(desk, without, riskAversions, chart);
    section.figure(chart);
    for (int k = 0; k < riskAversions.length; k++) {
      Estimate gain = better.get(k).minus(worse.get(k));
      String name = "Rise in the Sharpe ratio, " + names.get(k);
      // A percentage of a loss has no meaning.
      if (worse.get(k).value() > 0) {
        section.finding(name, gain.dividedBy(worse.get(k)), 100, "%");
      } else {
        section.finding(name, gain, 1, "ratio");
      }
    }
  }

  private static void spreads(Desk desk, List<Dealer> dealers, Section section) {
    List<Rung> rungs = desk.model().layout().rungs();
    double[] sizes =
        rungs.stream()
            .filter(rung -> rung.tier().equals(rungs.get(0).tier()))
            .mapToDouble(Rung::size)
            .toArray();
    double[] positions = Grids.centred(desk.positionReach(), 150);
    Axis spread = Axis.linear("Ask less bid", "bp");
    Chart bySize = new Chart("Spread against size", Axis.linear("Size", desk.unit()), spread);
    Chart byPosition =
        new Chart("Top-of-book spread", desk.positionAxis(desk.roles().quoted()), spread);
    for (Dealer dealer : dealers) {
      Policy policy = desk.sweepingSolver().solver().solve(dealer.access().apply(desk.model()));
      for (double position : new double[] {0, LOADED * desk.settings().trade()}) {
        double[] spreads =
            IntStream.range(0, sizes.length)
                .mapToDouble(rung -> spread(policy, desk.holding(position), rung))
                .toArray();
        String name =
            dealer.name() + (position == 0 ? ", flat" : ", long " + desk.quantity(position));
        Series line = Series.line(name, sizes, spreads).color(dealer.color()).marked();
        bySize.add(position == 0 ? line : line.tint(0.3).dashed());
      }
      double[] top = Grids.map(positions, position -> spread(policy, desk.holding(position), 0));
      byPosition.add(Series.line(dealer.name(), positions, top).color(dealer.color()));
      for (int rung : IntStream.of(0, sizes.length - 1).distinct().toArray()) {
        section.finding(
            "Spread for " + desk.quantity(sizes[rung]) + " " + dealer.name(),
            spread(policy, desk.holding(0), rung),
            "bp");
      }
    }
    section.figure(bySize);
    section.figure(byPosition);
  }

  private static double spread(Policy policy, double[] state, int rung) {
    return policy.offset(0, state, policy.layout().flowIndex(rung, Side.BID))
        + policy.offset(0, state, policy.layout().flowIndex(rung, Side.ASK));
  }

  /** Simulates a dealer at each γ, and adds its bars to a chart. */
  private static List<Estimate> sharpeRatios(
      Desk desk, Dealer dealer, double[] riskAversions, Chart chart) {
    List<Estimate> ratios = new ArrayList<>();
    for (double riskAversion : riskAversions) {
      Model model = dealer.access().apply(desk.at(riskAversion));
      ratios.add(
          desk.simulation(model).run(desk.sweepingSolver().solver().solve(model)).sharpeRatio());
    }
    chart.add(
        Series.bars(dealer.name(), ratios.stream().mapToDouble(Estimate::value).toArray())
            .errors(ratios.stream().mapToDouble(Estimate::standardError).toArray())
            .color(dealer.color()));
    return ratios;
  }
}
