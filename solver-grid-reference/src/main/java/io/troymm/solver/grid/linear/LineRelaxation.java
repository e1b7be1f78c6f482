package io.troymm.solver.grid.linear;

import io.troymm.solver.grid.mesh.Mesh;
import java.util.Arrays;
import java.util.List;

/**
 * One round of relaxation for the Newton system (a − F′) x = b: exact along each line, symmetric
 * Gauss–Seidel over the lines of a slice, and Jacobi between slices, which therefore run in
 * parallel. A round takes x to G x + M b.
 */
public final class LineRelaxation {
  private final Jacobian jacobian;
  private final Mesh mesh;
  private final Workers workers;
  private final Coupling[] trading;
  private final Frozen[] betweenLines;
  private final Frozen[] betweenSlices;
  private final double[][] factors;

  /** Added to both sides, to keep the Jacobi step stable where the factors drift fast. */
  private final double[][] damping;

  private final double[][] rightSide;

  /** A coupling as it was when the lines were factored. */
  @SuppressWarnings("ArrayRecordComponent") // It shares buffers, and is never compared.
  private record Frozen(Coupling live, double[][] coefficient) {
    void freeze(int line) {
      double[] from = live.coefficient()[line];
      System.arraycopy(from, 0, coefficient[line], 0, from.length);
    }
  }

  public LineRelaxation(Jacobian jacobian, Workers workers) {
    this.jacobian = jacobian;
    this.mesh = jacobian.mesh();
    this.workers = workers;
    trading = jacobian.withinSlices().toArray(Coupling[]::new);
    betweenLines =
        frozen(
            mesh,
            jacobian.withinSlices().stream().filter(c -> c.operator().couplesLines()).toList());
    betweenSlices = frozen(mesh, jacobian.betweenSlices());
    factors = new double[mesh.lines()][mesh.lineLength() * mesh.lineLength()];
    damping = mesh.newField();
    rightSide = mesh.newField();
  }

  private static Frozen[] frozen(Mesh mesh, List<Coupling> couplings) {
    return couplings.stream().map(c -> new Frozen(c, mesh.newField())).toArray(Frozen[]::new);
  }

  /** Factors a − F′ along each line, with F′ as it now stands. */
  public void factor(double a) {
    workers.forEach(mesh.lines(), (worker, line) -> factor(a, line));
  }

  private void factor(double a, int line) {
    double[] matrix = factors[line];
    int size = mesh.lineLength();
    Arrays.fill(matrix, 0);
    for (Coupling coupling : trading) {
      coupling.operator().subtractWithinLine(line, coupling.coefficient()[line], matrix);
    }
    for (Frozen coupling : betweenLines) {
      coupling.freeze(line);
    }
    for (Frozen coupling : betweenSlices) {
      coupling.freeze(line);
    }
    jacobian.exitRates(line, damping[line]);
    for (int i = 0; i < size; i++) {
      matrix[i * size + i] += a + damping[line][i];
    }
    DenseLu.factor(matrix, size);
  }

  /** Sets {@code out} to M b. */
  public void start(double[][] b, double[][] out) {
    workers.forEach(mesh.slices(), (worker, slice) -> start(slice, b, out));
  }

  private void start(int slice, double[][] b, double[][] out) {
    for (int j = 0; j < mesh.linesPerSlice(); j++) {
      Arrays.fill(out[slice * mesh.linesPerSlice() + j], 0);
    }
    sweep(slice, b, out);
  }

  /**
   * Returns M 1 at the centre: the time, in days, that turns an error in the equation into one in M
   * b. It is the length of the step, or less when the state moves through many lines in a step.
   */
  public double responseTime(double[][] scratch) {
    int slice = mesh.slices() / 2;
    for (int j = 0; j < mesh.linesPerSlice(); j++) {
      Arrays.fill(rightSide[slice * mesh.linesPerSlice() + j], 1);
    }
    start(slice, rightSide, scratch);
    return Math.abs(mesh.atCentre(scratch));
  }

  /** Sets {@code out} to G x. */
  public void iterate(double[][] x, double[][] out) {
    workers.forEach(
        mesh.slices(),
        (worker, slice) -> {
          for (int j = 0; j < mesh.linesPerSlice(); j++) {
            gather(slice * mesh.linesPerSlice() + j, x, out);
          }
          sweep(slice, rightSide, out);
        });
  }

  /** Sets the right side of a line to what the other slices send it, and {@code out} to x. */
  private void gather(int line, double[][] x, double[][] out) {
    double[] sum = rightSide[line];
    double[] image = out[line];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = damping[line][i] * x[line][i];
    }
    for (Frozen coupling : betweenSlices) {
      coupling.live.operator().apply(x, line, image);
      double[] coefficient = coupling.coefficient[line];
      for (int i = 0; i < sum.length; i++) {
        sum[i] += coefficient[i] * image[i];
      }
    }
    System.arraycopy(x[line], 0, image, 0, image.length);
  }

  private void sweep(int slice, double[][] b, double[][] x) {
    int count = mesh.linesPerSlice();
    for (int j = 0; j < 2 * count - 1; j++) {
      int line = slice * count + (j < count ? j : 2 * count - 2 - j);
      System.arraycopy(b[line], 0, x[line], 0, x[line].length);
      for (Frozen coupling : betweenLines) {
        coupling.live.operator().addFromOtherLines(x, line, coupling.coefficient[line], x[line]);
      }
      DenseLu.solve(factors[line], x[line]);
    }
  }
}
