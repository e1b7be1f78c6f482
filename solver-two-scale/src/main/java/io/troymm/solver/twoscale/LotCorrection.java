package io.troymm.solver.twoscale;

import io.troymm.api.ComputationException;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import io.troymm.solver.twoscale.LotEquation.Known;
import java.util.stream.IntStream;

/** χ over net risk and u, as the trend and the ripple of a {@link LotMesh}. Immutable. */
final class LotCorrection {
  private final LotMesh mesh;
  private final double finestLot;
  private final int lastLine;

  /** Each is indexed by line, with the last one twice, and then by node. */
  private final double[][] trends;

  private final double[][] ripples;

  /** The chance that a remainder lasts from a node of the trend back to the ripple's mesh. */
  private final double[][] survivals;

  /**
   * Solves each line from the one next to it, outwards from u = 0.
   *
   * @throws ComputationException if a line cannot be solved
   */
  LotCorrection(ModelReduction reduction, TwoScaleValue theta, LotPrices prices) {
    mesh = prices.mesh;
    finestLot = prices.finestLot;
    lastLine = reduction.slow.size() - 1;
    trends = new double[lastLine + 2][mesh.trend.size()];
    ripples = new double[lastLine + 2][mesh.ripple.size()];
    survivals = new double[lastLine + 2][mesh.trend.size()];
    if (!prices.hasLots) {
      return;
    }
    LotEquation trend = new LotEquation(reduction, theta, prices, mesh.trend, (n, period) -> n);
    LotEquation ripple = new LotEquation(reduction, theta, prices, mesh.ripple, mesh::folded);
    boolean isSymmetric = Symmetry.holds(reduction.model);
    int middle = lastLine / 2;
    for (int k = 0; k <= lastLine; k++) {
      int line = k <= middle ? middle + k : lastLine - k;
      double u = reduction.slow.node(line);
      survivals[line] = survivals(reduction.model, theta, prices, u);
      if (line < middle && isSymmetric) {
        trends[line] = reversed(trends[lastLine - line]);
        ripples[line] = reversed(ripples[lastLine - line]);
      } else {
        int before = line + Integer.signum(middle - line);
        trends[line] = trend.solve(u, Known.NOTHING, trends[before]);
        Known known =
            new Known(n -> alongTrend(trends, line, n), n -> alongTrend(survivals, line, n));
        ripples[line] = ripple.solve(u, known, ripples[before]);
      }
    }
    trends[lastLine + 1] = trends[lastLine];
    ripples[lastLine + 1] = ripples[lastLine];
    survivals[lastLine + 1] = survivals[lastLine];
  }

  /** Returns the place among the lines of a place in the slope table's wider mesh over u. */
  double line(double where) {
    return where > 1 ? Math.min(where - 1, lastLine) : 0;
  }

  /** Returns χ, give or take a function of u. */
  double at(double line, double n) {
    int cell = mesh.trend.cell(n);
    double share = mesh.trend.fraction(cell, n);
    double trend = read(trends, line, cell, share);
    if (!mesh.isFar(n)) {
      return trend + ripple(line, n);
    }
    double survival = read(survivals, line, cell, share);
    double kept = survival > 0 ? ripple(line, mesh.folded(n, mesh.lot)) : 0;
    double cleared = survival < 1 ? ripple(line, mesh.folded(n, finestLot)) : 0;
    return trend + cleared + survival * (kept - cleared);
  }

  private double ripple(double line, double n) {
    double place = mesh.ripplePlace(n);
    int cell = Math.max(0, Math.min((int) place, mesh.ripple.size() - 2));
    return read(ripples, line, cell, place - cell);
  }

  private double alongTrend(double[][] table, int line, double n) {
    int cell = mesh.trend.cell(n);
    return read(table, line, cell, mesh.trend.fraction(cell, n));
  }

  /**
   * A remainder is cleared for nothing once the continuous policy would trade half of the largest
   * lot in a finer hedge anyway.
   */
  private double[] survivals(Model model, TwoScaleValue theta, LotPrices prices, double u) {
    double[] state = new double[model.dimension()];
    double[] chances = new double[mesh.trend.size()];
    int middle = chances.length / 2;
    chances[middle] = 1;
    for (int k = 1; k < chances.length; k++) {
      int node = k <= middle ? middle + k : 2 * middle - k;
      int inner = node + Integer.signum(middle - node);
      double from = mesh.trend.node(inner);
      double to = mesh.trend.node(node);
      theta.plane(theta.when(0)).lift((from + to) / 2, u, state);
      double fine = 0;
      double all = 0;
      for (Hedge hedge : model.hedges()) {
        int i = hedge.instrument();
        double rate = Math.abs(hedge.rate(theta.slope(0, state, i), state) * prices.risk(i));
        all += rate;
        fine += prices.lotRisk(hedge) < 0.75 * mesh.lot ? rate : 0;
      }
      double traded =
          fine > 0 && mesh.isFar((from + to) / 2) ? Math.abs(to - from) * fine / all : 0;
      chances[node] = Math.max(0, chances[inner] - 2 * traded / mesh.lot);
    }
    return chances;
  }

  /** Reads a table that is linear between nodes and level beyond them. */
  private static double read(double[][] table, double line, int cell, double fraction) {
    double share = fraction < 0 ? 0 : fraction > 1 ? 1 : fraction;
    int j = (int) line;
    double[] near = table[j];
    double[] far = table[j + 1];
    double first = near[cell] + share * (near[cell + 1] - near[cell]);
    double second = far[cell] + share * (far[cell + 1] - far[cell]);
    return first + (line - j) * (second - first);
  }

  private static double[] reversed(double[] line) {
    return IntStream.range(0, line.length).mapToDouble(i -> line[line.length - 1 - i]).toArray();
  }
}
