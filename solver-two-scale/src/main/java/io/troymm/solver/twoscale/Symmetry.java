package io.troymm.solver.twoscale;

import io.troymm.dynamics.Dynamics;
import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;

/** Finds whether long and short are alike, so that φ(−n, −u) = φ(n, u) and half a mesh will do. */
final class Symmetry {
  private Symmetry() {}

  static boolean holds(Model model) {
    return sidesAreAlike(model) && costsAreEven(model) && nothingDriftsAtRest(model.dynamics());
  }

  /** Equal kernels and sizes share one Hamiltonian. */
  private static boolean sidesAreAlike(Model model) {
    for (int f = 0; f < model.flows().size(); f += 2) {
      Flow bid = model.flows().get(f);
      Flow ask = model.flows().get(f + 1);
      if (bid.arrivalsPerDay() != ask.arrivalsPerDay()
          || bid.markout() != ask.markout()
          || !bid.hamiltonian().equals(ask.hamiltonian())) {
        return false;
      }
    }
    return true;
  }

  /** A cost is a black box, so it is tried at rates from 10⁻¹² to 10¹⁸ a day. */
  private static boolean costsAreEven(Model model) {
    for (Hedge hedge : model.hedges()) {
      for (double rate = 1e-12; rate < 1e18; rate *= 3) {
        if (hedge.cost().cost(rate) != hedge.cost().cost(-rate)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean nothingDriftsAtRest(Dynamics dynamics) {
    int instruments = dynamics.instruments().size();
    int factors = dynamics.factors().size();
    for (int i = 0; i < instruments + factors; i++) {
      double constant = i < instruments ? dynamics.drift(i) : dynamics.factorDrift(i - instruments);
      double drift = constant;
      for (int j = 0; j < factors; j++) {
        double loading =
            i < instruments ? dynamics.loading(i, j) : -dynamics.reversion(i - instruments, j);
        drift += loading * dynamics.longRunMean(j);
      }
      if (Math.abs(drift) > 1e-12 * (1 + Math.abs(constant))) {
        return false;
      }
    }
    return true;
  }
}
