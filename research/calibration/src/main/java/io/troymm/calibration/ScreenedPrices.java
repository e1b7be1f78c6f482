package io.troymm.calibration;

import io.troymm.calibration.likelihood.Observations;
import io.troymm.carry.screening.Screening;
import io.troymm.marketdata.PriceSeries;
import java.util.BitSet;

/** Prices, what was found in them, and the rows that one fit leaves out. */
record ScreenedPrices(PriceSeries prices, Screening screening, BitSet dropped, int mostRows) {
  int keptRows() {
    return prices.size() - dropped.cardinality();
  }

  Observations observations() {
    return new Observations(prices, screening.rolls(), dropped, mostRows);
  }

  ScreenedPrices withoutDislocations() {
    BitSet more = screening.dislocatedRows();
    more.or(dropped);
    return new ScreenedPrices(prices, screening, more, mostRows);
  }
}
