package io.troymm.analysis.warning;

import io.troymm.analysis.format.NumberText;
import io.troymm.api.State;
import io.troymm.dynamics.Basis;
import io.troymm.solver.Flow;
import io.troymm.solver.Model;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The positions that a model's clients could leave with a dealer.
 *
 * <p>Client trades add V = Σ λ f (wz)² a day to the variance of a position, and skewed quotes pull
 * it back at the rate k = σ √(γ Σ λ wz H″). Its standard deviation is then √(V / 2k), and its scale
 * is that or the largest trade. The net position has the underlying's σ, and one that is hedged has
 * the σ of the basis.
 */
public final class PositionRange {
  private static final double FAR_IN_SCALES = 10;

  /** A position that bears no risk is given the range that it has after this, or the horizon. */
  private static final double LONG_RUN_DAYS = 1;

  private final Model model;
  private final int underlying;
  private final int[] legs;

  private PositionRange(Model model, int underlying) {
    this.model = model;
    this.underlying = underlying;
    legs = IntStream.range(0, model.instrumentCount()).filter(this::isLeg).toArray();
  }

  /** Returns at most one warning for each underlying. */
  public static List<String> warnings(Model model, State state) {
    return IntStream.range(0, model.instrumentCount())
        .filter(i -> model.dynamics().underlying(i) == i)
        .mapToObj(i -> new PositionRange(model, i).warning(state.toVector()))
        .flatMap(Optional::stream)
        .toList();
  }

  private boolean isLeg(int instrument) {
    return model.dynamics().underlying(instrument) == underlying;
  }

  private Optional<String> warning(double[] state) {
    String units =
        "positions are in "
            + model.terms(underlying).unit()
            + ", not in "
            + model.currency()
            + " or in another unit";
    double net = Arrays.stream(legs).mapToDouble(i -> state[i]).sum();
    double netScale = scale(model.dynamics().covariance(underlying, underlying));
    if (Math.abs(net) > FAR_IN_SCALES * netScale) {
      boolean lacksASign =
          Arrays.stream(legs).anyMatch(i -> Math.abs(net - 2 * state[i]) < Math.abs(net) / 2);
      return Optional.of(
          sentence("the net position in ", underlying, net, netScale)
              + (lacksASign ? "a short position needs a minus sign" : units));
    }
    for (Basis basis : model.dynamics().bases()) {
      int leg = basis.derivative();
      int entry = model.instrumentCount() + basis.factor();
      double scale = scale(model.dynamics().covariance(entry, entry));
      if (isLeg(leg) && Math.abs(state[leg]) > FAR_IN_SCALES * Math.max(scale, netScale)) {
        return Optional.of(
            sentence("the hedged position in ", leg, state[leg], Math.max(scale, netScale))
                + units);
      }
    }
    return Optional.empty();
  }

  private String sentence(String what, int instrument, double position, double scale) {
    String unit = model.terms(instrument).unit();
    return "%s%s, %s %s, is %s times the %s %s that this model's clients might leave; "
        .formatted(
            what,
            model.layout().instruments().get(instrument),
            NumberText.plain(position),
            unit,
            NumberText.fixed(Math.abs(position) / scale, 0),
            NumberText.significant(scale, 2),
            unit);
  }

  /** An underlying that only hedges others is measured by the value of their flows. */
  private double scale(double priceVariance) {
    List<Flow> own = model.flows().stream().filter(flow -> isLeg(flow.instrument())).toList();
    double variance = 0;
    double response = 0;
    double largest = 0;
    for (Flow flow : own.isEmpty() ? model.flows() : own) {
      variance += flow.fillRate(flow.offset(0)) * flow.weightedSize() * flow.weightedSize();
      response += flow.weightedDemand() * flow.hamiltonian().atZero().curvature();
      largest = Math.max(largest, flow.weightedSize());
    }
    double reversion = Math.sqrt(model.riskAversion() * priceVariance * Math.max(0, response));
    double memory = Math.min(1 / (2 * reversion), Math.max(LONG_RUN_DAYS, model.horizon()));
    return Math.max(largest, Math.sqrt(variance * memory)) / model.weight(underlying);
  }
}
