package io.troymm.solver.grid;

/** A linear map along one axis that reads at most four nodes for each node it writes. */
final class Stencil {
  static final int WIDTH = 4;

  private final Axis axis;
  private final int[] columns;
  private final double[] weights;

  private Stencil(Axis axis) {
    this.axis = axis;
    this.columns = new int[WIDTH * axis.size()];
    this.weights = new double[WIDTH * axis.size()];
  }

  /** Reads the function at a fixed distance from each node, by cubic interpolation. */
  static Stencil shift(Axis axis, double distance) {
    Stencil stencil = new Stencil(axis);
    int[] chosen = new int[WIDTH];
    for (int i = 0; i < axis.size(); i++) {
      double x = axis.node(i) + distance;
      stencil.setRow(i, chosen, axis.support(x, chosen), x, 0);
    }
    return stencil;
  }

  /** The slope to the next node in {@code direction} (±1), or zero where there is none. */
  static Stencil oneSided(Axis axis, int direction) {
    Stencil stencil = new Stencil(axis);
    for (int i = 0; i < axis.size(); i++) {
      int[] chosen = {i, i + direction};
      stencil.setRow(i, chosen, axis.has(i + direction) ? 2 : 1, axis.node(i), 1);
    }
    return stencil;
  }

  /** A first or second derivative from the parabola through the three nearest nodes. */
  static Stencil central(Axis axis, int derivative) {
    Stencil stencil = new Stencil(axis);
    for (int i = 0; i < axis.size(); i++) {
      int first = Math.max(0, Math.min(i - 1, axis.size() - 3));
      int[] chosen = {first, first + 1, first + 2};
      stencil.setRow(i, chosen, Math.min(3, axis.size()), axis.node(i), derivative);
    }
    return stencil;
  }

  private void setRow(int i, int[] chosen, int count, double x, int derivative) {
    for (int j = 0; j < WIDTH; j++) {
      columns[WIDTH * i + j] = j < count ? chosen[j] : i;
      weights[WIDTH * i + j] = j < count ? axis.weight(chosen, count, j, x, derivative) : 0;
    }
  }

  int column(int row, int j) {
    return columns[WIDTH * row + j];
  }

  double weight(int row, int j) {
    return weights[WIDTH * row + j];
  }

  /** The result at one node. */
  double at(int row, double[] values) {
    int j = WIDTH * row;
    return (weights[j] * values[columns[j]] + weights[j + 1] * values[columns[j + 1]])
        + (weights[j + 2] * values[columns[j + 2]] + weights[j + 3] * values[columns[j + 3]]);
  }
}
