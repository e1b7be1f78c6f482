package io.troymm.solver.riccati.system;

import static io.troymm.numerics.Matrices.transposed;

import io.troymm.numerics.RiccatiFlow;
import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import org.ejml.data.DMatrixRMaj;

/**
 * Where a dealer who starts flat is at the horizon, under the linear feedback that a Riccati
 * system's solution gives at time 0.
 *
 * <p>The positions drift at −(MA + U)x − (MB + V)/2, and client trades are their noise. The second
 * moments follow a Lyapunov equation. They are finite even if the loop has no stationary law.
 */
public final class ClosedLoop {
  private final Model model;
  private final RiccatiSolution solution;
  private final double[] flat;
  private final int size;

  /** The second moments of the state less the flat state, with a 1 appended. */
  private final DMatrixRMaj moments;

  /** The fill rates are the trades a day of each flow. */
  ClosedLoop(Model model, RiccatiSystem system, double[] fillRates) {
    this.model = model;
    solution = new RiccatiSolution(system);
    flat = model.flat().toVector();
    size = system.size;
    DMatrixRMaj start = new DMatrixRMaj(size + 1, size + 1);
    start.set(size, size, 1);
    RiccatiFlow lyapunov =
        new RiccatiFlow(
            start.createLike(), transposed(pull(system)), minusNoise(fillRates), system.horizon);
    moments = lyapunov.over(system.horizon).apply(start);
  }

  /** Returns the loop of the paper's quadratics, at half of a model's horizon. */
  static ClosedLoop atZero(Model model) {
    Model firstHalf = firstHalf(model);
    return new ClosedLoop(
        firstHalf, Quadratics.atZero(model).system(firstHalf), fillRatesAtZero(model));
  }

  static Model firstHalf(Model model) {
    return model.toBuilder().horizonDays(model.horizon() / 2).build();
  }

  /** Returns the trades a day of each flow where θ has no slope and no curvature. */
  static double[] fillRatesAtZero(Model model) {
    return model.flows().stream()
        .mapToDouble(flow -> -flow.hamiltonian().atZero().slope() * flow.arrivalsPerDay())
        .toArray();
  }

  /** Returns the mean product of two entries' distances from the flat state. */
  public double moment(int row, int column) {
    return moments.get(row, column);
  }

  /** Returns an entry of the A that gives the feedback. */
  public double a(int row, int column) {
    return solution.a(0, row, column);
  }

  /** Returns the root mean square, in bp, of what one more unit of an instrument is worth. */
  double slopeScale(int instrument) {
    return rootMeanSquare(slopeRow(instrument)) / model.weight(instrument);
  }

  /** Returns the root mean square distance of a flow's price from its centre, in bp. */
  double priceScale(Flow flow) {
    double[] row = slopeRow(flow.instrument());
    for (int j = 0; j < model.instrumentCount(); j++) {
      row[j] += Quadratics.markoutSlope(flow, j);
    }
    return rootMeanSquare(row) / model.weight(flow.instrument());
  }

  /** Returns the root mean square of a hedge's price, in bp. */
  double priceScale(Hedge hedge) {
    double[] row = slopeRow(hedge.instrument());
    for (int j = 0; j < model.instrumentCount(); j++) {
      row[j] += hedge.impactGainPerUnit(j);
    }
    return rootMeanSquare(row) / model.weight(hedge.instrument());
  }

  private double[] slopeRow(int instrument) {
    double[] row = new double[size + 1];
    for (int j = 0; j < size; j++) {
      row[j] = -2 * a(instrument, j);
    }
    row[size] = solution.slope(0, flat, instrument);
    return row;
  }

  private double rootMeanSquare(double[] row) {
    double sum = 0;
    for (int i = 0; i <= size; i++) {
      for (int j = 0; j <= size; j++) {
        sum += row[i] * moments.get(i, j) * row[j];
      }
    }
    return Math.sqrt(Math.max(sum, 0));
  }

  /** Returns minus the drift, as a matrix that acts on the bordered distance from flat. */
  private DMatrixRMaj pull(RiccatiSystem system) {
    int instruments = model.instrumentCount();
    DMatrixRMaj pull = new DMatrixRMaj(size + 1, size + 1);
    for (int i = 0; i < size; i++) {
      double constant = system.v[i] / 2;
      for (int j = 0; j < size; j++) {
        // The blocks that are left out tilt the factors for risk, and are no part of their law.
        double direct = i < instruments || j >= instruments ? system.u.get(i, j) : 0;
        pull.set(i, j, direct + (i < instruments ? system.m.get(i, i) * a(i, j) : 0));
        constant += direct * flat[j];
      }
      if (i < instruments) {
        constant +=
            (system.vSlope[i] * a(i, i) - system.m.get(i, i) * solution.slope(0, flat, i)) / 2;
      }
      pull.set(i, size, constant);
    }
    return pull;
  }

  private DMatrixRMaj minusNoise(double[] fillRates) {
    DMatrixRMaj noise = new DMatrixRMaj(size + 1, size + 1);
    for (int f = 0; f < fillRates.length; f++) {
      Flow flow = model.flows().get(f);
      noise.add(
          flow.instrument(), flow.instrument(), -fillRates[f] * flow.quantity() * flow.quantity());
    }
    for (int i = model.instrumentCount(); i < size; i++) {
      for (int j = model.instrumentCount(); j < size; j++) {
        noise.set(i, j, -model.dynamics().covariance(i, j));
      }
    }
    return noise;
  }
}
