package io.troymm.testkit;

import io.troymm.solver.contract.Breach;
import org.opentest4j.AssertionFailedError;

/** Assertions whose messages are built only when they fail. */
final class Verdicts {
  private Verdicts() {}

  static void require(boolean holds, Object... message) {
    if (!holds) {
      throw new AssertionFailedError(Breach.message(message));
    }
  }
}
