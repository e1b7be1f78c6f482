package io.troymm.solver.grid.mesh;

import java.util.Arrays;
import java.util.List;

/**
 * A tensor mesh over the risk coordinates and then the factors.
 *
 * <p>A <em>line</em> is the nodes along axis 0, the stiff one, with the other coordinates fixed. A
 * <em>slice</em> is the lines that share their factor values. A field is an array of lines.
 */
public final class Mesh {
  private final RiskCoordinates coordinates;
  private final Axis[] axes;
  private final int[] strides;

  public Mesh(RiskCoordinates coordinates, List<Axis> axes) {
    this.coordinates = coordinates;
    this.axes = axes.toArray(Axis[]::new);
    this.strides = new int[axes.size() + 1];
    strides[1] = 1;
    for (int axis = 1; axis < axes.size(); axis++) {
      strides[axis + 1] = strides[axis] * this.axes[axis].size();
    }
  }

  public RiskCoordinates coordinates() {
    return coordinates;
  }

  public int dimension() {
    return axes.length;
  }

  public Axis axis(int axis) {
    return axes[axis];
  }

  public int lineLength() {
    return axes[0].size();
  }

  public int lines() {
    return strides[axes.length];
  }

  public int linesPerSlice() {
    return strides[coordinates.size()];
  }

  public int slices() {
    return lines() / linesPerSlice();
  }

  /** How many lines apart two neighbours are along an axis other than the first. */
  public int stride(int axis) {
    return strides[axis];
  }

  /** Where a line stands on an axis other than the first. */
  public int index(int line, int axis) {
    return line / strides[axis] % axes[axis].size();
  }

  /** The coordinate of node {@code i} of a line on any axis. */
  public double coordinate(int line, int i, int axis) {
    return axes[axis].node(axis == 0 ? i : index(line, axis));
  }

  /** Sets {@code state} to the inventories and factors at node {@code i} of a line. */
  public void state(int line, int i, double[] state) {
    for (int axis = 0; axis < axes.length; axis++) {
      state[coordinates.slot(axis)] = coordinate(line, i, axis);
    }
    coordinates.unshear(state);
  }

  /** The number of nodes on each axis. */
  public List<Integer> shape() {
    return Arrays.stream(axes).map(Axis::size).toList();
  }

  public double[][] newField() {
    return new double[lines()][lineLength()];
  }

  /** The value of a field at the middle of every axis, which is the starting state. */
  public double atCentre(double[][] field) {
    return field[lines() / 2][lineLength() / 2];
  }
}
