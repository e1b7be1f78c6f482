package io.troymm.solver.twoscale;

/** Weights on a run of nodes of a {@link Mesh}, which give a value or a derivative. Immutable. */
final class Stencil {
  private final int first;
  private final double[] weights;

  private Stencil(int first, double... weights) {
    this.first = first;
    this.weights = weights;
  }

  /** Returns the value at a node. */
  static Stencil at(int node) {
    return new Stencil(node, 1.0);
  }

  /** Returns the value at any point. Beyond the mesh, the function is taken to be level. */
  static Stencil value(Mesh mesh, double x) {
    if (x <= mesh.node(0) || x >= mesh.node(mesh.size() - 1)) {
      return at(x < 0 ? 0 : mesh.size() - 1);
    }
    int first = mesh.firstNear(x);
    int last = mesh.lastNear(x);
    double[] weights = new double[last - first + 1];
    for (int k = first; k <= last; k++) {
      weights[k - first] = mesh.weight(first, last, k, x);
    }
    return new Stencil(first, weights);
  }

  /** Returns the slope at a node from up to three nodes around it, of those that the mesh has. */
  static Stencil slope(Mesh mesh, int node, int from, int to) {
    int first = Math.max(from, 0);
    int last = Math.min(to, mesh.size() - 1);
    if (last - first == 2) {
      return parabola(mesh, first, mesh.node(node), true);
    }
    if (last == first) {
      return new Stencil(node);
    }
    double inverse = 1 / (mesh.node(last) - mesh.node(first));
    return new Stencil(first, -inverse, inverse);
  }

  /** Returns the second derivative at a node, which is taken as zero at the ends. */
  static Stencil curvature(Mesh mesh, int node) {
    return node == 0 || node == mesh.size() - 1
        ? new Stencil(node)
        : parabola(mesh, node - 1, 0, false);
  }

  /** Returns a mixture of this stencil with a share of one whose nodes are among its own. */
  Stencil mixed(double share, Stencil other) {
    double[] mixture = new double[weights.length];
    for (int k = 0; k < weights.length; k++) {
      mixture[k] = (1 - share) * weights[k];
    }
    for (int k = 0; k < other.weights.length; k++) {
      mixture[other.first - first + k] += share * other.weights[k];
    }
    return new Stencil(first, mixture);
  }

  /** Applies the stencil to values in which node k is at {@code origin + k * stride}. */
  double of(double[] values, int origin, int stride) {
    double sum = 0;
    for (int k = 0, at = origin + first * stride; k < weights.length; k++, at += stride) {
      sum += weights[k] * values[at];
    }
    return sum;
  }

  /** Adds a multiple of the weights to a row of a matrix that is laid out like the values. */
  void addTo(double[] row, int origin, int stride, double factor) {
    for (int k = 0, at = origin + first * stride; k < weights.length; k++, at += stride) {
      row[at] += factor * weights[k];
    }
  }

  /** Applies the product of this stencil, across lines of some length, with one along them. */
  double of(double[] values, int length, Stencil along) {
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      sum += weights[k] * along.of(values, (first + k) * length, 1);
    }
    return sum;
  }

  /** Adds a multiple of the product of this stencil with one along the lines to a row. */
  void addTo(double[] row, int length, Stencil along, double factor) {
    for (int k = 0; k < weights.length; k++) {
      along.addTo(row, (first + k) * length, 1, factor * weights[k]);
    }
  }

  private static Stencil parabola(Mesh mesh, int first, double x, boolean slope) {
    double[] weights = new double[3];
    for (int k = 0; k < 3; k++) {
      double own = mesh.node(first + k);
      double a = mesh.node(first + (k + 1) % 3);
      double b = mesh.node(first + (k + 2) % 3);
      weights[k] = (slope ? 2 * x - a - b : 2) / ((own - a) * (own - b));
    }
    return new Stencil(first, weights);
  }
}
