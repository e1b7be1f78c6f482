package io.troymm.solver.twoscale;

import java.util.Arrays;

/** Rising nodes, one of them zero, that spread out away from it. Immutable. */
final class GradedMesh {
  private static final int SHIFT = 52 - 5;
  private static final long ONE = Double.doubleToRawLongBits(1) >>> SHIFT;

  private final double[] nodes;
  private final double[] inverseWidths;
  private final double inverseUnit;

  /** The lowest cell that each bucket meets. Even buckets are above zero and odd ones below. */
  private final int[] firstCells;

  GradedMesh(double... nodes) {
    this.nodes = nodes;
    inverseWidths = new double[nodes.length - 1];
    Arrays.setAll(inverseWidths, i -> 1 / (nodes[i + 1] - nodes[i]));
    inverseUnit = Arrays.stream(inverseWidths).max().orElse(1);
    firstCells = new int[bucket(-Math.max(-nodes[0], nodes[nodes.length - 1])) + 3];
    for (int bucket = 0; bucket < firstCells.length; bucket++) {
      int below = bucket & 1;
      double edge =
          (Double.longBitsToDouble((ONE + bucket / 2 + below) << SHIFT) - 1) / inverseUnit;
      int found = Arrays.binarySearch(nodes, below == 0 ? edge : -edge);
      firstCells[bucket] = Math.max(0, Math.min(found < 0 ? -found - 2 : found, nodes.length - 2));
    }
  }

  /** Returns zero and cells on each side that grow in one ratio, from a first width to a reach. */
  static GradedMesh graded(int cellsEachSide, double first, double reach) {
    double ratio = 2;
    for (int round = 0; round < 50; round++) {
      ratio = Math.max(1.01, Math.pow(1 + (ratio - 1) * reach / first, 1.0 / cellsEachSide));
    }
    double[] nodes = new double[2 * cellsEachSide + 1];
    for (int i = 1; i <= cellsEachSide; i++) {
      nodes[cellsEachSide + i] = first + ratio * nodes[cellsEachSide + i - 1];
      nodes[cellsEachSide - i] = -nodes[cellsEachSide + i];
    }
    return new GradedMesh(nodes);
  }

  /** Returns how many cells that grow in about a ratio go from a first width to a reach. */
  static int cellsFor(double ratio, double first, double reach) {
    return (int) Math.round(Math.log1p((ratio - 1) * reach / first) / Math.log(ratio));
  }

  /** Returns this mesh with one more node beyond each end. */
  GradedMesh widened() {
    double[] wider = new double[nodes.length + 2];
    System.arraycopy(nodes, 0, wider, 1, nodes.length);
    wider[nodes.length + 1] = nodes.length == 1 ? 1 : 2 * nodes[nodes.length - 1];
    wider[0] = -wider[nodes.length + 1];
    return new GradedMesh(wider);
  }

  int size() {
    return nodes.length;
  }

  double node(int index) {
    return nodes[index];
  }

  /** Returns the index of the cell that holds a point, or of the nearest cell. */
  int cell(double x) {
    int bucket = bucket(x);
    int cell = firstCells[Math.min(bucket, firstCells.length - 2 + (bucket & 1))];
    while (cell < nodes.length - 2 && x >= nodes[cell + 1]) {
      cell++;
    }
    return cell;
  }

  /** Returns how far through a cell a point is: outside 0 to 1 if it is outside the cell. */
  double fraction(int cell, double x) {
    return (x - nodes[cell]) * inverseWidths[cell];
  }

  /** Returns a point's cell plus its fraction. */
  double place(double x) {
    int cell = cell(x);
    return cell + fraction(cell, x);
  }

  /**
   * Returns the first node that interpolation at a point uses. It takes the point's cell and the
   * next one inwards, so that a cliff further out cannot lift the result. Beyond the mesh it takes
   * the last cell alone.
   */
  int firstNear(double x) {
    return x < 0 || x > nodes[nodes.length - 1] ? cell(x) : Math.max(cell(x) - 1, 0);
  }

  /** Returns the last node that interpolation at a point uses. */
  int lastNear(double x) {
    return Math.min(cell(x) + (x < 0 && x >= nodes[0] ? 2 : 1), nodes.length - 1);
  }

  /** Returns the weight of one node in the polynomial through a run of nodes, at a point. */
  double weight(int first, int last, int node, double x) {
    double above = 1;
    double below = 1;
    for (int k = first; k <= last; k++) {
      if (k != node) {
        above *= x - nodes[k];
        below *= nodes[node] - nodes[k];
      }
    }
    return above / below;
  }

  /** The leading bits of 1 + |x| / unit are a logarithm that costs nothing. */
  private int bucket(double x) {
    long leading = Double.doubleToRawLongBits(1 + Math.abs(x) * inverseUnit) >>> SHIFT;
    return 2 * (int) (leading - ONE) + (int) (Double.doubleToRawLongBits(x) >>> 63);
  }
}
