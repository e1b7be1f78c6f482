package io.troymm.solver.grid.mesh;

import io.troymm.api.Side;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.Transition;
import io.troymm.intensity.QuoteHamiltonian.Expansion;
import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Sizes the axis of one risk coordinate, by treating it alone as a linear-quadratic problem: client
 * trades disturb it, skewed quotes pull it back, and expected returns draw it away. These are
 * orders of magnitude. The refinement and the edge check measure whether they sufficed.
 */
final class InventoryScales {
  private static final double KINKED_STEP = 0.56;
  private static final double SMOOTH_STEP = 0.7;
  private static final double REACH_IN_TRADES = 2;
  private static final double REACH_IN_SPREADS = 6;
  private static final double LEAST_CORE_IN_SPREADS = 0.1;
  private static final double MOST_CORE_IN_SPREADS = 0.5;
  private static final double COVER_IN_SPREADS = 3;

  private final Model model;
  private final RiskCoordinates coordinates;
  private final int axis;

  /** γ times the coordinate's variance: twice the cost per day of holding one unit. */
  private final double risk;

  private double tradesPerDay;
  private double variancePerDay;
  private double imbalancePerDay;
  private double largestTrade;

  /** How many units a day the quotes shed for each unit of slope in θ. */
  private double response;

  /** How much of axis 0 a hedge passes on to this one. */
  private double transfer;

  private double halfSpread = Double.POSITIVE_INFINITY;
  private boolean moves;
  private final double expectedReturn;

  /** The same over the whole horizon, which is far less for a basis that reverts within it. */
  private final double lastingRisk;

  /** The typical expected gain on one unit that is held to the horizon. */
  private final double gainPerUnit;

  InventoryScales(Model model, RiskCoordinates coordinates, FactorScales factors, int axis) {
    this.model = model;
    this.coordinates = coordinates;
    this.axis = axis;
    risk = model.riskAversion() * coordinates.variance(axis);
    double[] book = unitBook(model, coordinates, axis);
    expectedReturn = expectedReturn(model.dynamics(), book, factors);
    double overHorizon = varianceOverHorizon(model, book) / model.horizon();
    lastingRisk = Math.min(risk, model.riskAversion() * overHorizon);
    gainPerUnit =
        Math.min(
            expectedReturn * model.horizon(),
            Math.sqrt(overHorizon * model.horizon())
                + Math.abs(meanReturn(model.dynamics(), book)) * model.horizon());
    for (Hedge hedge : model.hedges()) {
      addHedge(hedge);
    }
    for (Flow flow : model.flows()) {
      addFlow(flow);
    }
  }

  private void addHedge(Hedge hedge) {
    int i = hedge.instrument();
    double loading = Math.abs(coordinates.loading(axis, i));
    if (loading == 0) {
      return;
    }
    moves = true;
    double cheapest =
        Math.min(hedge.cost().halfSpread(Side.BID), hedge.cost().halfSpread(Side.ASK));
    halfSpread = Math.min(halfSpread, model.weight(i) * cheapest / loading);
    double variance = RiskCoordinates.covariance(model, i, i);
    if (axis > 0 && variance > 0) {
      double hedgeRatio = coordinates.loading(0, i) * coordinates.variance(0) / variance;
      transfer = Math.max(transfer, Math.abs(hedgeRatio) * loading);
    }
  }

  private void addFlow(Flow flow) {
    double direct = coordinates.loading(axis, flow.instrument());
    double loading = direct != 0 ? direct : transfer * coordinates.loading(0, flow.instrument());
    if (loading == 0 || flow.arrivalsPerDay() == 0) {
      return;
    }
    moves = true;
    Expansion h = flow.hamiltonian().atZero();
    double trades = -h.slope() * flow.arrivalsPerDay();
    double jump = loading * flow.quantity();
    tradesPerDay += trades;
    variancePerDay += trades * jump * jump;
    imbalancePerDay += trades * jump;
    largestTrade = Math.max(largestTrade, Math.abs(jump));
    response += trades * jump * jump * (-h.slope() / h.value()) / flow.weightedSize();
  }

  /** The weighted positions that make up one unit of the coordinate and none of the others. */
  private static double[] unitBook(Model model, RiskCoordinates coordinates, int axis) {
    double[] book = new double[model.instrumentCount()];
    book[coordinates.slot(axis)] = 1;
    coordinates.unshear(book);
    Arrays.setAll(book, i -> book[i] * model.weight(i));
    return book;
  }

  private static double varianceOverHorizon(Model model, double[] book) {
    Transition transition = Transition.of(model.dynamics(), model.horizon());
    return Math.max(0, sum(book, i -> sum(book, j -> transition.covariance(i, j))));
  }

  /** The drift of a book's P&amp;L per day, with the factors at rest. */
  private static double meanReturn(Dynamics dynamics, double[] book) {
    double mean = sum(book, dynamics::drift);
    for (int j = 0; j < dynamics.factors().size(); j++) {
      mean += loading(dynamics, book, j) * dynamics.longRunMean(j);
    }
    return mean;
  }

  /** The typical size of that drift as the factors move. */
  private static double expectedReturn(Dynamics dynamics, double[] book, FactorScales factors) {
    double size = Math.abs(meanReturn(dynamics, book));
    for (int j = 0; j < dynamics.factors().size(); j++) {
      size = Math.hypot(size, loading(dynamics, book, j) * factors.spread(j));
    }
    return size;
  }

