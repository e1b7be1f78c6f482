package io.troymm.api;

import java.util.List;

/**
 * Gives each name its place in the arrays of the allocation-free calls.
 *
 * <p>A state vector holds the positions, then the factors. A <em>flow</em> is one side of one rung:
 * flow 2r is the bid of rung r and flow 2r + 1 its ask. Hedge rates are indexed by instrument.
 *
 * @param instruments the instruments' names
 * @param factors the factors' names
 * @param rungs the rungs, tier by tier, in rising size within a tier
 */
public record Layout(List<String> instruments, List<String> factors, List<Rung> rungs) {
  /** Copies the lists. */
  public Layout {
    instruments = List.copyOf(instruments);
    factors = List.copyOf(factors);
    rungs = List.copyOf(rungs);
  }

  /** Returns the length of a state vector. */
  public int dimension() {
    return instruments.size() + factors.size();
  }

  /** Returns the number of flows, two for each rung. */
  public int flowCount() {
    return 2 * rungs.size();
  }

  /** Returns the index of the flow on one side of a rung. */
  public int flowIndex(int rung, Side side) {
    return 2 * rung + (side == Side.BID ? 0 : 1);
  }

  /** Returns the index of an instrument, which is also that of its position in a state vector. */
  public int positionIndex(String instrument) {
    return Checks.indexOf("instrument", instrument, instruments);
  }

  /** Returns the index of a factor in a state vector. */
  public int factorIndex(String factor) {
    return instruments.size() + Checks.indexOf("factor", factor, factors);
  }
}
