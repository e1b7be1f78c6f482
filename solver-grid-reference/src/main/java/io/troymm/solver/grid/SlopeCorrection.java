package io.troymm.solver.grid;

/**
 * What must be added to the one-sided slopes along one axis to raise their order: half the step
 * times the curvature.
 *
 * <p>The curvature is a weighted mean of those at the two ends of the step, which gives third order
 * where θ is smooth. For a dealer who optimises it is <em>limited</em>: the mean is harmonic, and
 * zero where the two differ in sign. Otherwise that dealer would profit from any ripple in θ by
 * trading back and forth across it, and the ripple would grow. Too much curvature is such a source
 * of profit too, so one that is falling, as a terminal penalty's does, is continued like 1/τ.
 */
final class SlopeCorrection {
  private final Mesh mesh;
  private final int axis;
  private final boolean limited;
  private final Operator secondDerivative;
  private final double[][] curvature;

  /** By direction (up, down) and node: half the step ahead, and the weight of the node's own curvature. */
  private final double[][] halfSteps;

  private final double[][] ownWeights;

  SlopeCorrection(Mesh mesh, int axis, boolean limited) {
    this.limited = limited;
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
                ? (nodes.node(j + 2 * d) - nodes.node(j)) / (nodes.node(j + 2 * d) - nodes.node(j - d))
                : 0.5;
      }
    }
  }

  /**
   * Takes the curvature along one line. Every line is measured before any is corrected.
   *
   * @param growth the length of the coming step over that of the last; 0 for the first step
   */
  void measure(double[][] current, double[][] previous, double growth, int line, double[] scratch) {
    double[] now = curvature[line];
    secondDerivative.apply(current, line, now);
    if (!limited) {
      return;
    }
    secondDerivative.apply(previous, line, scratch);
    for (int i = 0; i < now.length; i++) {
      double ratio = now[i] / scratch[i];
      if (growth == 0) {
        now[i] = 0;
      } else if (ratio >= 0 && ratio < 1) {
        now[i] /= 1 + growth * (1 - ratio);
      }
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
        double ahead = axis == 0 ? curvature[line][i + d] : curvature[line + d * mesh.stride(axis)][i];
        double w = ownWeights[side][j];
        out[i] = -halfSteps[side][j] * mean(own, ahead, w);
      }
    }
  }

  private double mean(double own, double ahead, double w) {
    if (!limited) {
      return w * own + (1 - w) * ahead;
    }
    return own * ahead > 0 ? own * ahead / (w * ahead + (1 - w) * own) : 0;
  }
}
