package io.troymm.solver.twoscale;

import io.troymm.api.ComputationException;
import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * The equation for χ, which is what lots add to the continuous value θ, along one line of u.
 *
 * <pre>
 * χ / T = flows of (θ + χ) − flows of θ + hedges in lots of (θ + χ) − continuous hedges of θ
 * </pre>
 *
 * <p>A hedge in lots of ℓ is a jump of the position at the intensity |v| / ℓ, so its price is the
 * change of value over a whole lot, divided by ℓ. Risk, drift and the factors are the same with and
 * without lots, and cancel. A jump that ends between two nodes is shared between them, so no size
 * need be a multiple of another. Part of χ may be known, and the rest is solved for. The scheme is
 * monotone, and Newton's method solves it. For one thread.
 */
final class LotEquation {
  private static final int MOST_ROUNDS = 300;

  /** A quote's Hamiltonian levels off far through mid, where full steps can go round in a cycle. */
  private static final double FULL_ROUNDS = 12;

  /** The last step of Newton's method changes no slope by more than this share of a price. */
  private static final double TOLERANCE = 0.01;

  /**
   * What is known of a line, as functions of net risk.
   *
   * @param chi the part of χ that is not to be solved for
   * @param survival the chance that a remainder lasts from there back to the mesh
   */
  record Known(DoubleUnaryOperator chi, DoubleUnaryOperator survival) {
    static final Known NOTHING = new Known(n -> 0, n -> 1);
  }

  /** Where a jump from each node ends: a cell, and a share of the way through it. */
  private final class Landing {
    final int[] cells = new int[mesh.size()];
    final double[] shares = new double[mesh.size()];

    Landing(double distance, double period) {
      for (int i = 0; i < cells.length; i++) {
        double end = fold.applyAsDouble(mesh.node(i) + distance, period);
        cells[i] = mesh.cell(end);
        shares[i] = Math.max(0, Math.min(1, mesh.fraction(cells[i], end)));
      }
    }

    double read(double[] chi, int i) {
      return chi[cells[i]] + shares[i] * (chi[cells[i] + 1] - chi[cells[i]]);
    }

    void takeFrom(double[] row, int i, double perDay) {
      row[cells[i]] -= perDay * (1 - shares[i]);
      row[cells[i] + 1] -= perDay * shares[i];
    }
  }

  /** A way to move: a flow, or one side of a hedge. The arrays are indexed by node. */
  private final class Jump {
    /** What the price gains for each unit by which χ rises over the jump. */
    final double pricePerValue;

    private final double distance;

    /** Where it ends if its remainder lasts, and if the finest hedge clears that on the way. */
    private final Landing kept;

    private final Landing cleared;
    private final double[] survivals = new double[mesh.size()];

    /** The jump's price under θ and the known part of χ, in bp. */
    private final double[] prices = new double[mesh.size()];

    Jump(double distance, double pricePerValue) {
      this.distance = distance;
      this.pricePerValue = pricePerValue;
      kept = new Landing(distance, lots.mesh.lot);
      cleared = new Landing(distance, lots.finestLot);
    }

    void setPrice(int i, double underTheta, Known known) {
      double n = mesh.node(i);
      double rise = known.chi().applyAsDouble(n + distance) - known.chi().applyAsDouble(n);
      prices[i] = underTheta + pricePerValue * rise;
      survivals[i] = known.survival().applyAsDouble(n + distance);
    }

    double price(double[] chi, int i) {
      double landed = survivals[i] * kept.read(chi, i) + (1 - survivals[i]) * cleared.read(chi, i);
      return prices[i] + pricePerValue * (landed - chi[i]);
    }

    void addTo(double[] row, int i, double perDay) {
      row[i] += perDay;
      kept.takeFrom(row, i, perDay * survivals[i]);
      cleared.takeFrom(row, i, perDay * (1 - survivals[i]));
    }
  }

  private final Model model;
  private final TwoScaleValue theta;
  private final LotPrices lots;
  private final GradedMesh mesh;
  private final DoubleBinaryOperator fold;
  private final double when;
  private final ReducedCoordinates plane;
  private final double tolerance;
  private final LazyHamiltonianTable[] hamiltonians;
  private final Jump[] flows;

  /** Indexed by 2 × hedge, plus 1 for selling. */
  private final Jump[] hedges;

  /** What the flows and the continuous hedges earn in a day under θ, plus the known χ / T. */
  private final double[] continuous;

  private final BandMatrix matrix;

