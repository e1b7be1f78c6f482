package io.troymm.solver.grid.mesh;

import io.troymm.api.Policy;
import io.troymm.api.Side;
import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;
import io.troymm.solver.HedgeOnset;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A model's natural lengths and times, from which meshes of any resolution follow. */
public final class Scales {
  /** The first steps resolve this share of the shortest time in which θ changes shape. */
  private static final double FIRST_TIME = 0.4;

  private static final double SHORTEST_TIME_IN_HORIZONS = 1e-12;

  /** The even part of the time mesh has as many steps as this many e-folds of the graded part. */
  private static final double EVEN_FOLDS = 6;

  private static final double STEPS_PER_FOLD = 1;

  /** With one axis, nodes are cheap, and the policy may as well be right much farther out. */
  private static final double LONE_AXIS_STRETCH = 4;

  /** Beyond this {@link #magnification}, the steps shorten with its square root. */
  private static final double HARMLESS_MAGNIFICATION = 2;

  private static final double MOST_MAGNIFICATION = 50;

  /** The extra steps lie within this factor of the shedding time. */
  private static final double SHEDDING_WINDOW = 5;

  private final double horizon;
  private final RiskCoordinates coordinates;
  private final List<Extent> extents = new ArrayList<>();
  private final double firstTime;
  private final double settlingTime;
  private final double earningsRate;

  /** The days in which a large position is shed, and in which θ takes its shape far from flat. */
  private final double sheddingTime;

  /** The steps that are added to each e-fold of time around that, as a share of the usual ones. */
  private final double extraDensity;

  /** Every mesh will hold {@code cover}, a state vector, as well as the flat state. */
  public Scales(Model model, double[] cover) {
    horizon = model.horizon();
    coordinates = new RiskCoordinates(model);
    FactorScales factors = new FactorScales(model, cover);
    double earnings = 0;
    double largestSize = 0;
    double magnification = 0;
    for (Flow flow : model.flows()) {
      earnings += flow.weightedDemand() * flow.hamiltonian().atZero().value();
      largestSize = Math.max(largestSize, flow.size());
      magnification = Math.max(magnification, magnification(model, flow));
    }
    double trading = 1 / horizon;
    double unwinding = 0;
    double shedding = 0;
    List<double[]> held = new ArrayList<>();
    for (int axis = 0; axis < coordinates.size(); axis++) {
      InventoryScales inventory = new InventoryScales(model, coordinates, factors, axis);
      extents.add(inventory.extent(cover, axis == 0 ? 4 * largestSize : extents.get(0).reach()));
      trading = Math.max(trading, inventory.tradingRate());
      unwinding = Math.max(unwinding, inventory.unwindingRate());
      shedding = Math.max(shedding, inventory.sheddingRate());
      earnings += inventory.earningsRate();
      held.add(inventory.held(cover));
    }
    for (int factor = 0; extents.size() < model.dimension(); factor++) {
      extents.add(factors.extent(factor, held));
    }
    if (extents.stream().filter(Extent::moves).count() == 1) {
      extents.replaceAll(extent -> extent.stretched(LONE_AXIS_STRETCH));
    }
    firstTime =
        Math.max(
            FIRST_TIME / Math.max(trading, Math.max(unwinding, magnification * shedding)),
            SHORTEST_TIME_IN_HORIZONS * horizon);
    settlingTime = unwinding > trading ? FIRST_TIME / trading : 0;
    sheddingTime = Math.min(1 / shedding, horizon);
    extraDensity = Math.max(Math.sqrt(magnification / HARMLESS_MAGNIFICATION) - 1, 0);
    earningsRate = earnings > 0 ? earnings : 1 / (model.riskAversion() * horizon);
  }

  /**
   * Returns γ w z over the rate at which the kernel decays. A quote that is too cheap by more than
   * the inverse of this share makes a loss that exponential utility weighs more than its rarity. So
   * the larger it is, the more finely the steps must follow θ as it leaves the horizon.
   */
  private static double magnification(Model model, Flow flow) {
    double exponent =
        model.utilityRiskAversion() * flow.weightedSize() * flow.hamiltonian().offset(0);
    return flow.arrivalsPerDay() > 0 ? Math.min(Math.expm1(exponent), MOST_MAGNIFICATION) : 0;
  }

  private Scales(Scales scales) {
    horizon = scales.horizon;
    coordinates = scales.coordinates;
    extents.addAll(scales.extents);
    firstTime = scales.firstTime;
    settlingTime = scales.settlingTime;
    sheddingTime = scales.sheddingTime;
    extraDensity = scales.extraDensity;
    earningsRate = scales.earningsRate;
  }

