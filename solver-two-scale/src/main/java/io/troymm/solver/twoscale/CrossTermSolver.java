package io.troymm.solver.twoscale;

import io.troymm.api.Progress;
import io.troymm.intensity.QuoteHamiltonian.Expansion;
import io.troymm.numerics.Matrices;
import io.troymm.solver.Model;
import io.troymm.solver.riccati.system.Quadratics;
import io.troymm.solver.riccati.system.RiccatiSystem;
import io.troymm.solver.riccati.system.Snapshots;
import io.troymm.solver.riccati.system.Snapshots.Snapshot;
import io.troymm.solver.twoscale.CrossTerms.Slice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.ejml.data.DMatrixRMaj;

/**
 * Finds the {@link CrossTerms}: the book's Riccati solution less those of its underlyings.
 *
 * <p>Each underlying has the liquidity that gives its own curvature far from flat. That is the
 * paper's, unless a cost or a kernel sheds large positions faster than its quadratic. With the
 * paper's liquidity the cross terms would then outgrow the own ones, and θ would not be concave.
 */
final class CrossTermSolver {
  /** Keeps the shifts finite where two underlyings are perfectly correlated. */
  private static final double RIDGE = 1e-6;

  /** A Riccati system, and its solution at each halving of the horizon. */
  private record Solved(RiccatiSystem system, Snapshots snapshots) {
    /** Returns what C gains in a day from the factors' noise and from B, at one time. */
    double constantRate(Snapshot at) {
      int size = system.size;
      double rate = 0;
      for (int i = 0; i < size; i++) {
        rate += system.v[i] * at.a(i, size);
        for (int j = 0; j < size; j++) {
          rate += at.a(i, size) * system.m.get(i, j) * at.a(j, size);
          rate += system.cLinear.get(i, j) * at.a(i, j);
        }
      }
      return -rate;
    }
  }

  private final List<Underlying> underlyings;
  private final List<double[]> weights;
  private final int halvings;
  private final int size;
  private final Solved book;
  private final List<Solved> parts = new ArrayList<>();

  /** What the constant gained in a day at the last slice. */
  private double constantRate;

  private double constant;

  private CrossTermSolver(
      Model model, List<Underlying> underlyings, List<double[]> weights, double[] liquidities) {
    this.underlyings = underlyings;
    this.weights = weights;
    halvings =
        underlyings.stream()
            .mapToInt(each -> -Math.getExponent(each.reduction.toGo.node(1)))
            .max()
            .orElseThrow();
    size = model.dimension();
    double[] byInstrument = new double[model.instrumentCount()];
    for (int k = 0; k < underlyings.size(); k++) {
      Underlying underlying = underlyings.get(k);
      double liquidity = liquidities[k];
      parts.add(solved(underlying.reduction.uninformed, i -> liquidity));
      for (int i = 0; i < underlying.instrumentCount(); i++) {
        byInstrument[underlying.entries[i]] = liquidity;
      }
    }
    book = solved(model, i -> byInstrument[i]);
  }

  /**
   * Returns the cross terms of a model that has no markouts.
   *
   * @param weights for each underlying, its instruments' shares in the trading of net risk
   * @param liquidities for each underlying, the multiple of the paper's liquidity
   */
  static CrossTerms solve(
      Model model,
      List<Underlying> underlyings,
      List<double[]> weights,
      double[] liquidities,
      Progress progress) {
    String task = "Joining the underlyings";
    progress.report(task, 0);
    CrossTermSolver solver = new CrossTermSolver(model, underlyings, weights, liquidities);
    double[] shares = new double[solver.halvings + 2];
    List<Slice> slices = new ArrayList<>();
    for (int s = 1; s < shares.length; s++) {
      shares[s] = Math.scalb(1.0, s - 1 - solver.halvings);
      slices.add(solver.slice(shares[s], (shares[s] - shares[s - 1]) * model.horizon()));
      progress.report(task, (s + 1.0) / shares.length);
    }
    // At the horizon there are only the penalties, which are each underlying's own.
    int width = solver.size + 1;
    slices.add(0, new Slice(new double[width][width], new double[underlyings.size()][width]));
    return new CrossTerms(underlyings, new GradedMesh(shares), slices);
  }

