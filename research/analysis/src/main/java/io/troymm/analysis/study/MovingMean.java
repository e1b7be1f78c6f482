package io.troymm.analysis.study;

import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.DynamicsBuilder;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Gives the level to which a basis reverts any volatility, in any dynamics. */
final class MovingMean {
  /** k_D per day, for dynamics that have no moving mean of their own. It is the paper's. */
  static final double ADDED_REVERSION = 0.2;

  private final Dynamics dynamics;
  private final int basis;

  /** The factor that pulls the basis, if one does. */
  private final OptionalInt mean;

  MovingMean(Dynamics dynamics, int basis) {
    this.dynamics = dynamics;
    this.basis = basis;
    mean =
        IntStream.range(0, dynamics.factors().size())
            .filter(j -> j != basis && dynamics.reversion(basis, j) != 0)
            .findFirst();
  }

  /** Returns σ_D as the dynamics have it, in bp/√day. */
  double volatility() {
    int entry = dynamics.instruments().size() + mean.orElse(0);
    return mean.isPresent() ? Math.sqrt(dynamics.physical().covariance(entry, entry)) : 0;
  }

  /** Returns k_D, per day. */
  double reversion() {
    return mean.isPresent()
        ? dynamics.reversion(mean.getAsInt(), mean.getAsInt())
        : ADDED_REVERSION;
  }

  /**
   * Returns the dynamics with another σ_D. Multiplying the pull of a mean by c, about its resting
   * level, is the same to the basis as multiplying its noise by c, and keeps its correlations and
   * its filter. A mean with no noise cannot be scaled, so a factor is added to it.
   */
  Dynamics withVolatility(double wanted) {
    if (wanted == volatility()) {
      return dynamics;
    }
    List<String> factors = dynamics.factors();
    String name = factors.get(basis);
    DynamicsBuilder changed = Dynamics.builder().include(dynamics, UnaryOperator.identity());
    if (volatility() > 0) {
      int j = mean.orElseThrow();
      double more = -dynamics.reversion(basis, j) * (wanted / volatility() - 1);
      changed.loading(name, factors.get(j), more).drift(name, -more * dynamics.longRunMean(j));
    } else {
      String added = "the mean of " + name;
      changed.factor(added, wanted).revertsTo(added, reversion(), 0);
      changed.loading(name, added, dynamics.reversion(basis, basis));
      if (mean.isPresent() && dynamics.isFiltered(mean.getAsInt())) {
        changed.filtered(added);
      }
    }
    return changed.build();
  }
}
