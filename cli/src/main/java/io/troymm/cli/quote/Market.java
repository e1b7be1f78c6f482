package io.troymm.cli.quote;

import io.troymm.api.State;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The situation to quote in.
 *
 * @param state the time, positions and factors
 * @param mids every instrument's mid price, given or implied
 * @param priced whether any price was given; if not, the mids come from the reference price
 * @param warnings what in it is far outside the model's range
 */
record Market(State state, Map<String, Double> mids, boolean priced, List<String> warnings) {
  double mid(String instrument) {
    return Objects.requireNonNull(mids.get(instrument));
  }
}
