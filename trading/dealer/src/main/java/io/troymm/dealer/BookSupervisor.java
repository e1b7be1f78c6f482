package io.troymm.dealer;

import io.troymm.api.Policy;
import io.troymm.api.Side;
import io.troymm.dealer.internal.Supervisor;
import java.util.function.Supplier;

/** Supervises a dealer that stands alone, by its own book and the model's position limits. */
record BookSupervisor(
    Supplier<Setup> setup, Book book, PriceState market, FactorEstimator estimator, long maxStep)
    implements Supervisor {

  @Override
  public void prepare(double time, double[] state, Status[] verdicts) {
    market.judge(setup.get(), book, estimator.outOfBand(), verdicts);
    for (int i = 0; i < verdicts.length; i++) {
      state[i] = book.expected(i);
    }
  }

  @Override
  public Policy policy() {
    return setup.get().policy;
  }

  @Override
  public double room(int instrument, Side side) {
    return book.room(instrument, side, setup.get().limits[instrument]);
  }

  @Override
  public Status limit(int instrument, Side side) {
    return Status.POSITION_LIMIT;
  }

  @Override
  public double maxOffset(int instrument) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public void place(double[] quantities, double[] rates, Status[] statuses, long[] ids) {
    for (int i = 0; i < quantities.length; i++) {
      book.order(i, quantities[i]);
      ids[i] = 0;
    }
  }
}
