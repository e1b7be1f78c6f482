package io.troymm.carry.screening;

import java.util.ArrayList;
import java.util.List;

/**
 * One account of the gap so far: which steps were rolls or lasting real moves, and what follows for
 * the gap's parts.
 *
 * @param score the log of the probability of those events and of the readings
 * @param events in order
 */
record Explanation(GapState state, double score, List<Event> events) {
  /** A step that holds, and whether it is a roll. */
  record Event(Step step, boolean isRoll) {}

  /** Returns this account with a state of its own, and its probability multiplied by a chance. */
  Explanation branch(double chance) {
    return new Explanation(state.copy(), score + StrictMath.log(chance), events);
  }

  /** Returns the same after a step that holds. */
  Explanation branch(double chance, Step step, boolean isRoll) {
    List<Event> more = new ArrayList<>(events);
    more.add(new Event(step, isRoll));
    return new Explanation(state, score, more).branch(chance);
  }

  /** Updates the state with a reading of the sum of some parts, and returns the new score. */
  Explanation observing(double value, double noise, int... parts) {
    return new Explanation(state, score + state.observe(value, noise, parts), events);
  }

  /** Returns the events from a row on. */
  List<Event> since(int row) {
    int from = events.size();
    while (from > 0 && events.get(from - 1).step.row() >= row) {
      from--;
    }
    return events.subList(from, events.size());
  }
}
