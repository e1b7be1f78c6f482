package io.troymm.dynamics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An instrument or factor while it is being described. A <em>driver</em> has its own drift and
 * noise; a derivative has {@link #parts} instead, and is their sum.
 */
final class Variable {
  final String name;
  final boolean isFactor;
  final Map<Variable, Double> loadings = new LinkedHashMap<>();
  final Map<Variable, Double> correlations = new LinkedHashMap<>();

  /** The underlying and the basis of a derivative. */
  List<Variable> parts = List.of();

  double volatility;
  double drift;
  boolean isBasis;
  boolean isFiltered;

  /** Where a factor rests, unless it follows another. The drift cannot say so at a rate of 0. */
  double level;

  @Nullable Variable follows;

  Variable(String name, boolean isFactor, double volatility) {
    this.name = name;
    this.isFactor = isFactor;
    this.volatility = volatility;
  }

  /** Returns the underlying at the end of a derivative's chain, or else this variable. */
  Variable root() {
    return parts.isEmpty() ? this : parts.get(0).root();
  }

  /** Adds this variable to a set, with all that enters its value or its drift. */
  void addWithCauses(Set<Variable> found) {
    if (found.add(this)) {
      parts.forEach(part -> part.addWithCauses(found));
      loadings.forEach(
          (factor, loading) -> {
            if (loading != 0) {
              factor.addWithCauses(found);
            }
          });
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
