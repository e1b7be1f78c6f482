package io.troymm.solver.internal;

import io.troymm.dynamics.Basis;
import io.troymm.dynamics.Dynamics;
import io.troymm.solver.Model;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Which built-in solver a message should recommend for a model. */
public final class SolverAdvice {
  private SolverAdvice() {}

  /** Returns the name of an underlying that has more than one derivative, if there is one. */
  public static Optional<String> beyondTwoScale(Model model) {
    Dynamics dynamics = model.dynamics();
    Set<Integer> seen = new HashSet<>();
    for (Basis basis : dynamics.bases()) {
      int underlying = dynamics.underlying(basis.derivative());
      if (!seen.add(underlying)) {
        return Optional.of(dynamics.instruments().get(underlying));
      }
    }
    return Optional.empty();
  }

  /** Returns the id of the fast solver that comes closest to a model's optimum. */
  public static String bestFast(Model model) {
    return beyondTwoScale(model).isEmpty() ? "two-scale" : "riccati-consistent";
  }
}
