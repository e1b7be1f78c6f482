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
    int underlying = deviation.basis.underlying();
    int derivative = deviation.basis.derivative();
    boolean bothLegs =
        Roles.isHedged(desk.model(), underlying) && Roles.isHedged(desk.model(), derivative);
    section.note(
        "Inside its zone an instrument is not traded. The dealer sells it above the zone and buys"
            + " it below."
            + (bothLegs
                ? " Where two zones part, it buys one leg and sells the other: direct arbitrage."
                : ""));
    double[] deviations = Grids.centred(Deviation.SHOWN, 30);
    for (double riskAversion : desk.riskAversions(3, 10, 1)) {
      Policy policy = desk.policy(riskAversion);
      Edge edge = (e, i, side) -> desk.onset(policy, deviation.state(policy, e), i, side);
      Chart chart =
          new Chart(
              "Zones at " + Desk.gamma(riskAversion),
              deviation.axis(),
              desk.positionAxis(desk.roles().quoted()));
      for (Hedge hedge : desk.model().hedges()) {
        int i = hedge.instrument();
        double[] lower = Grids.map(deviations, e -> edge.at(e, i, Side.BID));
        double[] upper = Grids.map(deviations, e -> edge.at(e, i, Side.ASK));
        chart.add(Series.band(desk.name(i), deviations, lower, upper).color(desk.color(i)));
      }
      section.figure(riskAversion == desk.model().riskAversion() ? chart.wide() : chart);
      if (bothLegs) {
        double parting =
            Grids.threshold(
                e -> edge.at(e, derivative, Side.ASK) < edge.at(e, underlying, Side.BID),
                Deviation.SEARCHED);
        section.finding(
            "Deviation at which the zones part, " + Desk.gamma(riskAversion), parting, "σ_E");
      }
    }
  }

  /** The position at which an instrument starts to be traded on one side. */
  private interface Edge {
    double at(double deviation, int instrument, Side side);
  }
}