  private Solved solved(Model model, IntToDoubleFunction liquidity) {
    Quadratics plain = Quadratics.atZero(model);
    List<Expansion> flows = new ArrayList<>();
    for (int f = 0; f < plain.flows().size(); f++) {
      Expansion alpha = plain.flows().get(f);
      double factor = liquidity.applyAsDouble(model.flows().get(f).instrument());
      flows.add(new Expansion(alpha.value(), alpha.slope(), factor * alpha.curvature()));
    }
    List<Double> hedges = new ArrayList<>();
    for (int h = 0; h < plain.hedges().size(); h++) {
      hedges.add(
          plain.hedges().get(h) * liquidity.applyAsDouble(model.hedges().get(h).instrument()));
    }
    RiccatiSystem system = new Quadratics(flows, hedges).system(model);
    system.dropFlatEarnings(model.instrumentCount());
    return new Solved(system, new Snapshots(system, halvings));
  }

  /** Returns the next slice, some days before the last. C is summed by the trapezoidal rule. */
  private Slice slice(double share, double days) {
    Snapshot whole = book.snapshots().at(share);
    double[][] matrix = new double[size + 1][size + 1];
    add(matrix, 1, whole, allEntries());
    DMatrixRMaj inBook = new DMatrixRMaj(parts.size(), size + 1);
    DMatrixRMaj alone = inBook.createLike();
    double rate = book.constantRate(whole);
    for (int k = 0; k < parts.size(); k++) {
      Snapshot own = parts.get(k).snapshots().at(share);
      int[] entries = bordered(underlyings.get(k).entries);
      add(matrix, -1, own, entries);
      rate -= parts.get(k).constantRate(own);
      for (int i = 0; i < weights.get(k).length; i++) {
        for (int j = 0; j <= size; j++) {
          inBook.add(k, j, weights.get(k)[i] * whole.a(entries[i], j));
        }
        for (int j = 0; j < entries.length; j++) {
          alone.add(k, entries[j], weights.get(k)[i] * own.a(i, j));
        }
      }
    }
    constant += days * (rate + constantRate) / 2;
    constantRate = rate;
    matrix[size][size] = constant;
    return new Slice(matrix, shifts(inBook, alone));
  }

  /**
   * Each argument has a row for each underlying, in proportion to the rate at which Q trades its
   * net risk. Where all are zero the net risks are at rest, and the distance from there is the rows
   * divided by their columns for the main instruments. The kinks lie at the book's point of rest,
   * so each underlying is shifted by the difference between the two distances.
   */
  private double[][] shifts(DMatrixRMaj inBook, DMatrixRMaj alone) {
    int count = underlyings.size();
    int[] mains = underlyings.stream().mapToInt(each -> each.main).toArray();
    DMatrixRMaj stiffness = new DMatrixRMaj(count, count);
    for (int k = 0; k < count; k++) {
      double own = alone.get(k, mains[k]);
      double joint = inBook.get(k, mains[k]);
      boolean hasRisk = own > 0 && joint > 0;
      for (int j = 0; j <= size; j++) {
        double unit = j == mains[k] ? 1 : 0;
        alone.set(k, j, hasRisk ? alone.get(k, j) / own : unit);
        inBook.set(k, j, hasRisk ? inBook.get(k, j) / joint : unit);
      }
      for (int l = 0; l < count; l++) {
        stiffness.set(k, l, inBook.get(k, mains[l]));
      }
    }
    DMatrixRMaj unexplained = Matrices.plus(inBook, -1, Matrices.times(stiffness, alone));
    for (int k = 0; k < count; k++) {
      stiffness.add(k, k, RIDGE);
    }
    double[] rows = Matrices.solve(stiffness, unexplained).data;
    double[][] shifts = new double[count][];
    Arrays.setAll(shifts, k -> Arrays.copyOfRange(rows, k * (size + 1), (k + 1) * (size + 1)));
    return shifts;
  }

  /** Adds a multiple of a bordered matrix, but for its corner, at the given entries of another. */
  private static void add(double[][] matrix, double factor, Snapshot source, int[] entries) {
    for (int i = 0; i < entries.length - 1; i++) {
      for (int j = i; j < entries.length; j++) {
        matrix[entries[i]][entries[j]] += factor * source.a(i, j);
        matrix[entries[j]][entries[i]] = matrix[entries[i]][entries[j]];
      }
    }
  }

  private int[] allEntries() {
    int[] entries = new int[size + 1];
    Arrays.setAll(entries, j -> j);
    return entries;
  }

  private int[] bordered(int[] entries) {
    int[] longer = Arrays.copyOf(entries, entries.length + 1);
    longer[entries.length] = size;
    return longer;
  }
}
