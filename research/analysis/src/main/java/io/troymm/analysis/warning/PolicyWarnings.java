package io.troymm.analysis.warning;

import io.troymm.api.Policy;
import io.troymm.api.State;
import java.util.List;

/** A policy's own warnings, for a reader who may be comparing solvers. */
public final class PolicyWarnings {
  private PolicyWarnings() {}

  /** Returns the warnings in a state, each of which starts with the solver's id. */
  public static List<String> of(String solverId, Policy policy, State state) {
    return policy.warnings(state).stream()
        .map(
            text ->
                text.startsWith(solverId + " ") || text.startsWith(solverId + "'s ")
                    ? text
                    : solverId + ": " + text)
        .toList();
  }
}
