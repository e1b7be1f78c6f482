package io.troymm.solver;

import io.troymm.api.Policy;
import io.troymm.api.Side;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;

/** Finds the edges of the zone in which a policy does not hedge. */
public final class HedgeOnset {
  private static final int OCTAVES = 30;
  private static final int BISECTIONS = 40;

  private HedgeOnset() {}

  /**
   * Moves one entry of a state, and returns its value at the edge of the zone in which a policy
   * trades one instrument on one side. The hedge rate is taken to be monotone in that entry. The
   * edge is found whether the state is inside the zone or outside it.
   *
   * @param state the state to start from, which is left unchanged
   * @param entry the index of the position or factor to move
   * @param instrument the index of the instrument whose hedge is watched
   * @param side {@link Side#BID} for the zone in which the dealer buys
   * @param reach how far to move the entry, each way
   * @return empty if there is no edge within reach
   */
  public static OptionalDouble find(
      Policy policy,
      double time,
      double[] state,
      int entry,
      int instrument,
      Side side,
      double reach) {
    double[] moved = state.clone();
    double[] rates = new double[policy.layout().instruments().size()];
    DoublePredicate trades =
        value -> {
          moved[entry] = value;
          policy.hedgeRates(time, moved, rates);
          return rates[instrument] * side.sign() > 0;
        };
    double start = state[entry];
    boolean atStart = trades.test(start);
    for (int octave = OCTAVES; octave >= 0; octave--) {
      for (int direction = -1; direction <= 1; direction += 2) {
        double far = start + direction * Math.scalb(reach, -octave);
        if (trades.test(far) != atStart) {
          double near = start;
          for (int i = 0; i < BISECTIONS; i++) {
            double middle = (near + far) / 2;
            if (trades.test(middle) == atStart) {
              near = middle;
            } else {
              far = middle;
            }
          }
          return OptionalDouble.of((near + far) / 2);
        }
      }
    }
    return OptionalDouble.empty();
  }
}
