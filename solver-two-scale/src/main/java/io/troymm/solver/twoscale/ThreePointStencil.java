package io.troymm.solver.twoscale;

/**
 * Weights on up to three nodes in a row of a {@link GradedMesh}, which give a value or a
 * derivative. Immutable. They are fields and not an array because a solve spends much of its time
 * here.
 */
final class ThreePointStencil {
  private final int first;
  private final int count;
  private final double w0;
  private final double w1;
  private final double w2;

  private ThreePointStencil(int first, double... weights) {
    this.first = first;
    count = weights.length;
    w0 = weights[0];
    w1 = count > 1 ? weights[1] : 0;
    w2 = count > 2 ? weights[2] : 0;
  }

  /** Returns the value at a node. */
  static ThreePointStencil at(int node) {
    return new ThreePointStencil(node, 1.0);
  }

  /** Returns the value at any point. Beyond the mesh, the function is taken to be level. */
  static ThreePointStencil value(GradedMesh mesh, double x) {
    if (x <= mesh.node(0) || x >= mesh.node(mesh.size() - 1)) {
      return at(x < 0 ? 0 : mesh.size() - 1);
    }
    int first = mesh.firstNear(x);
    int last = mesh.lastNear(x);
    double[] weights = new double[last - first + 1];
    for (int k = first; k <= last; k++) {
      weights[k - first] = mesh.weight(first, last, k, x);
    }
    return new ThreePointStencil(first, weights);
  }

  /** Returns the slope at a node from up to three nodes around it, of those that the mesh has. */
  static ThreePointStencil slope(GradedMesh mesh, int node, int from, int to) {
    int first = Math.max(from, 0);
    int last = Math.min(to, mesh.size() - 1);
    if (last - first == 2) {
      return parabola(mesh, first, mesh.node(node), true);
    }
    if (last == first) {
      return new ThreePointStencil(node, 0.0);
    }
    double inverse = 1 / (mesh.node(last) - mesh.node(first));
    return new ThreePointStencil(first, -inverse, inverse);
  }

  /** Returns the second derivative at a node, which is taken as zero at the ends. */
  static ThreePointStencil curvature(GradedMesh mesh, int node) {
    return node == 0 || node == mesh.size() - 1
        ? new ThreePointStencil(node, 0.0)
        : parabola(mesh, node - 1, 0, false);
  }

  /** Returns a mixture of this stencil with a share of one whose nodes are among its own. */
  ThreePointStencil mixed(double share, ThreePointStencil other) {
    double[] mixture = new double[count];
    addTo(mixture, -first, 1, 1 - share);
    other.addTo(mixture, -first, 1, share);
    return new ThreePointStencil(first, mixture);
  }

  /** Applies the stencil to values in which node k is at {@code origin + k * stride}. */
  double of(double[] values, int origin, int stride) {
    int at = origin + first * stride;
    double sum = w0 * values[at];
    if (count > 1) {
      sum += w1 * values[at + stride];
    }
    return count > 2 ? sum + w2 * values[at + 2 * stride] : sum;
  }

  /** Adds a multiple of the weights to a row of a matrix that is laid out like the values. */
  void addTo(double[] row, int origin, int stride, double factor) {
    int at = origin + first * stride;
    row[at] += factor * w0;
    if (count > 1) {
      row[at + stride] += factor * w1;
    }
    if (count > 2) {
      row[at + 2 * stride] += factor * w2;
    }
  }

  /** Applies the product of this stencil, across lines of some length, with one along them. */
  double of(double[] values, int length, ThreePointStencil along) {
    double sum = w0 * along.of(values, first * length, 1);
    for (int k = 1; k < count; k++) {
      sum += weight(k) * along.of(values, (first + k) * length, 1);
    }
    return sum;
  }

  /** Adds a multiple of the product of this stencil with one along the lines to a row. */
  void addTo(double[] row, int length, ThreePointStencil along, double factor) {
    along.addTo(row, first * length, 1, factor * w0);
    for (int k = 1; k < count; k++) {
      along.addTo(row, (first + k) * length, 1, factor * weight(k));
    }
  }

  private double weight(int k) {
    return k == 1 ? w1 : w2;
  }

  private static ThreePointStencil parabola(GradedMesh mesh, int first, double x, boolean slope) {
    double[] weights = new double[3];
    for (int k = 0; k < 3; k++) {
      double own = mesh.node(first + k);
      double a = mesh.node(first + (k + 1) % 3);
      double b = mesh.node(first + (k + 2) % 3);
      weights[k] = (slope ? 2 * x - a - b : 2) / ((own - a) * (own - b));
    }
    return new ThreePointStencil(first, weights);
  }
}
