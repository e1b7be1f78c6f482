package io.troymm.solver.grid.linear;

import io.troymm.solver.grid.mesh.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A linear map on a mesh: a sum of tensor products of stencils, applied one line at a time. */
public final class Operator {
  /** A weighted read of one line, through a stencil along it or else node for node. */
  private record Read(int line, double weight, @Nullable Stencil along) {}

  private final Read[][] reads;

  private Operator(Read[][] reads) {
    this.reads = reads;
  }

  public static Operator along(Mesh mesh, int axis, Stencil stencil) {
    return new Builder(mesh).add(1, axis, stencil).build();
  }

  /** Sets {@code out} to one line of the image of {@code field}. */
  public void apply(double[][] field, int line, double[] out) {
    Arrays.fill(out, 0);
    add(field, line, out);
  }

  /** Adds one line of the image of {@code field} to {@code out}. */
  public void add(double[][] field, int line, double[] out) {
    for (Read read : reads[line]) {
      double[] source = field[read.line];
      double weight = read.weight;
      Stencil along = read.along;
      if (along == null) {
        for (int i = 0; i < out.length; i++) {
          out[i] += weight * source[i];
        }
      } else {
        for (int i = 0; i < out.length; i++) {
          out[i] += weight * along.at(i, source);
        }
      }
    }
  }

  /** Adds {@code scale} times the part of the image that comes from other lines. */
  void addFromOtherLines(double[][] field, int line, double[] scale, double[] out) {
    for (Read read : reads[line]) {
      if (read.line == line) {
        continue;
      }
      double[] source = field[read.line];
      double weight = read.weight;
      Stencil along = read.along;
      if (along == null) {
        for (int i = 0; i < out.length; i++) {
          out[i] += weight * scale[i] * source[i];
        }
      } else {
        for (int i = 0; i < out.length; i++) {
          out[i] += weight * scale[i] * along.at(i, source);
        }
      }
    }
  }

  /** Subtracts {@code scale} times the part that stays within the line from a row-major matrix. */
  void subtractWithinLine(int line, double[] scale, double[] matrix) {
    int size = scale.length;
    for (Read read : reads[line]) {
      if (read.line != line) {
        continue;
      }
      Stencil along = read.along;
      for (int i = 0; i < size; i++) {
        double factor = read.weight * scale[i];
        if (along == null) {
          matrix[i * size + i] -= factor;
        } else {
          for (int j = 0; j < along.width(); j++) {
            matrix[i * size + along.column(i, j)] -= factor * along.weight(i, j);
          }
        }
      }
    }
  }

  public boolean couplesLines() {
    for (int line = 0; line < reads.length; line++) {
      for (Read read : reads[line]) {
        if (read.line != line) {
          return true;
        }
      }
    }
    return false;
  }

  /** Collects the terms of an operator. */
  public static final class Builder {
    private final Mesh mesh;
    private final List<List<Read>> reads = new ArrayList<>();

    public Builder(Mesh mesh) {
      this.mesh = mesh;
      for (int line = 0; line < mesh.lines(); line++) {
        reads.add(new ArrayList<>());
      }
    }

    /** Adds a multiple of one stencil. */
    Builder add(double weight, int axis, Stencil stencil) {
      @Nullable Stencil[] stencils = new Stencil[mesh.dimension()];
      stencils[axis] = stencil;
      return add(weight, stencils);
    }

    /** Adds a multiple of a tensor product, given by axis; null stands for the identity. */
    public Builder add(double weight, @Nullable Stencil[] stencils) {
      for (int line = 0; line < mesh.lines(); line++) {
        expand(reads.get(line), stencils, 1, line, weight);
      }
      return this;
    }

    private void expand(
        List<Read> into, @Nullable Stencil[] stencils, int axis, int line, double weight) {
      if (weight == 0) {
        return;
      }
      if (axis == stencils.length) {
        merge(into, new Read(line, weight, stencils[0]));
        return;
      }
      Stencil stencil = stencils[axis];
      if (stencil == null) {
        expand(into, stencils, axis + 1, line, weight);
        return;
      }
      int row = mesh.index(line, axis);
      for (int j = 0; j < stencil.width(); j++) {
        int target = line + (stencil.column(row, j) - row) * mesh.stride(axis);
        expand(into, stencils, axis + 1, target, weight * stencil.weight(row, j));
      }
    }

    private static void merge(List<Read> into, Read read) {
      for (int j = 0; j < into.size(); j++) {
        Read known = into.get(j);
        if (known.line == read.line && known.along == read.along) {
          into.set(j, new Read(read.line, known.weight + read.weight, read.along));
          return;
        }
      }
      into.add(read);
    }

    public Operator build() {
      return new Operator(reads.stream().map(r -> r.toArray(Read[]::new)).toArray(Read[][]::new));
    }
  }
}
