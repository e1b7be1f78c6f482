package io.troymm.solver.grid.mesh;

import io.troymm.solver.ValueFunction;
import java.util.Arrays;

/** θ between the nodes: a tensor product of cubic Lagrange polynomials, and linear in time. */
public final class Interpolant implements ValueFunction {
  private final Mesh mesh;
  private final double[] timesToGo;
  private final double[][][] history;

  @SuppressWarnings("ThreadLocalUsage") // A cursor refers to no mesh, so a stale one is tiny.
  private final ThreadLocal<Cursor> cursors;

  /** The nodes around a point, by axis, with their weights, and the two levels around a time. */
  private static final class Cursor {
    final int[][] nodes;
    final double[][] weights;
    final int[] counts;
    int level;
    double later;

    Cursor(int dimension) {
      nodes = new int[dimension][Axis.MAX_SUPPORT];
      weights = new double[dimension][Axis.MAX_SUPPORT];
      counts = new int[dimension];
    }
  }

  public Interpolant(Mesh mesh, double[] timesToGo, double[][][] history) {
    this.mesh = mesh;
    this.timesToGo = timesToGo;
    this.history = history;
    int dimension = mesh.dimension();
    this.cursors = ThreadLocal.withInitial(() -> new Cursor(dimension));
  }

  public boolean covers(double[] state) {
    for (int axis = 0; axis < mesh.dimension(); axis++) {
      if (!mesh.axis(axis).contains(mesh.coordinates().coordinate(axis, state))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public double value(double time, double[] state) {
    return read(at(time, state));
  }

  @Override
  public double change(double time, double[] state, int instrument, double quantity) {
    Cursor cursor = at(time, state);
    double before = read(cursor);
    RiskCoordinates coordinates = mesh.coordinates();
    for (int axis = 0; axis < coordinates.size(); axis++) {
      double move = quantity * coordinates.loading(axis, instrument);
      if (move != 0) {
        place(cursor, axis, coordinates.coordinate(axis, state) + move, 0);
      }
    }
    return read(cursor) - before;
  }

  @Override
  public double slope(double time, double[] state, int instrument) {
    Cursor cursor = at(time, state);
    RiskCoordinates coordinates = mesh.coordinates();
    double slope = 0;
    for (int axis = 0; axis < coordinates.size(); axis++) {
      double loading = coordinates.loading(axis, instrument);
      if (loading != 0) {
        place(cursor, axis, coordinates.coordinate(axis, state), 1);
        slope += loading * read(cursor);
        place(cursor, axis, coordinates.coordinate(axis, state), 0);
      }
    }
    return slope;
  }

  private Cursor at(double time, double[] state) {
    Cursor cursor = cursors.get();
    int last = timesToGo.length - 1;
    double timeToGo = Math.max(0, timesToGo[last] - time);
    int found = Arrays.binarySearch(timesToGo, timeToGo);
    cursor.level = Math.min(found >= 0 ? found : -found - 2, last - 1);
    double start = timesToGo[cursor.level];
    cursor.later = (timeToGo - start) / (timesToGo[cursor.level + 1] - start);
    for (int axis = 0; axis < mesh.dimension(); axis++) {
      place(cursor, axis, mesh.coordinates().coordinate(axis, state), 0);
    }
    return cursor;
  }

  private void place(Cursor cursor, int axis, double x, int derivative) {
    int[] nodes = cursor.nodes[axis];
    int count = mesh.axis(axis).support(x, nodes);
    cursor.counts[axis] = count;
    for (int j = 0; j < count; j++) {
      cursor.weights[axis][j] = mesh.axis(axis).weight(nodes, count, j, x, derivative);
    }
  }

  private double read(Cursor cursor) {
    return read(cursor, mesh.dimension() - 1, 0);
  }

  /** Sums over the axes up to {@code axis}, with the later ones fixed by {@code line}. */
  private double read(Cursor cursor, int axis, int line) {
    int[] nodes = cursor.nodes[axis];
    double[] weights = cursor.weights[axis];
    double sum = 0;
    if (axis > 0) {
      for (int j = 0; j < cursor.counts[axis]; j++) {
        if (weights[j] != 0) {
          sum += weights[j] * read(cursor, axis - 1, line + nodes[j] * mesh.stride(axis));
        }
      }
      return sum;
    }
    double[] from = history[cursor.level][line];
    double[] to = history[cursor.level + 1][line];
    for (int j = 0; j < cursor.counts[0]; j++) {
      int i = nodes[j];
      sum += weights[j] * (from[i] + cursor.later * (to[i] - from[i]));
    }
    return sum;
  }
}
