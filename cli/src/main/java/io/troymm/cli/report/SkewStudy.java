package io.troymm.cli.report;

import io.troymm.api.Policy;
import io.troymm.cli.html.Axis;
import io.troymm.cli.html.HeatMap;
import io.troymm.dynamics.Basis;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;

/** The skew of the top of the book, against the position in the basis and its deviation. */
final class SkewStudy implements Study {
  private static final int STEPS_EACH_WAY = 20;

  @Override
  public String id() {
    return "skew";
  }

  @Override
  public String title() {
    return "Skew and the basis";
  }

  @Override
  public Optional<String> obstacle(Desk desk) {
    return Deviation.obstacle(desk)
        .or(
            () ->
                desk.roles()
                    .basis()
                    .map(Basis::underlying)
                    .filter(leg -> !Roles.isTraded(desk.model(), leg))
                    .map(
                        leg ->
                            "the dealer never trades " + desk.name(leg) + ", a leg of the basis"));
  }

  @Override
  public void run(Desk desk, Section section) {
    Deviation deviation = new Deviation(desk);
    Basis basis = deviation.basis;
    double trade = desk.settings().trade();
    section.note(
        String.format(
            "Skew is how far the centre of the %s quote is above mid: positive for a keen buyer of"
                + " %s. A position in %s is long %s and short as much %s, so it has no net risk.",
            desk.quantity(desk.model().flows().get(Desk.TOP_BID).size()),
            desk.quotedName(),
            deviation.name,
            desk.name(basis.derivative()),
            desk.name(basis.underlying())));
    double[] deviations = Grids.centred(Deviation.SHOWN / 2, STEPS_EACH_WAY);
    double[] positions = Grids.centred(Grids.roundUp(10 * trade), STEPS_EACH_WAY);
    for (double riskAversion : desk.riskAversions(3, 10, 1)) {
      Policy policy = deviation.policy(riskAversion);
      DoubleBinaryOperator skew =
          (e, position) -> {
            double[] state = deviation.state(policy, e);
            state[basis.derivative()] = position;
            state[basis.underlying()] = -position;
            return Desk.skew(policy, state);
          };
      String gamma = Desk.gamma(riskAversion);
      HeatMap map =
          new HeatMap(
              "Skew at " + gamma,
              deviation.axis(),
              deviations,
              Axis.linear("Position in " + deviation.name, desk.unit()),
              positions,
              Axis.linear("Skew", "bp"),
              Grids.map(deviations, positions, skew));
      section.figure(riskAversion == desk.model().riskAversion() ? map.wide() : map);
      section.finding("Skew at a deviation of σ_E, " + gamma, skew.applyAsDouble(1, 0), "bp");
      section.finding(
          "Skew at a position of " + desk.quantity(trade) + ", " + gamma,
          skew.applyAsDouble(0, trade),
          "bp");
    }
  }
}
