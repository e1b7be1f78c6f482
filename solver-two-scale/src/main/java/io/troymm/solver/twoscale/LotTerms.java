package io.troymm.solver.twoscale;

import io.troymm.solver.Hedge;
import io.troymm.solver.InstrumentTerms;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * The steps in which a desk trades one underlying, which are all that {@link LotControls} take from
 * its model.
 *
 * @param lots for each own instrument, in its unit; 0 if it has none or is not hedged
 * @param ticks for each own instrument, in bp of its reference price; 0 if it has none
 */
record LotTerms(List<Double> lots, List<Double> ticks) {
  static LotTerms of(Model traded, Underlying underlying) {
    List<Double> lots = new ArrayList<>(Collections.nCopies(underlying.instrumentCount(), 0.0));
    List<Double> ticks = new ArrayList<>();
    for (Hedge hedge : traded.hedges()) {
      int i = hedge.instrument();
      if (underlying.holds(i)) {
        lots.set(underlying.own(i), traded.terms(i).lotSize().orElse(0));
      }
    }
    for (int own = 0; own < underlying.instrumentCount(); own++) {
      InstrumentTerms terms = traded.terms(underlying.entries[own]);
      ticks.add(1e4 * terms.tickSize().orElse(0) / terms.referencePrice());
    }
    return new LotTerms(List.copyOf(lots), List.copyOf(ticks));
  }

  /** Returns whether nothing is rounded. */
  boolean isContinuous() {
    return Stream.concat(lots.stream(), ticks.stream()).allMatch(step -> step == 0);
  }
}
