package io.troymm.cli.report;

import io.troymm.api.Policy;
import io.troymm.cli.html.Axis;
import io.troymm.cli.html.Chart;
import io.troymm.cli.html.Series;
import io.troymm.cli.output.Numbers;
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
  public String title() {
    return "A moving mean";
  }

  @Override
  public Optional<String> obstacle(Desk desk) {
    return Deviation.obstacle(desk)
        .or(
            () -> {
              Deviation deviation = new Deviation(desk);
              int factor = deviation.basis.factor();
              return desk.model().dynamics().reversion(factor, factor) > 0
                  ? Optional.empty()
                  : Optional.of(deviation.name + " does not revert to a mean");
            });
  }

  @Override
  public void run(Desk desk, Section section) {
    Model model = desk.model();
    Deviation deviation = new Deviation(desk);
    MovingMean mean = new MovingMean(model.dynamics(), deviation.basis.factor());
    NamedSolver solver = desk.sweepingSolver();
    section.note(
        String.format(
            "The mean to which %s reverts is given a volatility σ_D, and itself reverts at %s a day."
                + " The model as written has σ_D/σ_E = %s. The solver is %s. The book is flat, except"
                + " for direct arbitrage, which starts where the two no-execution zones part.",
            deviation.name,
            Numbers.plain(mean.reversion()),
            Numbers.plain(Grids.rounded(mean.volatility() / deviation.volatility, 3)),
            solver.id()));
    List<Policy> policies = new ArrayList<>();
    for (double ratio : RATIOS) {
      Dynamics dynamics = mean.withVolatility(ratio * deviation.volatility);
      policies.add(solver.solver().solve(model.toBuilder().dynamics(dynamics).build()));
      section.progress((double) policies.size() / RATIOS.length);
    }
    Axis ratio = Axis.linear("σ_D/σ_E", "ratio");
    double[] skews =
        policies.stream().mapToDouble(p -> Desk.skew(p, deviation.state(p, 1))).toArray();
    section.figure(
        new Chart("Skew at a deviation of σ_E", ratio, Axis.linear("Skew", "bp"))
            .add(Series.line("top of book", RATIOS, skews).color(2).marked()));
    ends(section, "Skew", skews, "bp");

    int underlying = deviation.basis.underlying();
    Chart chart = new Chart("Deviation at which hedging starts", ratio, deviation.axis());
    int[] legs =
        IntStream.of(underlying, deviation.basis.derivative())
            .filter(leg -> Roles.isHedged(model, leg))
            .toArray();
    for (int leg : legs) {
      int sign = leg == underlying ? 1 : -1;
      String action = (sign > 0 ? "buying " : "selling ") + desk.name(leg);
      double[] onsets =
          policies.stream().mapToDouble(p -> onset(p, deviation, leg, sign)).toArray();
      chart.add(Series.line(action, RATIOS, onsets).color(desk.color(leg)).marked());
      ends(section, "Onset of " + action, onsets, "σ_E");
    }
    if (deviation.isHedgedInBothLegs()) {
      double[] onsets = policies.stream().mapToDouble(deviation::arbitrageOnset).toArray();
      chart.add(Series.line("direct arbitrage", RATIOS, onsets).color(3).dashed().marked());
      ends(section, "Onset of direct arbitrage", onsets, "σ_E");
    }
    if (legs.length > 0) {
      section.figure(chart);
    }
  }

  /** Returns the deviation at which a flat dealer starts to trade a leg in one direction. */
  private static double onset(Policy policy, Deviation deviation, int leg, int sign) {
    double[] rates = new double[policy.layout().instruments().size()];
    return Grids.threshold(
        e -> {
          policy.hedgeRates(0, deviation.state(policy, e), rates);
          return sign * rates[leg] > 0;
        },
        Deviation.SEARCHED);
  }

  private static void ends(Section section, String name, double[] values, String unit) {
    for (int k : new int[] {0, RATIOS.length - 1}) {
      section.finding(name + " at σ_D/σ_E = " + Numbers.plain(RATIOS[k]), values[k], unit);
    }
  }
}
