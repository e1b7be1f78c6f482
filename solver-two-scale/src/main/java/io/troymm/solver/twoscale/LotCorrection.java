package io.troymm.solver.twoscale;

import io.troymm.api.ComputationException;
import java.util.stream.IntStream;

/** χ over net risk and u, as the trend and the ripple of a {@link LotMesh}. Immutable. */
final class LotCorrection {
  private final LotMesh mesh;
  private final int lastLine;

  /** Each is indexed by line, with the last one twice, and then by node. */
  private final double[][] trends;

  private final double[][] ripples;

  /**
   * Solves each line from the one next to it, outwards from u = 0.
   *
   * @throws ComputationException if a line cannot be solved
   */
  LotCorrection(ModelReduction reduction, TwoScaleValue theta, LotPrices prices) {
    mesh = prices.mesh;
    lastLine = reduction.slow.size() - 1;
    trends = new double[lastLine + 2][mesh.trend.size()];
    ripples = new double[lastLine + 2][mesh.ripple.size()];
    if (!prices.hasLots) {
      return;
    }
    LotEquation trend = new LotEquation(reduction, theta, prices, mesh.trend, n -> n);
    LotEquation ripple = new LotEquation(reduction, theta, prices, mesh.ripple, mesh::folded);
    boolean isSymmetric = Symmetry.holds(reduction.model);
    int middle = lastLine / 2;
    for (int k = 0; k <= lastLine; k++) {
      int line = k <= middle ? middle + k : lastLine - k;
      if (line < middle && isSymmetric) {
        trends[line] = reversed(trends[lastLine - line]);
        ripples[line] = reversed(ripples[lastLine - line]);
      } else {
        int before = line + Integer.signum(middle - line);
        double u = reduction.slow.node(line);
        trends[line] = trend.solve(u, n -> 0, trends[before]);
        ripples[line] = ripple.solve(u, n -> read(mesh.trend, trends, line, n), ripples[before]);
      }
    }
    trends[lastLine + 1] = trends[lastLine];
    ripples[lastLine + 1] = ripples[lastLine];
  }

  /** Returns the place among the lines of a place in the slope table's wider mesh over u. */
  double line(double where) {
    return where > 1 ? Math.min(where - 1, lastLine) : 0;
  }

  /** Returns χ, give or take a function of u. */
  double at(double line, double n) {
    return read(mesh.trend, trends, line, n) + read(mesh.ripple, ripples, line, mesh.folded(n));
  }

  /** Reads a table that is linear between nodes and level beyond them. */
  private static double read(GradedMesh nodes, double[][] table, double line, double n) {
    int cell = nodes.cell(n);
    double share = nodes.fraction(cell, n);
    share = share < 0 ? 0 : share > 1 ? 1 : share;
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
