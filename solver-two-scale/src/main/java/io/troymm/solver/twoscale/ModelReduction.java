package io.troymm.solver.twoscale;

import io.troymm.api.Side;
import io.troymm.dynamics.Dynamics;
import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import io.troymm.solver.internal.TerminalPenalties;
import io.troymm.solver.riccati.system.ClosedLoop;
import io.troymm.solver.riccati.system.ConsistentFit;
import io.troymm.solver.riccati.system.RiccatiSystem;
import io.troymm.solver.riccati.system.Snapshots;
import io.troymm.solver.riccati.system.Snapshots.Snapshot;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * Chooses the two coordinates of a model, and finds the scales of the meshes over them.
 *
 * <p>Every scale comes from the self-consistent Riccati solution, which knows roughly how far the
 * state strays and how fast it returns. Two states share their coordinates when that solution gives
 * them the same slopes in the positions, and so the same controls.
 */
final class ModelReduction {
  /** Scales need not be accurate: they only place the meshes. */
  private static final double FIT_TOLERANCE = 0.1;

  /** The widest spread of the basis position that is followed, over the spread of net risk. */
  private static final double WIDEST_BASIS = 8;

  final Model model;

  /**
   * The model without its markouts, which gives Q and the scales. The quadratics overrate what a
   * dealer gains by pushing its own mark, and can have no solution where the model has one.
   */
  final Model uninformed;

  /**
   * Whether to give up accuracy far out for stability: a slow mesh that is short and level beyond
   * its ends, and a finer fast one.
   */
  final boolean isCautious;

  /** The instrument that clients trade most. */
  final int main;

  /** The other instrument, or −1 if there is none or its position cannot change. */
  final int other;

  /** The width, in bp, over which the quotes' Hamiltonians bend. */
  final double priceScale;

  /** The standard deviation of net risk, or the smallest trade if that is more. */
  final double deviation;

  final GradedMesh fast;
  final GradedMesh slow;

  /** The shares of the horizon that are still to go, from 0 to 1. */
  final GradedMesh toGo;

  private final double[] covered;
  private final double[] flat;
  private final Snapshots consistent;

  /** What each entry of the state adds to net risk, with the hedge ratio of least variance. */
  private final double[] risk;

  /** The second moments of the states that have no net risk. */
  private final double[][] moments;

  /** The meshes cover the usual states, and one more that may be far from them. */
  ModelReduction(Model model, double[] covered, boolean isCautious, boolean halvedSteps) {
    this.covered = covered;
    this.isCautious = isCautious;
    this.model = model;
    uninformed = withoutMarkouts(model);
    flat = model.flat().toVector();
    main = mainInstrument(model);
    other = model.instrumentCount() == 2 && canTrade(model, 1 - main) ? 1 - main : -1;
    priceScale =
        model.flows().stream()
            .mapToDouble(flow -> LazyHamiltonianTable.scale(flow.hamiltonian()))
            .min()
            .orElseThrow();
    risk = riskRow();
    ConsistentFit fit = ConsistentFit.of(uninformed, FIT_TOLERANCE);
    RiccatiSystem system = fit.system();
    DoubleSummaryStatistics sizes =
        model.flows().stream().mapToDouble(Flow::size).summaryStatistics();
    deviation = Math.max(riskDeviation(fit.loop()), sizes.getMin());
    moments = slowMoments(fit.loop(), deviation);

    double relaxationRate = liquidity(system) * Math.abs(fit.loop().a(main, main));
    toGo = MeshSizing.time(relaxationRate * model.horizon(), hasPenalty(), halvedSteps);
    consistent = snapshots(system);
    ReducedCoordinates atStart = plane(1);
    double zone = idleZone(fit.tradesPerDay());
    slow =
        other < 0
            ? new GradedMesh(0)
            : MeshSizing.slow(
                Math.abs(atStart.slowOf(covered)), deviation / zone, hasPenalty(), isCautious);
    // A penalty sends each position to zero on its own, and so net risk out as far as the basis.
    double unwinding = hasPenalty() ? plane(0).direction()[main] * slow.node(0) : 0;
    double farthest = Math.max(Math.abs(atStart.fastOf(covered)), Math.abs(unwinding));

    // A single line of nodes can afford twice as many.
    fast = MeshSizing.fast(deviation, zone, sizes.getMax(), farthest, other < 0 || isCautious);
  }

  static Model withoutMarkouts(Model model) {
    return model.hasMarkouts()
        ? model.toBuilder().changeDemands(demand -> demand.withMarkouts(0)).build()
        : model;
  }

  /** Returns the same reduction with time steps half as long. */
  ModelReduction withHalvedSteps() {
    return new ModelReduction(model, covered, isCautious, true);
  }

  /** Returns what the quotes would earn in a day, net of markouts, if positions cost nothing. */
  double grossEarningsPerDay() {
    double sum = 0;
    for (Flow flow : model.flows()) {
      sum += flow.weightedDemand() * earningsPerUnit(flow);
    }
    return sum;
  }

  private static double earningsPerUnit(Flow flow) {
    return flow.markout() == 0
        ? flow.hamiltonian().atZero().value()
        : flow.hamiltonian().value(flow.markout());
  }

