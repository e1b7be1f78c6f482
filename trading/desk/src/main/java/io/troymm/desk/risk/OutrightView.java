package io.troymm.desk.risk;

import io.troymm.dynamics.Basis;
import io.troymm.dynamics.Dynamics;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Shows the policy a derivative as so much of its underlying, with a basis that is at rest.
 *
 * <p>The policy trades a basis with two legs, and expects each to follow the other. If one cannot,
 * the other and the skew of the quotes would build outright risk. In this view the policy has no
 * reason to trade the basis, and manages the net position with the legs that are left.
 */
final class OutrightView {
  private final Exposures exposures;
  private final int[] underlyings;

  /** Indexed by derivative: where its basis, and the factors that steer it, are in a state. */
  private final int[][] factors;

  private final double[] rest;

  OutrightView(Model model, Exposures exposures) {
    Dynamics dynamics = model.dynamics();
    int n = model.instrumentCount();
    this.exposures = exposures;
    underlyings = IntStream.range(0, n).map(dynamics::underlying).toArray();
    rest = model.flat().toVector();
    factors = new int[n][0];
    for (Basis basis : dynamics.bases()) {
      factors[basis.derivative()] =
          steering(dynamics, basis.factor()).stream().mapToInt(j -> n + j).toArray();
    }
  }

  /** Applies the view to a derivative, or to all those of an underlying. */
  void apply(int instrument, double[] state) {
    for (int i = 0; i < underlyings.length; i++) {
      int u = underlyings[i];
      if (u != i && (i == instrument || u == instrument)) {
        state[u] += state[i] * exposures.ratio(i, u);
        state[i] = 0;
        for (int index : factors[i]) {
          state[index] = rest[index];
        }
      }
    }
  }

  /** Returns a basis's factor, and the hidden ones that pull on it and on no other basis. */
  private static List<Integer> steering(Dynamics dynamics, int basis) {
    List<Integer> found = reach(dynamics, basis);
    for (Basis other : dynamics.bases()) {
      if (other.factor() != basis) {
        found.removeAll(reach(dynamics, other.factor()));
      }
    }
    return found;
  }

  private static List<Integer> reach(Dynamics dynamics, int basis) {
    List<Integer> bases = dynamics.bases().stream().map(Basis::factor).toList();
    List<Integer> found = new ArrayList<>(List.of(basis));
    for (int next = 0; next < found.size(); next++) {
      for (int j = 0; j < dynamics.factors().size(); j++) {
        if (dynamics.reversion(found.get(next), j) != 0
            && !found.contains(j)
            && !bases.contains(j)) {
          found.add(j);
        }
      }
    }
    return found;
  }
}
