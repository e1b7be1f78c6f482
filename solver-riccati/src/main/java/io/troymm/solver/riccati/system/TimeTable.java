package io.troymm.solver.riccati.system;

import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * The bordered matrix over the horizon, as polynomials in the time to go. Immutable.
 *
 * <p>The solution moves fastest just before the horizon, so the mesh is graded: one short span at
 * the horizon, then spans that double, each cut into the same number of pieces.
 */
final class TimeTable {
  /** The degree of each piece, which has one more equally spaced node than that. */
  static final int DEGREE = 8;

  private final int width;
  private final double horizon;
  private final double inverseFirstSpan;
  private final int piecesPerSpan;
  private final DMatrixRMaj atStart;

  /** For each piece, entry and order, the coefficient of Newton's forward formula. */
  private final double[][] pieces;

  TimeTable(
      double horizon,
      double firstSpan,
      int piecesPerSpan,
      List<double[]> pieces,
      DMatrixRMaj atStart) {
    this.width = atStart.numRows;
    this.horizon = horizon;
    this.inverseFirstSpan = 1 / firstSpan;
    this.piecesPerSpan = piecesPerSpan;
    this.pieces = pieces.toArray(new double[0][]);
    this.atStart = atStart;
  }

  /** Returns the coefficients of the piece through the given nodes. */
  static double[] piece(DMatrixRMaj[] nodes) {
    int entries = nodes[0].getNumElements();
    double[] c = new double[entries * (DEGREE + 1)];
    for (int entry = 0; entry < entries; entry++) {
      int at = entry * (DEGREE + 1);
      for (int k = 0; k <= DEGREE; k++) {
        c[at + k] = nodes[k].data[entry];
      }
      for (int order = 1; order <= DEGREE; order++) {
        for (int k = at + DEGREE; k >= at + order; k--) {
          c[k] = (c[k] - c[k - 1]) / order;
        }
      }
    }
    return c;
  }

  DMatrixRMaj atStart() {
    return atStart;
  }

  double entry(double time, int row, int column) {
    double place = place(time);
    int piece = Math.min((int) place, pieces.length - 1);
    return newton(pieces[piece], row * width + column, (place - piece) * DEGREE);
  }

  /** Returns the product of a row with the state vector followed by 1. */
  double row(double time, int row, double[] state) {
    double place = place(time);
    int piece = Math.min((int) place, pieces.length - 1);
    double s = (place - piece) * DEGREE;
    double[] c = pieces[piece];
    double sum = newton(c, row * width + width - 1, s);
    for (int j = 0; j < width - 1; j++) {
      sum += state[j] * newton(c, row * width + j, s);
    }
    return sum;
  }

  /** Returns how many pieces lie between a time and the horizon, with the fraction of the last. */
  private double place(double time) {
    double spans = Math.max(horizon - time, 0) * inverseFirstSpan;
    if (spans >= 1) {
      int octave = Math.getExponent(spans);
      spans = octave + spans * Double.longBitsToDouble((1023L - octave) << 52);
    }
    return spans * piecesPerSpan;
  }

  private static double newton(double[] c, int entry, double s) {
    int at = entry * (DEGREE + 1);
    double sum = c[at + DEGREE];
    for (int k = DEGREE - 1; k >= 0; k--) {
      sum = sum * (s - k) + c[at + k];
    }
    return sum;
  }
}
