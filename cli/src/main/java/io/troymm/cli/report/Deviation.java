package io.troymm.cli.report;

import io.troymm.api.Policy;
import io.troymm.api.Side;
import io.troymm.cli.html.Axis;
import io.troymm.cli.output.Numbers;
import io.troymm.dynamics.Basis;
import io.troymm.solver.Model;
import java.util.Optional;

/** The distance of a desk's basis from its long-run mean, in daily volatilities: the paper's ε. */
final class Deviation {
  /** How far the charts reach, each way. */
  static final double SHOWN = 6;

  /** How far an onset is looked for. */
  static final double SEARCHED = 1000;

  final Basis basis;
  final String name;

  /** σ_E, in bp/√day. */
  final double volatility;

  private final Desk desk;
  private final int entry;

  /** Describes the basis of a desk that has no {@link #obstacle}. */
  Deviation(Desk desk) {
    this.desk = desk;
    Model model = desk.model();
    basis = desk.roles().basis().orElseThrow();
    name = model.layout().factors().get(basis.factor());
    entry = model.instrumentCount() + basis.factor();
    volatility = Math.sqrt(model.dynamics().covariance(entry, entry));
  }

  /** Returns why a desk has no deviation to study, if it has none. */
  static Optional<String> obstacle(Desk desk) {
    if (desk.model().dynamics().bases().isEmpty()) {
      return Optional.of("the dynamics have no basis between two instruments");
    }
    if (desk.roles().basis().isEmpty()) {
      String derivative = desk.name(desk.model().dynamics().bases().get(0).derivative());
      return Optional.of("the dealer never trades " + derivative + ", so no basis affects it");
    }
    Deviation deviation = new Deviation(desk);
    return deviation.volatility > 0
        ? Optional.empty()
        : Optional.of(deviation.name + " has no volatility by which to measure a deviation");
  }

  /** Returns the desk's policy at some γ, solved to hold as far out as the charts reach. */
  Policy policy(double riskAversion) {
    return desk.policyAround(riskAversion, state(desk.policy(), SHOWN));
  }

  /** Returns a new state vector of a policy, flat but for the basis. */
  double[] state(Policy policy, double deviation) {
    double[] state = policy.flat().toVector();
    state[entry] += deviation * volatility;
    return state;
  }

  /** Returns the position at which a policy starts to trade an instrument on one side. */
  double edge(Policy policy, double deviation, int instrument, Side side) {
    return desk.onset(policy, state(policy, deviation), instrument, side);
  }

  boolean isHedgedInBothLegs() {
    return Roles.isHedged(desk.model(), basis.underlying())
        && Roles.isHedged(desk.model(), basis.derivative());
  }

  /**
   * Returns the deviation past which there is a position at which a policy buys the underlying and
   * sells the derivative at once; NaN if there is none.
   */
  double arbitrageOnset(Policy policy) {
    return Grids.threshold(
        e ->
            edge(policy, e, basis.derivative(), Side.ASK)
                < edge(policy, e, basis.underlying(), Side.BID),
        SEARCHED);
  }

  String unit() {
    return "σ_E = " + Numbers.plain(Grids.rounded(volatility, 4)) + " bp";
  }

  Axis axis() {
    return Axis.linear("Deviation of " + name, unit());
  }
}
