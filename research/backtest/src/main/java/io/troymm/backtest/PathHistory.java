package io.troymm.backtest;

import io.troymm.simulation.Part;

/** How one path's P&amp;L was spread over time, in the model's currency. */
final class PathHistory {
  /** The stretches of equal open time from which the luck of one price history is judged. */
  static final int STRETCHES = 20;

  final double[] basisByStretch = new double[STRETCHES];
  final double[] pnlByStretch = new double[STRETCHES];
  double pnl;
  double financing;
  double hoursAtLimit;
  double hoursGuarded;
  boolean hasHitLossLimit;
  double[] leftOut = {};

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

  PathHistory(double totalHours) {
    this.totalHours = totalHours;
  }

  void record(Ledger ledger, double hours, boolean last) {
    int stretch = Math.min(STRETCHES - 1, (int) (hours / totalHours * STRETCHES));
    basisByStretch[stretch] += ledger.part(Part.BASIS) - basis;
    pnlByStretch[stretch] += ledger.pnl() - pnl;
    basis = ledger.part(Part.BASIS);
    pnl = ledger.pnl();
    financing = ledger.financing();
    double h = hours - periodStart;
    if (h >= 1 - 1e-9 || last) {
      double x = pnl - periodStartPnl;
      xx += x * x;
      xh += x * h;
      hh += h * h;
      periodStart = hours;
      periodStartPnl = pnl;
    }
  }

  /** Returns the sum over periods of the squared distance of P&amp;L from a steady income. */
  double squaredDeviations(double perHour) {
    return Math.max(0, xx - 2 * perHour * xh + perHour * perHour * hh);
  }
}