  /**
   * Returns scales for valuing a policy. A policy that is not optimal has a cusp in its value where
   * it starts to hedge, because the book comes to rest there, so the nodes crowd out to that point.
   */
  public Scales forPolicy(Model model, Policy policy) {
    Scales scales = new Scales(this);
    for (int axis = 0; axis < coordinates.size(); axis++) {
      if (netRiskAxis(model, coordinates.slot(axis)) == axis) {
        scales.extents.set(axis, extents.get(axis).withCusp(firstOnset(model, policy, axis)));
      }
    }
    return scales;
  }

  /** How far along an axis the first hedge has started on both sides; infinite if none does. */
  private double firstOnset(Model model, Policy policy, int axis) {
    double first = Double.POSITIVE_INFINITY;
    for (Hedge hedge : model.hedges()) {
      if (netRiskAxis(model, hedge.instrument()) == axis) {
        double buys = onset(model, policy, hedge, Side.BID).orElse(Double.POSITIVE_INFINITY);
        double sells = onset(model, policy, hedge, Side.ASK).orElse(Double.POSITIVE_INFINITY);
        first = Math.min(first, Math.max(Math.abs(buys), Math.abs(sells)));
      }
    }
    return first;
  }

  /** Where a hedge starts on one side, as the net risk in its underlying moves away from flat. */
  public OptionalDouble onset(Model model, Policy policy, Hedge hedge, Side side) {
    int axis = netRiskAxis(model, hedge.instrument());
    double[] flat = model.flat().toVector();
    double reach = extents.get(axis).reach();
    return HedgeOnset.find(
        policy, 0, flat, coordinates.slot(axis), hedge.instrument(), side, reach);
  }

  /** The first axis that is measured in an instrument with the same underlying as this one. */
  public int netRiskAxis(Model model, int instrument) {
    int axis = 0;
    while (model.dynamics().underlying(coordinates.slot(axis))
        != model.dynamics().underlying(instrument)) {
      axis++;
    }
    return axis;
  }

  public RiskCoordinates coordinates() {
    return coordinates;
  }

  public Extent extent(int axis) {
    return extents.get(axis);
  }

  /** The size of the terms of the equation in typical states, per day. */
  public double earningsRate() {
    return earningsRate;
  }

  /** The time to go, in days, within which a steep terminal penalty dwarfs the rest of θ; or 0. */
  public double settlingTime() {
    return settlingTime;
  }

  public boolean hasCusps() {
    return extents.stream().anyMatch(extent -> Double.isFinite(extent.crowded()));
  }

  public int movingAxes() {
    return (int) extents.stream().filter(Extent::moves).count();
  }

  /** The number of nodes on each axis of {@link #mesh}. */
  public List<Integer> shape(double resolution, double widening) {
    return IntStream.range(0, extents.size())
        .mapToObj(a -> 2 * extents.get(a).perSide(resolution, widening(a, widening)) + 1)
        .toList();
  }

  public Mesh mesh(double resolution, double widening) {
    return new Mesh(
        coordinates,
        IntStream.range(0, extents.size())
            .mapToObj(a -> extents.get(a).axis(resolution, widening(a, widening)))
            .toList());
  }

  /** Factors have Gaussian tails and even axes, so they need less widening and pay more for it. */
  private double widening(int axis, double widening) {
    return axis < coordinates.size() ? widening : Math.sqrt(widening);
  }

  /** The times to go, from 0 to the horizon: geometric at first, and even in the end. */
  public double[] timesToGo(double resolution) {
    int steps = (int) Math.round(resolution * STEPS_PER_FOLD * folds(horizon));
    double[] times = new double[steps + 1];
    for (int j = 1; j < steps; j++) {
      times[j] =
          ConcaveInverse.solve(
              this::folds, this::foldsPerDay, folds(horizon) * j / steps, times[j - 1]);
    }
    times[steps] = horizon;
    return times;
  }

  private double folds(double timeToGo) {
    double shed = timeToGo / sheddingTime;
    double extra = Math.log1p(shed * SHEDDING_WINDOW) - Math.log1p(shed / SHEDDING_WINDOW);
    return Math.log1p(timeToGo / firstTime)
        + EVEN_FOLDS * timeToGo / horizon
        + extraDensity * extra;
  }

  private double foldsPerDay(double timeToGo) {
    double extra =
        1 / (timeToGo + sheddingTime / SHEDDING_WINDOW)
            - 1 / (timeToGo + sheddingTime * SHEDDING_WINDOW);
    return 1 / (timeToGo + firstTime) + EVEN_FOLDS / horizon + extraDensity * extra;
  }
}
