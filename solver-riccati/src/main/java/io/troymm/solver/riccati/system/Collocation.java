package io.troymm.solver.riccati.system;

import static io.troymm.solver.riccati.system.TimeTable.DEGREE;

import io.troymm.numerics.Matrices;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Integrates B and C across one piece of a {@link TimeTable}, once A is known at its nodes.
 *
 * <p>Each is the polynomial that meets its equation at every node but the first. That is of order
 * eight, and it damps stiff modes fully. The nodes are bordered matrices, h apart in time to go.
 */
final class Collocation {
  /** Takes slopes at nodes 1 to 8, a unit apart, to the rise of their polynomial from node 0. */
  private static final DMatrixRMaj INTEGRAL = integral();

  private Collocation() {}

  /** Solves dB/dτ = −(AM + Uᵀ)B − AV − W, and writes B into the nodes after the first. */
  static void fillB(RiccatiSystem system, DMatrixRMaj[] nodes, double h) {
    int d = system.size;
    DMatrixRMaj matrix = CommonOps_DDRM.identity(DEGREE * d);
    DMatrixRMaj known = new DMatrixRMaj(DEGREE * d, 1);
    for (int node = 0; node < DEGREE; node++) {
      DMatrixRMaj a = CommonOps_DDRM.extract(nodes[node + 1], 0, d, 0, d);
      DMatrixRMaj decay = Matrices.transposed(system.u);
      CommonOps_DDRM.multAdd(a, system.m, decay);
      for (int i = 0; i < d; i++) {
        double forcing = system.w[i];
        for (int j = 0; j < d; j++) {
          forcing += a.get(i, j) * system.v(a, j) + system.wSlope.get(i, j) * a.get(j, j);
        }
        known.add(node * d + i, 0, 2 * nodes[0].get(i, d));
        for (int k = 0; k < DEGREE; k++) {
          double weight = h * INTEGRAL.get(k, node);
          known.add(k * d + i, 0, -weight * forcing);
          for (int j = 0; j < d; j++) {
            matrix.add(k * d + i, node * d + j, weight * decay.get(i, j));
          }
        }
      }
    }
    DMatrixRMaj b = Matrices.solve(matrix, known);
    for (int node = 0; node < DEGREE; node++) {
      for (int i = 0; i < d; i++) {
        nodes[node + 1].set(i, d, b.get(node * d + i) / 2);
        nodes[node + 1].set(d, i, b.get(node * d + i) / 2);
      }
    }
  }

  /** Integrates C, and writes it into the corners of the nodes after the first. */
  static void fillC(RiccatiSystem system, DMatrixRMaj[] nodes, double h) {
    int d = system.size;
    DMatrixRMaj slopes = new DMatrixRMaj(DEGREE, 1);
    for (int node = 0; node < DEGREE; node++) {
      slopes.set(node, derivativeOfC(system, nodes[node + 1]));
    }
    DMatrixRMaj rises = Matrices.times(INTEGRAL, slopes);
    for (int node = 0; node < DEGREE; node++) {
      nodes[node + 1].set(d, d, nodes[0].get(d, d) - h * rises.get(node));
    }
  }

  private static double derivativeOfC(RiccatiSystem system, DMatrixRMaj node) {
    int d = system.size;
    double[] entries = node.data;
    int border = d * (d + 1);
    double sum = system.c;
    for (int i = 0; i < d; i++) {
      double halfB = entries[border + i];
      double diagonal = entries[i * (d + 2)];
      sum += system.v(node, i) * halfB + system.cSquare[i] * diagonal * diagonal;
      for (int j = 0; j < d; j++) {
        sum += halfB * system.m.data[i * d + j] * entries[border + j];
        sum += system.cLinear.data[i * d + j] * entries[i * (d + 1) + j];
      }
    }
    return sum;
  }

  /** Inverts the differentiation matrix of the barycentric formula on equally spaced nodes. */
  private static DMatrixRMaj integral() {
    double[] weights = new double[DEGREE + 1];
    weights[0] = 1;
    for (int k = 0; k < DEGREE; k++) {
      weights[k + 1] = weights[k] * (k - DEGREE) / (k + 1);
    }
    DMatrixRMaj derivative = new DMatrixRMaj(DEGREE, DEGREE);
    for (int i = 1; i <= DEGREE; i++) {
      for (int j = 0; j <= DEGREE; j++) {
        if (j != i) {
          double entry = weights[j] / weights[i] / (i - j);
          derivative.add(i - 1, i - 1, -entry);
          if (j > 0) {
            derivative.set(i - 1, j - 1, entry);
          }
        }
      }
    }
    return Matrices.solve(derivative, CommonOps_DDRM.identity(DEGREE));
  }
}
