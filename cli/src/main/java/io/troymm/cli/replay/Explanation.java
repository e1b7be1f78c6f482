package io.troymm.cli.replay;

import io.troymm.api.Layout;
import io.troymm.api.Policy;
import io.troymm.api.Rung;
import io.troymm.api.Side;
import io.troymm.api.State;
import io.troymm.dealer.Ladder;
import io.troymm.dealer.Status;
import io.troymm.desk.DeskReport;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * One ladder, and all that led to it.
 *
 * @param decision its number among the replay's decisions
 */
record Explanation(
    long decision, Instant time, long policyVersion, DeskReport desk, List<Line> lines) {

  /**
   * One side of one rung.
   *
   * @param policyOffset what the policy asked for, in bp; empty if it failed
   * @param price what was shown; empty if the side was withdrawn
   */
  record Line(
      Rung rung, Side side, OptionalDouble policyOffset, OptionalDouble price, Status status) {}

  static Explanation of(long decision, Ladder ladder, DeskReport desk) {
    Policy policy = desk.policy();
    Layout layout = policy.layout();
    double[] offsets = new double[layout.flowCount()];
    State state = desk.state();
    try {
      policy.controls(
          state.time(), state.toVector(), offsets, new double[desk.instruments().size()]);
    } catch (RuntimeException failure) {
      // The ladder's statuses and the desk's last failure say so.
      Arrays.fill(offsets, Double.NaN);
    }
    List<Line> lines = new ArrayList<>();
    for (int r = 0; r < ladder.size(); r++) {
      for (Side side : Side.values()) {
        lines.add(
            new Line(
                layout.rungs().get(r),
                side,
                finite(offsets[layout.flowIndex(r, side)]),
                finite(ladder.price(r, side)),
                ladder.status(r, side)));
      }
    }
    return new Explanation(
        decision, Instant.ofEpochSecond(0, ladder.time()), ladder.policyVersion(), desk, lines);
  }

  /** Returns the positions and factors that the policy was shown, by name. */
  Map<String, Double> seen() {
    Layout layout = desk.state().layout();
    double[] vector = desk.state().toVector();
    Map<String, Double> seen = new LinkedHashMap<>();
    layout.instruments().forEach(name -> seen.put(name, vector[layout.positionIndex(name)]));
    layout.factors().forEach(name -> seen.put(name, vector[layout.factorIndex(name)]));
    return seen;
  }

  private static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
