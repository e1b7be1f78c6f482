package io.troymm.solver.twoscale;

import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** What a whole lot of each instrument is worth under the continuous value θ. Immutable. */
final class LotPrices {
  final boolean hasLots;
  final LotMesh mesh;

  /** The net risk of the finest hedge's lot, which is 0 if it has none. */
  final double finestLot;

  private final SlopeTable table;
  private final int main;
  private final double[] lots;

  /** What one unit of each instrument adds to net risk. */
  private final double[] risks;

  LotPrices(ModelReduction reduction, TwoScaleValue theta, LotTerms terms) {
    table = theta.table;
    main = theta.main;
    lots = terms.lots().stream().mapToDouble(lot -> lot).toArray();
    risks = theta.plane(theta.when(0)).fast();
    DoubleSummaryStatistics sizes =
        IntStream.range(0, lots.length)
            .mapToDouble(i -> Math.abs(lots[i] * risks[i]))
            .filter(lot -> lot > 0)
            .summaryStatistics();
    finestLot = reduction.model.hedges().stream().mapToDouble(this::lotRisk).min().orElse(0);
    hasLots = sizes.getCount() > 0;
    double trade = reduction.model.flows().stream().mapToDouble(Flow::size).min().orElse(1);
    mesh =
        new LotMesh(
            hasLots ? sizes.getMax() : trade,
            Math.min(sizes.getMin(), trade),
            -reduction.fast.node(0));
  }

  /**
   * Returns the better of buying at one price and selling at another, as a rate. A value with lots
   * is not concave, so both can pay.
   */
  static double bestRate(Hedge hedge, double toBuy, double toSell) {
    double buying = toBuy > 0 ? hedge.cost().optimalRate(toBuy) : 0;
    double selling = toSell < 0 ? hedge.cost().optimalRate(toSell) : 0;
    if (buying == 0 || selling == 0) {
      return buying + selling;
    }
    return hedge.earnings(buying, toBuy) >= hedge.earnings(selling, toSell) ? buying : selling;
  }

  /** Returns the net risk of one lot of a hedge, or 0. */
  double lotRisk(Hedge hedge) {
    return Math.abs(lots[hedge.instrument()] * risks[hedge.instrument()]);
  }

  /** Returns the net risk of one unit of an instrument. */
  double risk(int instrument) {
    return risks[instrument];
  }

  /** Returns the quantity over which χ is differenced: a lot, or without one a cell of its mesh. */
  double step(int instrument) {
    return lots[instrument] > 0
        ? lots[instrument]
        : mesh.width / Math.max(Math.abs(risks[instrument]), 1e-9);
  }

  /** Returns the mean slope of the book's θ over a lot that is bought (+1) or sold (−1). */
  double slope(Location at, int instrument, int sign) {
    double cross =
        at.crossSlopes[instrument] - at.crossCurvatures[instrument] * sign * lots[instrument];
    return slope(at.when, at.where, at.n, instrument, sign) + cross;
  }

  /** Returns the same for the underlying on its own. */
  double slope(double when, double where, double n, int instrument, int sign) {
    double quantity = sign * lots[instrument];
    if (quantity == 0) {
      return table.slope(when, where, n, instrument == main);
    }
    double move = quantity * risks[instrument];
    double slope =
        (table.integral(when, where, n + move) - table.integral(when, where, n)) / quantity;
    if (instrument != main) {
      // The rest is the shadow price of the basis position, which is smooth.
      double middle = n + move / 2;
      slope +=
          table.slope(when, where, middle, false)
              - risks[instrument] * table.slope(when, where, middle, true);
    }
    return slope;
  }
}
