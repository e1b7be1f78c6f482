package io.troymm.solver.twoscale;

import io.troymm.api.ComputationException;
import io.troymm.api.Layout;
import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One underlying with its derivative, solved in a model of its own, and its place in the book.
 * Immutable.
 */
final class Underlying {
  final ModelReduction reduction;
  final TwoScaleValue theta;

  /** For each entry of its own state vector, the index in the book's. */
  final int[] entries;

  /** The book's index of the main instrument. */
  final int main;

  /** The indices of its flows among the book's, and those flows. */
  final int[] flowIndices;

  final Flow[] flows;

  /** The book's hedges in its instruments. */
  final Hedge[] hedges;

  private final int instrumentCount;

  private Underlying(Model book, int[] entries, ModelReduction reduction) {
    instrumentCount = reduction.model.instrumentCount();
    this.entries = entries;
    this.reduction = reduction;
    theta = BackwardInduction.solve(reduction);
    main = entries[reduction.main];
    flowIndices =
        IntStream.range(0, book.flows().size())
            .filter(f -> holds(book.flows().get(f).instrument()))
            .toArray();
    flows = Arrays.stream(flowIndices).mapToObj(book.flows()::get).toArray(Flow[]::new);
    hedges = book.hedges().stream().filter(h -> holds(h.instrument())).toArray(Hedge[]::new);
  }

  /**
   * Solves a part of a book, on a cautious mesh if the usual one fails.
   *
   * @param covered a state of the book that the meshes should reach
   */
  static Underlying solve(Model book, Model own, double[] covered) {
    int[] entries = entries(book.layout(), own.layout());
    double[] ownCovered = Arrays.stream(entries).mapToDouble(entry -> covered[entry]).toArray();
    try {
      return new Underlying(book, entries, new ModelReduction(own, ownCovered, false, false));
    } catch (ComputationException unstable) {
      return new Underlying(book, entries, new ModelReduction(own, ownCovered, true, false));
    }
  }

  /** Returns the number of its instruments, which come first among its entries. */
  int instrumentCount() {
    return instrumentCount;
  }

  /** Returns its own index of one of the book's instruments that it holds. */
  int own(int instrument) {
    return instrument == entries[0] ? 0 : 1;
  }

  boolean holds(int instrument) {
    return instrument == entries[own(instrument) % instrumentCount()];
  }

  /** Writes its own entries of a state of the book. */
  void gather(double[] state, double[] own) {
    for (int j = 0; j < entries.length; j++) {
      own[j] = state[entries[j]];
    }
  }

  /** Returns how much θ rises from a location when a quantity of an instrument is added. */
  double change(Location at, int instrument, double quantity) {
    int own = own(instrument);
    return theta.change(at.when, at.n, at.u, own, quantity) + at.crossChange(own, quantity);
  }

  /** Returns the slope of θ in one of its instruments at a location. */
  double slope(Location at, int instrument) {
    return theta.table.slope(at.when, at.where, at.n, instrument == main)
        + at.crossSlopes[own(instrument)];
  }

  private static int[] entries(Layout book, Layout own) {
    return IntStream.concat(
            own.instruments().stream().mapToInt(book.instruments()::indexOf),
            own.factors().stream()
                .mapToInt(name -> book.instruments().size() + book.factors().indexOf(name)))
        .toArray();
  }
}