  private static double loading(Dynamics dynamics, double[] book, int factor) {
    return sum(book, i -> dynamics.loading(i, factor));
  }

  private static double sum(double[] book, IntToDoubleFunction perUnit) {
    return IntStream.range(0, book.length)
        .mapToDouble(i -> book[i] * perUnit.applyAsDouble(i))
        .sum();
  }

  /** The rate, per day, at which quotes alone would return the coordinate to its target. */
  private double reversion() {
    return Math.sqrt(lastingRisk * response);
  }

  /** The position worth holding for its return: what risk allows, if there is time to build it. */
  private double target() {
    double slope = gainPerUnit;
    double perDay = response * slope;
    for (Hedge hedge : model.hedges()) {
      double loading = Math.abs(coordinates.loading(axis, hedge.instrument()));
      perDay +=
          loading * hedge.cost().optimalRate(loading * slope / model.weight(hedge.instrument()));
    }
    return expectedReturn == 0
        ? 0
        : Math.min(slope / (lastingRisk * model.horizon()), perDay * slope / expectedReturn / 4);
  }

  private double spread() {
    double memory = Math.min(model.horizon(), 1 / (2 * reversion()));
    double offCentre = target() + 2 * Math.abs(imbalancePerDay) * memory;
    return Math.sqrt(variancePerDay * memory + offCentre * offCentre);
  }

  /** The fastest rate, per day, at which trading changes the shape of θ along this axis. */
  double tradingRate() {
    return Math.max(reversion(), tradesPerDay);
  }

  /** The rate, per day, at which a position too large for spreads to matter is shed. */
  double sheddingRate() {
    return Math.sqrt(lastingRisk * liquidity());
  }

  /**
   * The rate, per day, at which the terminal penalty on this axis's instrument starts to wear off.
   */
  double unwindingRate() {
    int instrument = coordinates.slot(axis);
    return 2 * liquidity() * model.weight(instrument) * model.terminalPenalty(instrument);
  }

  /** The integral over time of the weighted positions, as this coordinate of a state is shed. */
  double[] held(double[] state) {
    double unitDays = covered(state) * Math.min(model.horizon(), 1 / sheddingRate());
    return Arrays.stream(unitBook(model, coordinates, axis)).map(unit -> unit * unitDays).toArray();
  }

  /**
   * How far out this coordinate is in a state, or will be as the book is shed. Hedging net risk
   * makes a basis position, and unwinding one, with legs of unequal cost, runs net risk of up to
   * the same variance.
   */
  private double covered(double[] state) {
    double distance =
        Math.abs(coordinates.coordinate(axis, state))
            + transfer * Math.abs(coordinates.coordinate(0, state));
    for (int later = axis + 1; later < coordinates.size() && risk > 0; later++) {
      double ratio =
          Math.min(1, Math.sqrt(coordinates.variance(later) / coordinates.variance(axis)));
      distance += ratio * Math.abs(coordinates.coordinate(later, state));
    }
    return distance;
  }

  /** How many units a day quotes and hedges shed for each unit of slope, if spreads are ignored. */
  private double liquidity() {
    double liquidity = response;
    for (Hedge hedge : model.hedges()) {
      double loading = coordinates.loading(axis, hedge.instrument());
      liquidity += loading * loading / (2 * hedge.curvature() * model.weight(hedge.instrument()));
    }
    return liquidity;
  }

  /** The typical cost of risk and gain from returns on this coordinate, per day. */
  double earningsRate() {
    return lastingRisk * spread() * spread() / 2 + expectedReturn * target();
  }

  /**
   * Returns the extent.
   *
   * @param cover a state that must lie well inside the mesh
   * @param fallback the reach if nothing in the model gives this axis a length
   */
  Extent extent(double[] cover, double fallback) {
    double covered = covered(cover);
    if (!moves) {
      return Extent.fixed(0, Math.max(fallback, covered));
    }
    double natural = spread() > 0 ? spread() : fallback / REACH_IN_SPREADS;
    double spread = Math.max(natural, covered / COVER_IN_SPREADS);
    double reach = REACH_IN_TRADES * largestTrade + REACH_IN_SPREADS * spread;

    // The dealer waits for a client while the risk of waiting costs less than the hedge's spread.
    double waiting = risk > 0 ? halfSpread * tradesPerDay / risk : Double.POSITIVE_INFINITY;
    int instrument = coordinates.slot(axis);
    double penalty = model.weight(instrument) * model.terminalPenalty(instrument);
    if (axis > 0 && penalty > 0) {
      // Near the horizon the dealer keeps only what costs less in penalty than in spread.
      waiting = Math.min(waiting, halfSpread / penalty);
    }
    double most = MOST_CORE_IN_SPREADS * natural;
    double core =
        Math.max(
            LEAST_CORE_IN_SPREADS * natural,
            Math.max(waiting, penalty > 0 && axis > 0 ? 0 : target()));
    if (!(core < most)) {
      core = most;
    }
    return Extent.graded(
        0, core, spread, reach, axis == 0 || core < most ? KINKED_STEP : SMOOTH_STEP);
  }
}
