package io.troymm.solver.grid.scheme;

import io.troymm.solver.Flow;
import io.troymm.solver.grid.linear.Coupling;
import io.troymm.solver.grid.linear.Operator;
import io.troymm.solver.grid.linear.Stencil;
import io.troymm.solver.grid.mesh.Axis;
import io.troymm.solver.grid.mesh.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * The gain in θ from one flow's trade, which lands between nodes.
 *
 * <p>Along axis 0, θ is read by cubic Lagrange interpolation, in Neville's form. At a point x
 * between the nodes j and j + 1, with b₋ and b₊ what the parabolas through one more node to the
 * left or the right add to the straight line,
 *
 * <pre>
 * θ(x) = line(x) + w b₋ + (1 − w) b₊,    w = (xⱼ₊₂ − x) / (xⱼ₊₂ − xⱼ₋₁)
 * </pre>
 *
 * <p>The straight line is implicit and monotone. The rest is limited, and taken from the previous
 * time level, which costs no order of accuracy. Beyond an edge, θ continues as a parabola but never
 * rises.
 */
final class JumpInterpolation {
  private final Coupling coupling;
  private final Operator leftBend;
  private final Operator rightBend;
  private final double[] leftWeights;
  private final boolean[] beyondEdge;
  private final double allowance;
  private final double[][] lagged;

  JumpInterpolation(Mesh mesh, Flow flow, double allowance) {
    this.allowance = allowance;
    @Nullable Stencil[] shifts = new Stencil[mesh.dimension()];
    for (int axis = 1; axis < mesh.coordinates().size(); axis++) {
      double distance = mesh.coordinates().jump(axis, flow);
      shifts[axis] = distance == 0 ? null : Stencil.cubicShift(mesh.axis(axis), distance);
    }
    Axis axis = mesh.axis(0);
    double distance = mesh.coordinates().jump(0, flow);
    shifts[0] = Stencil.linearShift(axis, distance);
    @Nullable Stencil[] identity = new Stencil[mesh.dimension()];
    coupling =
        new Coupling(
            new Operator.Builder(mesh).add(1, shifts).add(-1, identity).build(), mesh.newField());
    shifts[0] = Stencil.bend(axis, distance, -1);
    leftBend = new Operator.Builder(mesh).add(1, shifts).build();
    shifts[0] = Stencil.bend(axis, distance, 1);
    rightBend = new Operator.Builder(mesh).add(1, shifts).build();
    leftWeights = new double[axis.size()];
    beyondEdge = new boolean[axis.size()];
    for (int i = 0; i < axis.size(); i++) {
      double x = axis.node(i) + distance;
      int j = axis.floor(x);
      beyondEdge[i] = !axis.contains(x);
      leftWeights[i] =
          axis.has(j - 1) && axis.has(j + 2)
              ? (axis.node(j + 2) - x) / (axis.node(j + 2) - axis.node(j - 1))
              : 0.5;
    }
    lagged = mesh.newField();
  }

  Coupling coupling() {
    return coupling;
  }

  /** Takes the part that is not implicit from the last θ. */
  void lag(double[][] current, int line, double[] scratch) {
    bend(current, line, lagged[line], scratch);
  }

  /** Then lets it {@linkplain TimeLevels#fade fade}, if it has fallen since the θ before. */
  void fade(TimeLevels levels, int line, double[][] scratch) {
    bend(levels.previous(), line, scratch[0], scratch[1]);
    levels.fade(lagged[line], scratch[0]);
  }

  private void bend(double[][] theta, int line, double[] bend, double[] scratch) {
    leftBend.apply(theta, line, bend);
    rightBend.apply(theta, line, scratch);
    for (int i = 0; i < bend.length; i++) {
      bend[i] =
          beyondEdge[i]
              ? Math.min(bend[i], 0)
              : HarmonicLimiter.mean(bend[i], scratch[i], leftWeights[i], allowance);
    }
  }

  /** Sets {@code out} to θ after the trade less θ before it, along a line. */
  void gain(double[][] theta, int line, double[] out) {
    System.arraycopy(lagged[line], 0, out, 0, out.length);
    coupling.operator().add(theta, line, out);
  }
}
