package io.troymm.solver.grid;

import io.troymm.api.Policy;
import io.troymm.api.Side;
import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;
import io.troymm.solver.HedgeOnset;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** A model's natural lengths and times, from which meshes of any resolution follow. */
final class Scales {
  /** The first steps resolve this share of the shortest time in which θ changes shape. */
  private static final double FIRST_TIME = 0.4;

  private static final double SHORTEST_TIME_IN_HORIZONS = 1e-12;

  /** The even part of the time mesh has as many steps as this many e-folds of the graded part. */
  private static final double EVEN_FOLDS = 6;

  private static final double STEPS_PER_FOLD = 1;

  private static final double CROWDED_IN_ONSETS = 1.5;

  private final double horizon;
  private final RiskCoordinates coordinates;
  private final List<Extent> extents = new ArrayList<>();
  private final double firstTime;
  private final double earningsRate;

  /** Every mesh will hold {@code cover}, a state vector, as well as the flat state. */
  Scales(Model model, double[] cover) {
    horizon = model.horizon();
    coordinates = new RiskCoordinates(model);
    FactorScales factors = new FactorScales(model, cover);
    double earnings = 0;
    double largestSize = 0;
    for (Flow flow : model.flows()) {
      earnings += flow.weightedSize() * flow.arrivalsPerDay() * flow.hamiltonian().atZero().value();
      largestSize = Math.max(largestSize, flow.size());
    }
    double fastest = 1 / horizon;
    for (int axis = 0; axis < coordinates.size(); axis++) {
      InventoryScales inventory = new InventoryScales(model, coordinates, factors, axis);
      extents.add(inventory.extent(cover, axis == 0 ? 4 * largestSize : extents.get(0).reach()));
      fastest = Math.max(fastest, inventory.fastestRate());
      earnings += inventory.earningsRate();
    }
    for (int factor = 0; extents.size() < model.dimension(); factor++) {
      extents.add(factors.extent(factor));
    }
    firstTime = Math.max(FIRST_TIME / fastest, SHORTEST_TIME_IN_HORIZONS * horizon);
    earningsRate = earnings > 0 ? earnings : 1 / (model.riskAversion() * horizon);
  }

  private Scales(Scales scales) {
    horizon = scales.horizon;
    coordinates = scales.coordinates;
    extents.addAll(scales.extents);
    firstTime = scales.firstTime;
    earningsRate = scales.earningsRate;
  }

  /**
   * Returns scales for valuing a policy. A policy that is not optimal has a cusp in its value where
   * it starts to hedge, because the book comes to rest there, so the nodes crowd out to that point.
   */
  Scales forPolicy(Model model, Policy policy) {
    Extent net = extents.get(0);
    double onset = Double.POSITIVE_INFINITY;
    for (Hedge hedge : model.hedges()) {
      double farther = 0;
      for (Side side : Side.values()) {
        OptionalDouble edge =
            HedgeOnset.find(
                policy, 0, model.flat().toVector(), coordinates.slot(0), hedge.instrument(), side, net.reach());
        farther = Math.max(farther, Math.abs(edge.orElse(Double.POSITIVE_INFINITY)));
      }
      onset = Math.min(onset, farther);
    }
    Scales scales = new Scales(this);
    scales.extents.set(0, net.crowdedWithin(CROWDED_IN_ONSETS * Math.max(onset, net.core())));
    return scales;
  }

  RiskCoordinates coordinates() {
    return coordinates;
  }

  Extent extent(int axis) {
    return extents.get(axis);
  }

  /** The size of the terms of the equation in typical states, per day. */
  double earningsRate() {
    return earningsRate;
  }

  int movingAxes() {
    return (int) extents.stream().filter(Extent::moves).count();
  }

  /** The number of nodes on each axis of {@link #mesh}. */
  List<Integer> shape(double resolution, double widening) {
    return extents.stream().map(e -> 2 * e.perSide(resolution, widening) + 1).toList();
  }

  Mesh mesh(double resolution, double widening) {
    return new Mesh(coordinates, extents.stream().map(e -> e.axis(resolution, widening)).toList());
  }

  /** The times to go, from 0 to the horizon: geometric at first, and even in the end. */
  double[] timesToGo(double resolution) {
    int steps = (int) Math.round(resolution * STEPS_PER_FOLD * folds(horizon));
    double[] times = new double[steps + 1];
    for (int j = 1; j < steps; j++) {
      times[j] =
          Concave.solve(
              this::folds,
              time -> 1 / (time + firstTime) + EVEN_FOLDS / horizon,
              folds(horizon) * j / steps,
              times[j - 1]);
    }
    times[steps] = horizon;
    return times;
  }

  private double folds(double timeToGo) {
    return Math.log1p(timeToGo / firstTime) + EVEN_FOLDS * timeToGo / horizon;
  }
}
