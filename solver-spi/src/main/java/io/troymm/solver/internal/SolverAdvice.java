package io.troymm.solver.internal;

import io.troymm.solver.Model;

/** Which built-in solver a message should recommend for a model. */
public final class SolverAdvice {
  private SolverAdvice() {}

  /** Returns whether a model has one underlying that clients trade, and at most one hedge of it. */
  public static boolean suitsTwoScale(Model model) {
    return model.instrumentCount() <= 2
        && model.flows().stream()
                .mapToInt(flow -> model.dynamics().underlying(flow.instrument()))
                .distinct()
                .count()
            == 1;
  }

  /** Returns the id of the fast solver that comes closest to a model's optimum. */
  public static String bestFast(Model model) {
    return suitsTwoScale(model) ? "two-scale" : "riccati-consistent";
  }
}
