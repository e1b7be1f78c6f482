package io.troymm.solver.internal;

import io.troymm.solver.Model;
import java.util.stream.IntStream;

/** What a model's terminal penalties amount to. */
public final class TerminalPenalties {
  private TerminalPenalties() {}

  /** Returns whether any position left at the horizon has a cost. */
  public static boolean anyIn(Model model) {
    return IntStream.range(0, model.instrumentCount()).anyMatch(i -> model.terminalPenalty(i) > 0);
  }
}
