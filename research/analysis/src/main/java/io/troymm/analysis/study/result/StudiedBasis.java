package io.troymm.analysis.study.result;

import io.troymm.dynamics.Basis;
import io.troymm.solver.Model;

/**
 * The basis to which the dealer under study is exposed.
 *
 * @param entry its place in a state vector
 * @param volatility σ_E, in bp/√day
 */
public record StudiedBasis(
    Basis legs, String name, int entry, double volatility, boolean isHedgedInBothLegs) {
  static StudiedBasis of(Model model, Basis legs) {
    int entry = model.instrumentCount() + legs.factor();
    return new StudiedBasis(
        legs,
        model.layout().factors().get(legs.factor()),
        entry,
        Math.sqrt(model.dynamics().covariance(entry, entry)),
        InstrumentRoles.isHedged(model, legs.underlying())
            && InstrumentRoles.isHedged(model, legs.derivative()));
  }
}
