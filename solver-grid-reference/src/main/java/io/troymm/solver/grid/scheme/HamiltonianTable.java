package io.troymm.solver.grid.scheme;

import io.troymm.intensity.QuoteHamiltonian;
import io.troymm.solver.Flow;

/**
 * A flow's exact Hamiltonian H(p), held as cubic Hermite pieces so that a sweep calls no
 * exponential and finds no root. Sixteen pieces to each e-fold of H keep the relative error below
 * 1e-7.
 */
public final class HamiltonianTable {
  private static final int PIECES_PER_SCALE = 16;
  private static final int PIECES_PER_SIDE = 2048;

  /** The memory that one table takes. */
  public static final int BYTES = 64 * PIECES_PER_SIDE;

  /**
   * H continues as a straight line once a quote would draw this many times the trades it does at p
   * = 0. Only an unbounded kernel gets there, in states that would otherwise overflow.
   */
  private static final double MAX_FILL_RATIO = 1e6;

  private final QuoteHamiltonian exact;
  private final double piecesPerBp;
  private final double[] pieces = new double[8 * PIECES_PER_SIDE];
  private final int lowest;

  public HamiltonianTable(QuoteHamiltonian exact, double riskPerBp) {
    this.exact = exact;
    double fill = -exact.slope(0);
    piecesPerBp = PIECES_PER_SCALE * Math.max(fill / exact.value(0), riskPerBp);
    double maxSlope = MAX_FILL_RATIO * fill;
    int piece = 2 * PIECES_PER_SIDE;
    double right = exact.value(start(piece));
    double rightSlope = exact.slope(start(piece)) / piecesPerBp;
    while (piece > 0 && -rightSlope * piecesPerBp < maxSlope) {
      piece--;
      double left = exact.value(start(piece));
      double leftSlope = exact.slope(start(piece)) / piecesPerBp;
      pieces[4 * piece] = left;
      pieces[4 * piece + 1] = leftSlope;
      pieces[4 * piece + 2] = 3 * (right - left) - 2 * leftSlope - rightSlope;
      pieces[4 * piece + 3] = 2 * (left - right) + leftSlope + rightSlope;
      right = left;
      rightSlope = leftSlope;
    }
    lowest = piece;
  }

  private double start(int piece) {
    return (piece - PIECES_PER_SIDE) / piecesPerBp;
  }

  /**
   * Adds a flow's w z λ H(p) to {@code earnings}, and sets {@code slope} to its derivative in the
   * gain.
   */
  void addEarnings(Flow flow, double[] gain, double[] earnings, double[] slope) {
    double perGain = piecesPerBp * flow.pricePerValue();
    double atNoGain = PIECES_PER_SIDE + piecesPerBp * flow.reservationPrice(0);
    double volume = flow.weightedDemand();
    for (int i = 0; i < gain.length; i++) {
      double position = gain[i] * perGain + atNoGain;
      double value;
      double perPiece;
      if (position >= lowest && position < 2 * PIECES_PER_SIDE) {
        int piece = (int) position;
        double s = position - piece;
        int at = 4 * piece;
        double cubic = s * pieces[at + 3];
        double upper = pieces[at + 2] + cubic;
        double middle = pieces[at + 1] + s * upper;
        value = pieces[at] + s * middle;
        perPiece = middle + s * (upper + cubic);
      } else if (position < lowest && lowest > 0) {
        perPiece = pieces[4 * lowest + 1];
        value = pieces[4 * lowest] + perPiece * (position - lowest);
      } else {
        value = exact.value(flow.reservationPrice(gain[i]));
        perPiece = exact.slope(flow.reservationPrice(gain[i])) / piecesPerBp;
      }
      earnings[i] += volume * value;
      slope[i] = volume * perGain * perPiece;
    }
  }
}
