package io.troymm.solver.twoscale;

import io.troymm.solver.riccati.system.RiccatiSystem;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Places a time between two slices, in proportion to how far the curvature of θ has moved and not
 * to the time itself. Immutable.
 *
 * <p>Near the horizon the curvature changes within one step. It has two parts, each the solution of
 * a scalar Riccati equation in the time to go τ. Risk builds up as a tanh(τ/τ₀), and a terminal
 * penalty K wears off as K / (1 + m K τ), where m is the liquidity of its instrument. A straight
 * line between slices would quote large trades too cheaply against the first, which exponential
 * utility punishes without limit, and would hedge far too fast against the second.
 */
final class SliceClock {
  /** Places are tabulated at times in this ratio, which follows both shapes to about 0.2%. */
  private static final double RATIO = 1.15;

  /** The table starts at this share of the shortest time in which the curvature changes. */
  private static final double FIRST = 0.05;

  /** The table starts no nearer to the horizon than this share of the first step. */
  private static final double LEAST_FIRST = 1e-6;

  /** Where the curvature moves by less than this share in a step, time counts for more than it. */
  private static final double STEADY = 0.01;

  private final double horizon;
  private final double settledCurvature;
  private final double riskRate;
  private final double penalty;
  private final double penaltyRate;
  private final GradedMesh shares;
  private final double[] places;

  /** The system is that of the Riccati value, which has the curvature of θ far from flat. */
  SliceClock(ModelReduction reduction, RiccatiSystem system) {
    horizon = system.horizon;
    double liquidity = Math.max(reduction.liquidity(system), Double.MIN_NORMAL);
    double riskCost = Math.max(-system.r.get(reduction.main, reduction.main), 0);
    riskRate = Math.sqrt(riskCost * liquidity);
    settledCurvature = riskRate / liquidity;
    int steepest = steepestPenalty(system, reduction.model.instrumentCount());
    penalty = system.terminal.get(steepest, steepest);
    penaltyRate = Math.max(wearingRate(system, steepest), 0);

    GradedMesh slices = reduction.toGo;
    double firstStep = slices.node(1);
    double shortest = 1 / (Math.max(riskRate, penaltyRate) * horizon);
    double first = Math.max(Math.min(FIRST * shortest, firstStep), LEAST_FIRST * firstStep);
    shares = refined(slices, first);
    places = new double[shares.size()];
    Arrays.setAll(places, i -> place(slices, shares.node(i)));
  }

  /** Returns the index of the slice after a time, plus the weight of the slice before it. */
  double when(double time) {
    if (time == 0) {
      return places[places.length - 1];
    }
    double share = Math.max(1 - time / horizon, 0);
    int cell = shares.cell(share);
    return places[cell] + shares.fraction(cell, share) * (places[cell + 1] - places[cell]);
  }

  private static int steepestPenalty(RiccatiSystem system, int instruments) {
    return instruments == 2 && wearingRate(system, 1) > wearingRate(system, 0) ? 1 : 0;
  }

  private static double wearingRate(RiccatiSystem system, int instrument) {
    return system.m.get(instrument, instrument) * system.terminal.get(instrument, instrument);
  }

  private static GradedMesh refined(GradedMesh slices, double first) {
    DoubleStream.Builder nodes = DoubleStream.builder().add(0);
    for (int k = 1; k < slices.size(); k++) {
      double from = Math.max(slices.node(k - 1), first);
      int cells = (int) Math.ceil(Math.log(slices.node(k) / from) / Math.log(RATIO));
      double ratio = Math.pow(slices.node(k) / from, 1.0 / cells);
      for (int back = k == 1 ? cells : cells - 1; back > 0; back--) {
        nodes.add(slices.node(k) / Math.pow(ratio, back));
      }
      nodes.add(slices.node(k));
    }
    return new GradedMesh(nodes.build().toArray());
  }

  private double place(GradedMesh slices, double share) {
    int k = slices.cell(share);
    double from = slices.node(k);
    double to = slices.node(k + 1);
    double steady = STEADY * (risk(to) + remainingPenalty(to)) + Double.MIN_NORMAL;
    return k
        + (moved(from, share) + steady * ((share - from) / (to - from)))
            / (moved(from, to) + steady);
  }

  private double moved(double from, double to) {
    return (risk(to) - risk(from)) + (remainingPenalty(from) - remainingPenalty(to));
  }

  private double risk(double share) {
    return settledCurvature * Math.tanh(riskRate * horizon * share);
  }

  private double remainingPenalty(double share) {
    return penalty / (1 + penaltyRate * horizon * share);
  }
}
