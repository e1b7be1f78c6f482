package io.troymm.benchmarks.grid;

import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.Dynamics;
import io.troymm.solver.Flow;
import io.troymm.solver.Model;

/**
 * The baseline: explicit Euler steps on a uniform mesh in net risk n, futures m and EFP, for gold.
 *
 * <pre>
 * θ(τ + Δτ) = θ(τ) + Δτ (market + clients + hedges)
 * slope at node 0 = (−3θ₀ + 4θ₁ − θ₂) / 2Δ, with nodes 1 and 2 in the direction of the hedge
 * </pre>
 *
 * <p>It is plain but not wasteful. Trades land on nodes, H is a table, slopes are second-order
 * upwind, the box is small, and hedge rates are capped so that the corners do not dictate the step.
 * A spacing of 25 oz is the first halving from 100 oz that is within 1% of the optimum.
 */
final class ExplicitGrid {
  private static final double NET_STEP = 25;
  private static final double FUTURES_STEP = 1000;
  private static final double EFP_STEP = 1.5;
  private static final int NETS = 481;
  private static final int FUTURES = 21;
  private static final int EFPS = 5;
  private static final double TIME_STEP = 5e-7;

  /** Second-order upwinding is stable up to half a cell a step, which the two hedges share. */
  private static final double MAX_NET_RATE = NET_STEP / TIME_STEP / 2;

  private static final double TABLE_REACH = 32;
  private static final double TABLE_ENTRIES_PER_BP = 256;

  private final Model model;
  private final double[][] tables;
  private final ExecutionCost spot;
  private final ExecutionCost futures;
  private double[][][] theta = new double[EFPS][FUTURES][NETS];
  private double[][][] next = new double[EFPS][FUTURES][NETS];

  ExplicitGrid(Model gold) {
    model = gold;
    spot = gold.hedges().get(0).cost();
    futures = gold.hedges().get(1).cost();
    tables = new double[gold.flows().size()][(int) (2 * TABLE_REACH * TABLE_ENTRIES_PER_BP) + 2];
    for (int f = 0; f < tables.length; f++) {
      Flow flow = gold.flows().get(f);
      for (int j = 0; j < tables[f].length; j++) {
        double p = j / TABLE_ENTRIES_PER_BP - TABLE_REACH;
        tables[f][j] = flow.size() * flow.arrivalsPerDay() * flow.hamiltonian().value(p);
      }
    }
  }

  /** Returns the certainty equivalent of a flat book. */
  double solve() {
    int steps = (int) Math.ceil(model.horizon() / TIME_STEP);
    double dt = model.horizon() / steps;
    for (int step = 0; step < steps; step++) {
      for (int e = 0; e < EFPS; e++) {
        for (int m = 0; m < FUTURES; m++) {
          double[] out = next[e][m];
          setMarket(e, m, out);
          addClients(theta[e][m], out);
          addHedges(theta[e], m, out);
          for (int i = 0; i < NETS; i++) {
            out[i] = theta[e][m][i] + dt * out[i];
          }
        }
      }
      double[][][] spare = theta;
      theta = next;
      next = spare;
    }
    return theta[EFPS / 2][FUTURES / 2][NETS / 2];
  }

  private void setMarket(int e, int m, double[] out) {
    Dynamics dynamics = model.dynamics();
    double spotVariance = dynamics.covariance(0, 0);
    double efpVariance = dynamics.covariance(2, 2);
    double drift = -dynamics.reversion(0, 0) * (e - EFPS / 2) * EFP_STEP;
    double halfGamma = model.riskAversion() / 2;
    int middle = Math.max(1, Math.min(e, EFPS - 2));
    double[] below = theta[middle - 1][m];
    double[] at = theta[middle][m];
    double[] above = theta[middle + 1][m];
    for (int i = 0; i < NETS; i++) {
      double net = (i - NETS / 2) * NET_STEP;
      double curvature = (above[i] - 2 * at[i] + below[i]) * (1 / (EFP_STEP * EFP_STEP));
      double slope = (above[i] - below[i]) * (0.5 / EFP_STEP) + (e - middle) * EFP_STEP * curvature;
      double basis = (m - FUTURES / 2) * FUTURES_STEP + slope;
      out[i] =
          drift * basis
              + efpVariance / 2 * curvature
              - halfGamma * (spotVariance * net * net + efpVariance * basis * basis);
    }
  }

  private void addClients(double[] line, double[] out) {
    for (int f = 0; f < tables.length; f++) {
      double[] table = tables[f];
      int jump = (int) Math.round(model.flows().get(f).quantity() / NET_STEP);
      double scale = TABLE_ENTRIES_PER_BP / model.flows().get(f).size();
      for (int i = Math.max(0, -jump); i < Math.min(NETS, NETS - jump); i++) {
        double position = (line[i] - line[i + jump]) * scale + TABLE_REACH * TABLE_ENTRIES_PER_BP;
        int j = Math.max(0, Math.min((int) position, table.length - 2));
        out[i] += table[j] + (position - j) * (table[j + 1] - table[j]);
      }
    }
  }

  private void addHedges(double[][] plane, int m, double[] out) {
    double[] line = plane[m];
    for (int d = -1; d <= 1; d += 2) {
      int roomInFutures = d > 0 ? FUTURES - 1 - m : m;
      double[] near = plane[m + d * Math.min(roomInFutures, 1)];
      double[] far = plane[m + d * Math.min(roomInFutures, 2)];
      for (int i = Math.max(0, -d); i < Math.min(NETS, NETS - d); i++) {
        boolean wide = i + 2 * d >= 0 && i + 2 * d < NETS;
        double netSlope =
            rise(line[i], line[i + d], line[wide ? i + 2 * d : i], wide) * (d / NET_STEP);
        out[i] += earnings(spot, netSlope, d, MAX_NET_RATE / 3);
        if (roomInFutures > 0) {
          double slope =
              netSlope + rise(line[i], near[i], far[i], roomInFutures > 1) * (d / FUTURES_STEP);
          out[i] += earnings(futures, slope, d, 2 * MAX_NET_RATE / 3);
        }
      }
    }
  }

  private static double rise(double here, double near, double far, boolean secondOrder) {
    return secondOrder ? 2 * near - 1.5 * here - 0.5 * far : near - here;
  }

  private static double earnings(ExecutionCost cost, double price, int direction, double limit) {
    if (price * direction <= 0) {
      return 0;
    }
    double rate = cost.optimalRate(price);
    rate = rate * direction > limit ? direction * limit : rate;
    return rate * price - cost.cost(rate);
  }
}
