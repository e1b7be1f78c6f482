package io.troymm.solver.grid.scheme;

import io.troymm.solver.grid.linear.Fields;
import io.troymm.solver.grid.linear.Gmres;
import io.troymm.solver.grid.linear.LineRelaxation;
import io.troymm.solver.grid.linear.Workers;
import io.troymm.solver.grid.mesh.Extent;
import io.troymm.solver.grid.mesh.Mesh;
import io.troymm.solver.grid.mesh.Scales;

/**
 * Solves an implicit step, a θ − F(θ) = known, by an inexact Newton–Krylov method:
 *
 * <pre>
 * (a − F′(θ)) Δ = known + F(θ) − a θ,    θ ← θ + Δ
 * </pre>
 *
 * <p>Each linear system is solved roughly, by GMRES with line relaxation as its preconditioner.
 */
public final class NewtonKrylov {
  /**
   * A cost that is nearly linear has so steep a Hamiltonian that Newton's method crawls down it.
   */
  private static final int MAX_ITERATIONS = 120;

  /** The residual accepted, as a share of the rate at which θ typically changes. */
  public static final double TOLERANCE = 1e-4;

  /** How far each linear solve reduces its residual. */
  private static final double FORCING = 0.03;

  /** Within this many tolerances of the solution, the last factors are tried before new ones. */
  private static final double NEAR = 300;

  private final HjbEquation equation;
  private final Workers workers;
  private final LineRelaxation relaxation;
  private final Gmres gmres;
  private final double earningsRate;
  private final double[][] residual;
  private final double[][] update;

  public NewtonKrylov(HjbEquation equation, Scales scales, Workers workers) {
    this.equation = equation;
    this.workers = workers;
    Mesh mesh = equation.mesh();
    relaxation = new LineRelaxation(equation, workers);
    gmres = new Gmres(mesh, relaxation::iterate, weights(mesh, scales));
    earningsRate = scales.earningsRate();
    residual = mesh.newField();
    update = mesh.newField();
  }

  /**
   * Errors are weighed against θ's own growth, which is quadratic in the distance from the centre.
   */
  private static double[][] weights(Mesh mesh, Scales scales) {
    double[][] weights = mesh.newField();
    double total = 0;
    for (int line = 0; line < mesh.lines(); line++) {
      for (int i = 0; i < mesh.lineLength(); i++) {
        double growth = 1;
        for (int axis = 0; axis < mesh.dimension(); axis++) {
          Extent extent = scales.extent(axis);
          double distance = (mesh.coordinate(line, i, axis) - extent.centre()) / extent.spread();
          growth += distance * distance;
        }
        weights[line][i] = 1 / (growth * growth);
        total += weights[line][i];
      }
    }
    Fields.combine(0, weights, 1 / total, weights);
    return weights;
  }

  /**
   * Improves a guess in place, and returns whether it became the solution.
   *
   * @param recentRate how fast θ has been changing at the centre, per day
   */
  public boolean solve(double a, double[][] known, double recentRate, double[][] theta) {
    double tolerance = 0;
    double size = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      evaluate(a, known, theta);
      size = size < NEAR * tolerance ? relax() : Double.POSITIVE_INFINITY;
      if (!(size <= tolerance)) {
        relaxation.factor(a);
        tolerance =
            TOLERANCE * (earningsRate + Math.abs(recentRate)) * relaxation.responseTime(update);
        size = relax();
      }
      if (!Double.isFinite(size) || !Double.isFinite(tolerance)) {
        return false;
      }
      if (size <= tolerance) {
        Fields.combine(1, theta, 1, update);
        return true;
      }
      gmres.addSolution(update, Math.max(tolerance / 2, FORCING * size), theta);
    }
    return false;
  }

  private void evaluate(double a, double[][] known, double[][] theta) {
    workers.forEach(
        theta.length,
        (worker, line) -> {
          double[] out = residual[line];
          equation.evaluate(worker, theta, line, out);
          for (int i = 0; i < out.length; i++) {
            out[i] += known[line][i] - a * theta[line][i];
          }
        });
  }

  private double relax() {
    relaxation.start(residual, update);
    return gmres.norm(update);
  }
}
