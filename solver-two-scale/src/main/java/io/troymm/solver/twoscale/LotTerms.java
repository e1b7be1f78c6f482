package io.troymm.solver.twoscale;

import io.troymm.solver.Hedge;
import io.troymm.solver.InstrumentTerms;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * The steps in which a desk trades, which are all that a {@link LotPolicy} takes from its model.
 *
 * @param lots for each instrument, in its unit; 0 if it has none or is not hedged
 * @param ticks for each instrument, in bp of its reference price; 0 if it has none
 */
record LotTerms(List<Double> lots, List<Double> ticks) {
  static LotTerms of(Model traded) {
    List<Double> lots = new ArrayList<>(Collections.nCopies(traded.instrumentCount(), 0.0));
    List<Double> ticks = new ArrayList<>();
    for (Hedge hedge : traded.hedges()) {
      lots.set(hedge.instrument(), traded.terms(hedge.instrument()).lotSize().orElse(0));
    }
    for (int i = 0; i < traded.instrumentCount(); i++) {
      InstrumentTerms terms = traded.terms(i);
      ticks.add(1e4 * terms.tickSize().orElse(0) / terms.referencePrice());
    }
    return new LotTerms(List.copyOf(lots), List.copyOf(ticks));
  }

  /** Returns whether nothing is rounded. */
  boolean isContinuous() {
    return Stream.concat(lots.stream(), ticks.stream()).allMatch(step -> step == 0);
  }
}
