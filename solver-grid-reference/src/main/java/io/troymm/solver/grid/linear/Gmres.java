package io.troymm.solver.grid.linear;

import io.troymm.solver.grid.mesh.Mesh;
import java.util.ArrayList;
import java.util.List;

/**
 * The generalised minimal residual method (GMRES) on fields, for x − G x = b.
 *
 * <p>After m rounds, x has the least residual in the span of b, G b, …, Gᵐ⁻¹ b, in a weighted
 * root-mean-square norm. The basis comes from Arnoldi's process with modified Gram–Schmidt, and
 * Givens rotations solve the small least-squares problem.
 */
public final class Gmres {
  public static final int MAX_VECTORS = 40;

  /** The map G. */
  @FunctionalInterface
  public interface Iteration {
    void apply(double[][] x, double[][] out);
  }

  private final Mesh mesh;
  private final Iteration iteration;
  private final double[][] weights;
  private final List<double[][]> basis = new ArrayList<>();
  private final double[][] hessenberg = new double[MAX_VECTORS][MAX_VECTORS + 1];
  private final double[] cosines = new double[MAX_VECTORS];
  private final double[] sines = new double[MAX_VECTORS];
  private final double[] target = new double[MAX_VECTORS + 1];

  /** The caller owns {@code weights}, the squared weight of each node, and may change them. */
  public Gmres(Mesh mesh, Iteration iteration, double[][] weights) {
    this.mesh = mesh;
    this.iteration = iteration;
    this.weights = weights;
  }

  public double norm(double[][] x) {
    return Math.sqrt(dot(x, x));
  }

  /**
   * Adds the solution to {@code sum}. It stops at a residual of {@code tolerance} or when the basis
   * is full; the caller's Newton iteration is the restart.
   */
  public void addSolution(double[][] b, double tolerance, double[][] sum) {
    target[0] = norm(b);
    Fields.combine(0, vector(0), 1 / target[0], b);
    int used = 0;
    while (used < MAX_VECTORS && Math.abs(target[used]) > tolerance) {
      extend(used);
      rotate(used++);
    }
    for (int j = used - 1; j >= 0; j--) {
      for (int later = j + 1; later < used; later++) {
        target[j] -= hessenberg[later][j] * target[later];
      }
      target[j] /= hessenberg[j][j];
      Fields.combine(1, sum, target[j], vector(j));
    }
  }

  private void extend(int j) {
    double[][] next = vector(j + 1);
    double[] column = hessenberg[j];
    iteration.apply(vector(j), next);
    Fields.combine(-1, next, 1, vector(j));
    for (int i = 0; i <= j; i++) {
      column[i] = dot(next, vector(i));
      Fields.combine(1, next, -column[i], vector(i));
    }
    column[j + 1] = norm(next);
    if (column[j + 1] > 0) {
      Fields.combine(0, next, 1 / column[j + 1], next);
    }
  }

  private void rotate(int j) {
    double[] column = hessenberg[j];
    for (int i = 0; i < j; i++) {
      double upper = cosines[i] * column[i] + sines[i] * column[i + 1];
      column[i + 1] = cosines[i] * column[i + 1] - sines[i] * column[i];
      column[i] = upper;
    }
    double length = Math.hypot(column[j], column[j + 1]);
    cosines[j] = column[j] / length;
    sines[j] = column[j + 1] / length;
    column[j] = length;
    target[j + 1] = -sines[j] * target[j];
    target[j] *= cosines[j];
  }

  private double[][] vector(int j) {
    if (j == basis.size()) {
      basis.add(mesh.newField());
    }
    return basis.get(j);
  }

  private double dot(double[][] x, double[][] y) {
    double total = 0;
    for (int line = 0; line < x.length; line++) {
      double[] w = weights[line];
      double[] left = x[line];
      double[] right = y[line];
      double sum = 0;
      for (int i = 0; i < w.length; i++) {
        sum += w[i] * left[i] * right[i];
      }
      total += sum;
    }
    return total;
  }
}
