package io.troymm.backtest;

import io.troymm.simulation.Part;
import java.util.List;
import java.util.Map;

/** How one path's P&amp;L was spread over time, in the model's currency. */
final class PathHistory {
  /** The stretches of equal open time from which the luck of one price history is judged. */
  static final int STRETCHES = 20;

  final double[] basisByStretch = new double[STRETCHES];
  final double[] pnlByStretch = new double[STRETCHES];
  double pnl;
  double financing;

  /**
   * The sum over periods of the square of what spot and the basis made: the realised price risk.
   */
  double squaredPriceMoves;

  double hoursAtLimit;
  double hoursGuarded;
  boolean hasHitLossLimit;

  /** For each underlying: what its jumps would have made, and its P&amp;L by source. */
  List<double[]> leftOut = List.of();

  List<Map<Part, Double>> splits = List.of();

  private final double totalHours;
  private double basis;

  /**
   * Sums over the periods, each of P&amp;L x and of h hours: an hour, or a row if that is longer.
   */
  private double xx;

  private double xh;
  private double hh;
  private double periodStart;
  private double periodStartPnl;
  private double periodStartMoves;

  PathHistory(double totalHours) {
    this.totalHours = totalHours;
  }

  /** Notes the P&amp;L so far. A period ends here if it is long enough and may end, or is last. */
  void record(Ledgers ledgers, double hours, boolean mayEnd, boolean last) {
    int stretch = Math.min(STRETCHES - 1, (int) (hours / totalHours * STRETCHES));
    double basisNow = ledgers.sum(ledger -> ledger.part(Part.BASIS));
    double pnlNow = ledgers.sum(Ledger::pnl);
    basisByStretch[stretch] += basisNow - basis;
    pnlByStretch[stretch] += pnlNow - pnl;
    basis = basisNow;
    pnl = pnlNow;
    financing = ledgers.sum(Ledger::financing);

    double h = hours - periodStart;
    if ((mayEnd && h >= 1 - 1e-9) || last) {
      double x = pnl - periodStartPnl;
      xx += x * x;
      xh += x * h;
      hh += h * h;
      double moves = basis + ledgers.sum(ledger -> ledger.part(Part.SPOT));
      squaredPriceMoves += (moves - periodStartMoves) * (moves - periodStartMoves);
      periodStartMoves = moves;
      periodStart = hours;
      periodStartPnl = pnl;
    }
  }

  /** Returns the sum over periods of the squared distance of P&amp;L from a steady income. */
  double squaredDeviations(double perHour) {
    return Math.max(0, xx - 2 * perHour * xh + perHour * perHour * hh);
  }
}
