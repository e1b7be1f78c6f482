package io.troymm.cli.report;

import io.troymm.api.Policy;
import io.troymm.api.Side;
import io.troymm.cli.html.Chart;
import io.troymm.cli.html.Series;
import io.troymm.solver.Hedge;
import java.util.Optional;

/** The zones in which the dealer does not hedge, against the deviation of the basis. */
final class ZonesStudy implements Study {
  @Override
  public String id() {
    return "zones";
  }

  @Override
  public String title() {
    return "No-execution zones";
  }

  @Override
  public Optional<String> obstacle(Desk desk) {
    return desk.model().hedges().isEmpty()
        ? Optional.of("the dealer has no hedge")
        : Deviation.obstacle(desk);
  }

  @Override
  public void run(Desk desk, Section section) {
    Deviation deviation = new Deviation(desk);
    boolean bothLegs = deviation.isHedgedInBothLegs();
    section.note(
        "Inside its zone an instrument is not traded. The dealer sells it above the zone and buys"
            + " it below."
            + (bothLegs
                ? " Where two zones part, it buys one leg and sells the other: direct arbitrage."
                : ""));
    double[] deviations = Grids.centred(Deviation.SHOWN, 30);
    for (double riskAversion : desk.riskAversions(3, 10, 1)) {
      Policy policy = deviation.policy(riskAversion);
      Chart chart =
          new Chart(
              "Zones at " + Desk.gamma(riskAversion),
              deviation.axis(),
              desk.positionAxis(desk.roles().quoted()));
      for (Hedge hedge : desk.model().hedges()) {
        int i = hedge.instrument();
        double[] lower = Grids.map(deviations, e -> deviation.edge(policy, e, i, Side.BID));
        double[] upper = Grids.map(deviations, e -> deviation.edge(policy, e, i, Side.ASK));
        chart.add(Series.band(desk.name(i), deviations, lower, upper).color(desk.color(i)));
      }
      section.figure(riskAversion == desk.model().riskAversion() ? chart.wide() : chart);
      if (bothLegs) {
        double parting = deviation.arbitrageOnset(policy);
        section.finding(
            "Deviation at which the zones part, " + Desk.gamma(riskAversion), parting, "σ_E");
      }
    }
  }
}
