package io.troymm.solver.grid.linear;

/** Arithmetic on fields, which are arrays of a mesh's lines. */
public final class Fields {
  private Fields() {}

  /** x ← a x + b y, where a = 0 ignores what x held, finite or not. */
  public static void combine(double a, double[][] x, double b, double[][] y) {
    for (int line = 0; line < x.length; line++) {
      double[] to = x[line];
      double[] from = y[line];
      if (a == 0) {
        for (int i = 0; i < to.length; i++) {
          to[i] = b * from[i];
        }
      } else {
        for (int i = 0; i < to.length; i++) {
          to[i] = a * to[i] + b * from[i];
        }
      }
    }
  }

  public static double max(double[][] field) {
    double max = Double.NEGATIVE_INFINITY;
    for (double[] line : field) {
      for (double value : line) {
        max = value > max ? value : max;
      }
    }
    return max;
  }

  public static double[][] copy(double[][] field) {
    double[][] copy = new double[field.length][];
    for (int line = 0; line < field.length; line++) {
      copy[line] = field[line].clone();
    }
    return copy;
  }
}