  /** Returns whether any position left at the horizon has a cost. */
  boolean hasPenalty() {
    return TerminalPenalties.anyIn(model);
  }

  /** Returns a Riccati solution that is cheap to read at the nodes in time. */
  Snapshots snapshots(RiccatiSystem system) {
    return new Snapshots(system, 1 - Math.getExponent(toGo.node(1)));
  }

  /** Returns the coordinates when a share of the horizon is still to go. */
  ReducedCoordinates plane(double share) {
    Snapshot quadratic = consistent.at(share);
    int size = flat.length;
    double own = quadratic.a(main, main);
    double[] fastRow = risk.clone();
    if (own > 0) {
      Arrays.setAll(fastRow, j -> quadratic.a(main, j) / own);
    }
    double[] slowRow = new double[size];
    double[] direction = new double[size];
    if (other >= 0) {
      double shared = quadratic.a(other, main);
      Arrays.setAll(slowRow, j -> quadratic.a(other, j) - shared * fastRow[j]);
      // If the basis position has no price at all, the position itself serves as the coordinate.
      slowRow[other] += 1e-9 * Math.abs(own) + 1e-100;
      Arrays.setAll(direction, j -> dot(moments[j], slowRow));
      double spread = Math.sqrt(dot(direction, slowRow));
      double overlap = dot(fastRow, direction) / spread;
      for (int j = 0; j < size; j++) {
        slowRow[j] /= spread;
        direction[j] /= spread;
        fastRow[j] -= overlap * slowRow[j];
      }
    }
    return new ReducedCoordinates(flat, main, fastRow, slowRow, direction);
  }

  private static int mainInstrument(Model model) {
    double[] volumes = new double[2];
    for (Flow flow : model.flows()) {
      volumes[flow.instrument()] += flow.weightedDemand();
    }
    int first = model.flows().get(0).instrument();
    return volumes[1 - first] > volumes[first] ? 1 - first : first;
  }

  private static boolean canTrade(Model model, int instrument) {
    return model.hedges().stream().anyMatch(hedge -> hedge.instrument() == instrument)
        || model.flows().stream().anyMatch(flow -> flow.instrument() == instrument);
  }

  private double[] riskRow() {
    Dynamics dynamics = model.dynamics();
    double[] row = new double[flat.length];
    double variance = model.weight(main) * dynamics.covariance(main, main);
    for (int i = 0; variance > 0 && i < model.instrumentCount(); i++) {
      row[i] = model.weight(i) * dynamics.covariance(main, i) / variance;
    }
    row[main] = 1;
    return row;
  }

  private double riskDeviation(ClosedLoop loop) {
    double variance = 0;
    for (int i = 0; i < risk.length; i++) {
      for (int j = 0; j < risk.length; j++) {
        variance += risk[i] * loop.moment(i, j) * risk[j];
      }
    }
    return Math.sqrt(Math.max(variance, 0));
  }

  /**
   * Each variance has a floor: hedging one trade moves the basis position, and a user can set a
   * factor that never moves. The basis position has a ceiling too: over a long horizon it is nearly
   * free to hold and wanders without limit, but a mesh that followed it would resolve nothing.
   */
  private double[][] slowMoments(ClosedLoop loop, double riskDeviation) {
    int size = flat.length;
    double[][] slowOnes = new double[size][size];
    if (other < 0) {
      return slowOnes;
    }
    double[] factors = new double[size];
    Arrays.fill(factors, 1);
    double basisDeviation = Math.sqrt(Math.max(loop.moment(other, other), 0)) + riskDeviation;
    factors[other] = Math.min(1, WIDEST_BASIS * riskDeviation / basisDeviation);
    factors[main] = -risk[other] * factors[other];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        int row = i == main ? other : i;
        int column = j == main ? other : j;
        double floor = row != column ? 0 : row == other ? riskDeviation : priceScale;
        slowOnes[i][j] = (loop.moment(row, column) + floor * floor) * factors[i] * factors[j];
      }
    }
    return slowOnes;
  }

  /**
   * Returns about how much net risk is left unhedged, or infinity if no hedge has a spread. There
   * the risk borne until the next trade costs as much as the spread: γσ²n / (trades a day) = ψ.
   */
  private double idleZone(double tradesPerDay) {
    double riskRate =
        model.riskAversion() * model.weight(main) * model.dynamics().covariance(main, main);
    double zone = Double.POSITIVE_INFINITY;
    for (Hedge hedge : model.hedges()) {
      double spread = (hedge.cost().halfSpread(Side.BID) + hedge.cost().halfSpread(Side.ASK)) / 2;
      if (spread > 1e-3 * priceScale) {
        zone = Math.min(zone, spread * Math.max(tradesPerDay, 1 / model.horizon()) / riskRate);
      }
    }
    return zone;
  }

  /** Returns m, such that a curvature a of θ sheds net risk at the rate m a a day. */
  double liquidity(RiccatiSystem system) {
    double sum = 0;
    for (int i = 0; i < model.instrumentCount(); i++) {
      sum += system.m.get(i, i) * risk[i] * risk[i];
    }
    return sum;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