  /** The fold says where the unknown is read when a jump ends at a point, given a period. */
  LotEquation(
      ModelReduction reduction,
      TwoScaleValue theta,
      LotPrices lots,
      GradedMesh mesh,
      DoubleBinaryOperator fold) {
    this.fold = fold;
    this.theta = theta;
    this.lots = lots;
    this.mesh = mesh;
    model = reduction.model;
    when = theta.when(0);
    plane = theta.plane(when);
    tolerance = TOLERANCE * reduction.priceScale * model.weight(theta.main);
    flows = new Jump[model.flows().size()];
    hamiltonians = new LazyHamiltonianTable[flows.length];
    for (int f = 0; f < flows.length; f++) {
      Flow flow = model.flows().get(f);
      flows[f] = new Jump(flow.quantity() * plane.fast()[flow.instrument()], flow.pricePerValue());
      hamiltonians[f] = new LazyHamiltonianTable(flow.hamiltonian());
    }
    hedges = new Jump[2 * model.hedges().size()];
    for (int k = 0; k < hedges.length; k++) {
      Hedge hedge = model.hedges().get(k / 2);
      double step = sign(k) * lots.step(hedge.instrument());
      hedges[k] = new Jump(step * plane.fast()[hedge.instrument()], hedge.pricePerSlope() / step);
    }
    continuous = new double[mesh.size()];
    matrix = new BandMatrix(mesh.size(), mesh.size(), mesh.size());
  }

  /**
   * Returns χ less its known part at each node of a line, starting from a guess.
   *
   * @throws ComputationException if Newton's method does not settle
   */
  double[] solve(double u, Known known, double[] guess) {
    prepare(u, known);
    double[] chi = guess.clone();
    double[] step = new double[chi.length];
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Arrays.setAll(step, i -> linearise(chi, i));
      matrix.factor();
      matrix.solve(step);
      boolean isSettled = true;
      for (int i = 0; i < chi.length; i++) {
        chi[i] += step[i] * Math.min(1, FULL_ROUNDS / (round + 1));
        isSettled &=
            i == 0
                || Math.abs(step[i] - step[i - 1]) < tolerance * (mesh.node(i) - mesh.node(i - 1));
      }
      if (isSettled) {
        return chi;
      }
    }
    throw new ComputationException("the equation for lots did not converge");
  }

  private void prepare(double u, Known known) {
    double where = theta.table.slow.place(u);
    double[] state = new double[model.dimension()];
    for (int i = 0; i < mesh.size(); i++) {
      double n = mesh.node(i);
      plane.lift(n, u, state);
      continuous[i] = known.chi().applyAsDouble(n) / model.horizon();
      for (int f = 0; f < flows.length; f++) {
        Flow flow = model.flows().get(f);
        double change = theta.change(0, state, flow.instrument(), flow.quantity());
        double price = flow.reservationPrice(change, state);
        flows[f].setPrice(i, price, known);
        continuous[i] += flow.weightedDemand() * hamiltonians[f].value(price);
      }
      for (int k = 0; k < hedges.length; k += 2) {
        Hedge hedge = model.hedges().get(k / 2);
        int instrument = hedge.instrument();
        double price =
            hedge.price(theta.table.slope(when, where, n, instrument == theta.main), state);
        continuous[i] += hedge.earnings(hedge.cost().optimalRate(price), price);
        hedges[k].setPrice(i, hedge.price(lots.slope(when, where, n, instrument, 1), state), known);
        hedges[k + 1].setPrice(
            i, hedge.price(lots.slope(when, where, n, instrument, -1), state), known);
      }
    }
  }

  /** Writes a node's row of the matrix, and returns its residual. */
  private double linearise(double[] chi, int i) {
    double[] row = matrix.clearedRow(i);
    row[i] = 1 / model.horizon();
    double residual = -continuous[i] - chi[i] / model.horizon();
    for (int f = 0; f < flows.length; f++) {
      Flow flow = model.flows().get(f);
      residual += flow.weightedDemand() * hamiltonians[f].value(flows[f].price(chi, i));
      flows[f].addTo(row, i, -flow.arrivalsPerDay() * hamiltonians[f].lastSlope());
    }
    for (int k = 0; k < hedges.length; k += 2) {
      Hedge hedge = model.hedges().get(k / 2);
      double toBuy = hedges[k].price(chi, i);
      double toSell = hedges[k + 1].price(chi, i);
      double rate = LotPrices.bestRate(hedge, toBuy, toSell);
      Jump jump = hedges[rate > 0 ? k : k + 1];
      residual += hedge.earnings(rate, rate > 0 ? toBuy : toSell);
      jump.addTo(row, i, rate * jump.pricePerValue / hedge.pricePerSlope());
    }
    return residual;
  }

  private static int sign(int hedgeSide) {
    return 1 - 2 * (hedgeSide % 2);
  }
}
