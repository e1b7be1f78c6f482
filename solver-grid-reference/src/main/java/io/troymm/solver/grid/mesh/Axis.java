package io.troymm.solver.grid.mesh;

import java.util.Arrays;

/** The nodes of one coordinate, at least five, rising, with the starting state in the middle. */
public final class Axis {
  /** The most nodes from which a function is read at one point. */
  public static final int MAX_SUPPORT = 4;

  private final double[] nodes;

  public Axis(double[] nodes) {
    this.nodes = nodes;
  }

  public int size() {
    return nodes.length;
  }

  public double node(int i) {
    return nodes[i];
  }

  /** The mean of the gaps on either side of node {@code i}. */
  public double spacing(int i) {
    int below = Math.max(i - 1, 0);
    int above = Math.min(i + 1, nodes.length - 1);
    return (nodes[above] - nodes[below]) / (above - below);
  }

  public boolean has(int i) {
    return i >= 0 && i < nodes.length;
  }

  public boolean contains(double x) {
    return x >= nodes[0] && x <= nodes[nodes.length - 1];
  }

  /** The index of the last node at or below {@code x}, or −1. */
  public int floor(double x) {
    int found = Arrays.binarySearch(nodes, x);
    return found >= 0 ? found : -found - 2;
  }

  /**
   * Chooses the nodes from which to read a function at {@code x}: the four around it, if it lies on
   * the axis.
   *
   * @param chosen receives up to four node indices
   * @return how many were chosen
   */
  public int support(double x, int[] chosen) {
    if (!contains(x)) {
      return supportBeyond(x, chosen);
    }
    int first = Math.max(0, Math.min(floor(x) - 1, nodes.length - 4));
    for (int j = 0; j < 4; j++) {
      chosen[j] = first + j;
    }
    return 4;
  }

  /** Beyond an edge: that edge and two nodes spaced about like the overshoot, for small weights. */
  public int supportBeyond(double x, int[] chosen) {
    int last = nodes.length - 1;
    int edge = x < nodes[0] ? 0 : last;
    int inward = edge == 0 ? 1 : -1;
    double overshoot = Math.abs(x - nodes[edge]);
    int stride = 1;
    while (8 * (stride + 1) <= last
        && Math.abs(nodes[edge + inward * stride] - nodes[edge]) < overshoot) {
      stride++;
    }
    for (int j = 0; j < 3; j++) {
      chosen[j] = edge + inward * stride * j;
    }
    return 3;
  }

  /**
   * The weight of node {@code chosen[j]} in the polynomial through the chosen nodes, or in its
   * first or second derivative, at {@code x}.
   */
  public double weight(int[] chosen, int count, int j, double x, int derivative) {
    double value = 1;
    double slope = 0;
    double curvature = 0;
    double denominator = 1;
    for (int other = 0; other < count; other++) {
      if (other != j) {
        double distance = x - nodes[chosen[other]];
        curvature = curvature * distance + 2 * slope;
        slope = slope * distance + value;
        value *= distance;
        denominator *= nodes[chosen[j]] - nodes[chosen[other]];
      }
    }
    return (derivative == 0 ? value : derivative == 1 ? slope : curvature) / denominator;
  }
}
