package io.troymm.solver.grid.scheme;

import io.troymm.solver.Model;
import io.troymm.solver.grid.linear.Operator;
import io.troymm.solver.grid.linear.Stencil;
import io.troymm.solver.grid.mesh.Axis;
import io.troymm.solver.grid.mesh.Mesh;
import io.troymm.solver.internal.TerminalPenalties;

/**
 * What must be added to the one-sided slopes along one axis to raise their order: half the step
 * times the curvature. For a step h to the next node, this is the upwind-biased κ scheme
 *
 * <pre>
 * θ′ⱼ = (θⱼ₊₁ − θⱼ) / h − (h/2) (w θ″ⱼ + (1 − w) θ″ⱼ₊₁),    w = 2/3 on an even axis
 * </pre>
 *
 * <p>The curvature is a weighted mean of those at the two ends of the step, which gives third order
 * where θ is smooth. For a dealer who optimises the {@link HarmonicLimiter} has no allowance.
 * Otherwise that dealer would profit from any ripple in θ by trading back and forth across it, and
 * the ripple would grow.
 */
final class SlopeCorrection {
  /**
   * The most that the allowance may change a slope in net risk, as a share of a quote's offset. The
   * book can step to and fro between two close nodes thousands of times in one time step, earning
   * the error of their slopes each time, and a larger error then grows from step to step.
   */
  private static final double MOST_IN_QUOTES = 0.3;

  private final Mesh mesh;
  private final int axis;
  private final boolean fades;
  private final double allowance;
  private final double slopeAllowance;
  private final Operator secondDerivative;
  private final double[][] curvature;

  /**
   * By direction (up, down) and node: half the step ahead, and the weight of the node's own
   * curvature.
   */
  private final double[][] halfSteps;

  private final double[][] ownWeights;

  SlopeCorrection(Mesh mesh, int axis, boolean optimising, Model model) {
    this.fades = optimising || TerminalPenalties.anyIn(model);
    this.allowance = optimising ? 0 : HarmonicLimiter.allowance(model.riskAversion());
    double widestQuote =
        model.flows().stream().mapToDouble(flow -> flow.hamiltonian().offset(0)).max().orElse(0);
    this.slopeAllowance =
        axis > 0
            ? Double.POSITIVE_INFINITY
            : MOST_IN_QUOTES * widestQuote * model.weight(mesh.coordinates().slot(axis));
    this.mesh = mesh;
    this.axis = axis;
    Axis nodes = mesh.axis(axis);
    secondDerivative = Operator.along(mesh, axis, Stencil.central(nodes, 2));
    curvature = mesh.newField();
    halfSteps = new double[2][nodes.size()];
    ownWeights = new double[2][nodes.size()];
    for (int side = 0; side < 2; side++) {
      int d = 1 - 2 * side;
      for (int j = 0; j < nodes.size(); j++) {
        halfSteps[side][j] = nodes.has(j + d) ? (nodes.node(j + d) - nodes.node(j)) / 2 : 0;
        ownWeights[side][j] =
            nodes.has(j - d) && nodes.has(j + 2 * d)
                ? (nodes.node(j + 2 * d) - nodes.node(j))
                    / (nodes.node(j + 2 * d) - nodes.node(j - d))
                : 0.5;
      }
    }
  }

  /** Takes the curvature along one line. Every line is measured before any is corrected. */
  void measure(TimeLevels levels, int line, double[] scratch) {
    double[] now = curvature[line];
    secondDerivative.apply(levels.current(), line, now);
    if (fades) {
      secondDerivative.apply(levels.previous(), line, scratch);
      levels.fade(now, scratch);
    }
  }

  /** Sets {@code out} to the corrections for moving up ({@code side} 0) or down (1) the axis. */
  void correct(int line, int side, double[] out) {
    int d = 1 - 2 * side;
    int index = axis == 0 ? 0 : mesh.index(line, axis);
    for (int i = 0; i < out.length; i++) {
      int j = axis == 0 ? i : index;
      out[i] = 0;
      if (halfSteps[side][j] != 0) {
        double own = curvature[line][i];
        double ahead =
            axis == 0 ? curvature[line][i + d] : curvature[line + d * mesh.stride(axis)][i];
        double w = ownWeights[side][j];
        double half = Math.abs(halfSteps[side][j]);
        double mean =
            HarmonicLimiter.mean(own, ahead, w, Math.min(allowance / half, slopeAllowance) / half);
        out[i] = -halfSteps[side][j] * mean;
      }
    }
  }
}
