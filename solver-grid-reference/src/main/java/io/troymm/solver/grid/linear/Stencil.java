package io.troymm.solver.grid.linear;

import io.troymm.solver.grid.mesh.Axis;

/** A linear map along one axis that reads a few nodes for each node it writes. */
public final class Stencil {
  private static final int MAX_WIDTH = Axis.MAX_SUPPORT;

  private final Axis axis;
  private final int width;
  private final int[] columns;
  private final double[] weights;

  /** The width is 2 or 4. */
  private Stencil(Axis axis, int width) {
    this.axis = axis;
    this.width = width;
    this.columns = new int[width * axis.size()];
    this.weights = new double[width * axis.size()];
  }

  /** Reads the function at a fixed distance from each node, by cubic interpolation. */
  public static Stencil cubicShift(Axis axis, double distance) {
    Stencil stencil = new Stencil(axis, MAX_WIDTH);
    int[] chosen = new int[MAX_WIDTH];
    for (int i = 0; i < axis.size(); i++) {
      double x = axis.node(i) + distance;
      stencil.setRow(i, chosen, axis.support(x, chosen), x, 0);
    }
    return stencil;
  }

  /** The same by linear interpolation; beyond an edge it reads the edge. */
  public static Stencil linearShift(Axis axis, double distance) {
    Stencil stencil = new Stencil(axis, 2);
    for (int i = 0; i < axis.size(); i++) {
      double x = axis.node(i) + distance;
      int j = axis.floor(x);
      int[] chosen = {Math.max(j, 0), j + 1};
      stencil.setRow(i, chosen, axis.has(j) && axis.has(j + 1) ? 2 : 1, x, 0);
    }
    return stencil;
  }

  /**
   * What a parabola adds to {@link #linearShift}. It passes through the same two nodes and the next
   * one to the left ({@code side} −1) or right (1), if there is one.
   */
  public static Stencil bend(Axis axis, double distance, int side) {
    Stencil stencil = new Stencil(axis, MAX_WIDTH);
    for (int i = 0; i < axis.size(); i++) {
      double x = axis.node(i) + distance;
      int j = axis.floor(x);
      int[] chosen = {j, j + 1, side < 0 ? j - 1 : j + 2, 0};
      boolean inside = axis.has(j) && axis.has(j + 1);
      if (inside && !axis.has(chosen[2])) {
        chosen[2] = side < 0 ? j + 2 : j - 1;
      } else if (!inside) {
        axis.supportBeyond(x, chosen);
      }
      stencil.setRow(i, chosen, 3, x, 0);
      int straight = inside ? 2 : 1;
      for (int k = 0; k < straight; k++) {
        stencil.weights[MAX_WIDTH * i + k] -= axis.weight(chosen, straight, k, x, 0);
      }
    }
    return stencil;
  }

  /** The slope to the next node in {@code direction} (±1), or zero where there is none. */
  public static Stencil oneSided(Axis axis, int direction) {
    Stencil stencil = new Stencil(axis, 2);
    for (int i = 0; i < axis.size(); i++) {
      int[] chosen = {i, i + direction};
      stencil.setRow(i, chosen, axis.has(i + direction) ? 2 : 1, axis.node(i), 1);
    }
    return stencil;
  }

  /** A first or second derivative from the parabola through the three nearest nodes. */
  public static Stencil central(Axis axis, int derivative) {
    Stencil stencil = new Stencil(axis, MAX_WIDTH);
    for (int i = 0; i < axis.size(); i++) {
      int first = Math.max(0, Math.min(i - 1, axis.size() - 3));
      int[] chosen = {first, first + 1, first + 2};
      stencil.setRow(i, chosen, 3, axis.node(i), derivative);
    }
    return stencil;
  }

  private void setRow(int i, int[] chosen, int count, double x, int derivative) {
    for (int j = 0; j < width; j++) {
      columns[width * i + j] = j < count ? chosen[j] : i;
      weights[width * i + j] = j < count ? axis.weight(chosen, count, j, x, derivative) : 0;
    }
  }

  int width() {
    return width;
  }

  int column(int row, int j) {
    return columns[width * row + j];
  }

  public double weight(int row, int j) {
    return weights[width * row + j];
  }

  /** The result at one node. */
  double at(int row, double[] values) {
    int j = width * row;
    double sum = weights[j] * values[columns[j]] + weights[j + 1] * values[columns[j + 1]];
    return width == 2
        ? sum
        : sum + (weights[j + 2] * values[columns[j + 2]] + weights[j + 3] * values[columns[j + 3]]);
  }
}
