package io.troymm.solver.twoscale;

import io.troymm.api.Side;
import io.troymm.dynamics.Dynamics;
import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import io.troymm.solver.riccati.system.ClosedLoop;
import io.troymm.solver.riccati.system.ConsistentFit;
import io.troymm.solver.riccati.system.RiccatiSolution;
import io.troymm.solver.riccati.system.RiccatiSystem;
import java.util.Arrays;

/**
 * Chooses the two coordinates of a model and the meshes over them and over time.
 *
 * <p>Every scale comes from the self-consistent Riccati solution, which knows roughly how far the
 * state strays and how fast it returns. Two states share their coordinates when that solution gives
 * them the same slopes in the positions, and so the same controls.
 */
final class Reduction {
  /** Scales need not be accurate: they only place the meshes. */
  private static final double FIT_TOLERANCE = 0.1;

  private static final double FAST_RATIO = 1.75;
  private static final int FEWEST_FAST_CELLS = 10;
  private static final int MOST_FAST_CELLS = 24;
  private static final double FAST_DEVIATIONS = 8;
  private static final int SLOW_CELLS = 3;
  private static final double SLOW_FIRST = 1;
  private static final double SLOW_DEVIATIONS = 6;
  private static final double TIME_RATIO = 2.5;
  private static final int FEWEST_STEPS = 4;
  private static final int MOST_STEPS = 30;

  final Model model;

  /** The instrument that clients trade most. */
  final int main;

  /** The other instrument, or −1 if there is none or its position cannot change. */
  final int other;

  /** The width, in bp, over which the quotes' Hamiltonians bend. */
  final double priceScale;

  final Mesh fast;
  final Mesh slow;

  /** Times to go, in days, from 0 to the horizon. */
  final Mesh toGo;

  private final double[] flat;
  private final RiccatiSolution consistent;

  /** What each entry of the state adds to net risk, with the hedge ratio of least variance. */
  private final double[] risk;

  /** The second moments of the states that have no net risk. */
  private final double[][] moments;

  Reduction(Model model) {
    this.model = model;
    flat = model.flat().toVector();
    main = mainInstrument(model);
    other = model.instrumentCount() == 2 && canTrade(model, 1 - main) ? 1 - main : -1;
    priceScale =
        model.flows().stream()
            .mapToDouble(flow -> HamiltonianTable.scale(flow.hamiltonian()))
            .min()
            .orElseThrow();
    risk = riskRow();
    ConsistentFit fit = ConsistentFit.of(model, FIT_TOLERANCE);
    RiccatiSystem system = fit.system();
    consistent = new RiccatiSolution(system);
    double smallest = model.flows().stream().mapToDouble(Flow::size).min().orElseThrow();
    double deviation = Math.max(riskDeviation(fit.loop()), smallest);
    moments = slowMoments(fit.loop(), deviation);
    fast = fastMesh(deviation, fit.tradesPerDay());
    slow = other < 0 ? new Mesh(0) : Mesh.graded(SLOW_CELLS, SLOW_FIRST, SLOW_DEVIATIONS);
    toGo = timeMesh(system, fit.loop().a(main, main));
  }

  /** Returns the coordinates at a time to go, in days. */
  Plane plane(double timeToGo) {
    double time = model.horizon() - timeToGo;
    int size = flat.length;
    double own = consistent.a(time, main, main);
    double[] fastRow = risk.clone();
    if (own > 0) {
      Arrays.setAll(fastRow, j -> consistent.a(time, main, j) / own);
    }
    double[] slowRow = new double[size];
    double[] direction = new double[size];
    if (other >= 0) {
      double shared = consistent.a(time, other, main);
      Arrays.setAll(slowRow, j -> consistent.a(time, other, j) - shared * fastRow[j]);
      // If the basis position has no price at all, the position itself serves as the coordinate.
      slowRow[other] += 1e-9 * Math.abs(own) + 1e-100;
      Arrays.setAll(direction, j -> dot(moments[j], slowRow));
      double deviation = Math.sqrt(dot(direction, slowRow));
      double overlap = dot(fastRow, direction) / deviation;
      for (int j = 0; j < size; j++) {
        slowRow[j] /= deviation;
        direction[j] /= deviation;
        fastRow[j] -= overlap * slowRow[j];
      }
    }
    return new Plane(flat, main, fastRow, slowRow, direction);
  }

  private static int mainInstrument(Model model) {
    double[] volumes = new double[2];
    for (Flow flow : model.flows()) {
      volumes[flow.instrument()] += flow.weightedSize() * flow.arrivalsPerDay();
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

  /** Hedging one trade moves the basis position, and a user can set a factor that never moves. */
  private double[][] slowMoments(ClosedLoop loop, double riskDeviation) {
    int size = flat.length;
    double[][] slowOnes = new double[size][size];
    for (int i = 0; other >= 0 && i < size; i++) {
      for (int j = 0; j < size; j++) {
        int row = i == main ? other : i;
        int column = j == main ? other : j;
        double floor = row != column ? 0 : row == other ? riskDeviation : priceScale;
        slowOnes[i][j] =
            (loop.moment(row, column) + floor * floor)
                * (i == main ? -risk[other] : 1)
                * (j == main ? -risk[other] : 1);
      }
    }
    return slowOnes;
  }

  /**
   * The first cell resolves the zone without hedging, whose edge is where the risk borne until the
   * next trade costs as much as the spread: γσ²n / (trades a day) = ψ.
   */
  private Mesh fastMesh(double deviation, double tradesPerDay) {
    double largest = model.flows().stream().mapToDouble(Flow::size).max().orElseThrow();
    double reach = Math.max(2 * largest, FAST_DEVIATIONS * deviation);
    double riskRate =
        model.riskAversion() * model.weight(main) * model.dynamics().covariance(main, main);
    double first = deviation / 4;
    for (Hedge hedge : model.hedges()) {
      double spread = (hedge.cost().halfSpread(Side.BID) + hedge.cost().halfSpread(Side.ASK)) / 2;
      double zone = spread * Math.max(tradesPerDay, 1 / model.horizon()) / riskRate;
      if (spread > 1e-3 * priceScale) {
        first = Math.min(first, zone / 2);
      }
    }
    first = Math.max(first, deviation / 200);
    int cells =
        (int) Math.round(Math.log1p((FAST_RATIO - 1) * reach / first) / Math.log(FAST_RATIO));
    return Mesh.graded(Math.max(FEWEST_FAST_CELLS, Math.min(cells, MOST_FAST_CELLS)), first, reach);
  }

  /** Steps grow in one ratio from a fraction of the time in which net risk relaxes. */
  private Mesh timeMesh(RiccatiSystem system, double curvature) {
    double rate = 0;
    for (int i = 0; i < model.instrumentCount(); i++) {
      rate += system.m.get(i, i) * risk[i] * risk[i] * Math.abs(curvature);
    }
    double span = Math.log(Math.max(4 * rate * model.horizon(), Math.pow(2, FEWEST_STEPS - 1)));
    int steps = 1 + (int) Math.ceil(span / Math.log(TIME_RATIO));
    int count = Math.max(FEWEST_STEPS, Math.min(steps, MOST_STEPS));
    double[] nodes = new double[count + 1];
    for (int k = 1; k <= count; k++) {
      nodes[k] = model.horizon() * Math.exp(span * (k - count) / (count - 1));
    }
    return new Mesh(nodes);
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
