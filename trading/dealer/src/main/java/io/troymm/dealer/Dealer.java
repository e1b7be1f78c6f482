package io.troymm.dealer;

import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Layout;
import io.troymm.api.Policy;
import io.troymm.api.State;
import io.troymm.dynamics.Basis;
import io.troymm.solver.Model;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Runs a policy on live prices: prices and fills go in, ladders and hedge orders come out.
 *
 * <p><b>Threads.</b> One thread at a time makes every call but {@link #swap}, which any thread may
 * make. The dealer starts no thread and reads no clock.
 *
 * <p><b>Time</b> is in nanoseconds on one clock of the host's, such as since the epoch, and must
 * not decrease from call to call. Call {@link #quote} and {@link #hedge} on a timer as well as on
 * events: only a call can find that prices have gone stale.
 *
 * <p><b>Units.</b> Prices are real mid prices. Quantities are in the instrument's unit and positive
 * when the dealer buys. Instruments and rungs are indexed as in {@link #layout}.
 *
 * <p>The calls that take a time allocate nothing, except once after a swap, to carry the filter
 * over. Bad market data never throws: it withdraws quotes and orders, with a {@link Status}.
 */
public final class Dealer {
  private final Object swapLock = new Object();
  private final PriceState market;
  private final Book book;
  private final Quoter quoter;
  private final OrderSlicer hedger;
  private final double[] state;
  private final Status[] verdicts;
  private volatile Setup latest;
  private Setup current;
  private long horizonEnd = PriceState.NEVER;
  private @Nullable RuntimeException lastFailure;

  private Dealer(Setup setup, long maxPriceAge) {
    Model model = setup.model;
    current = setup;
    latest = setup;
    market = new PriceState(model, maxPriceAge);
    book = new Book(model.instrumentCount());
    quoter = new Quoter(book, model.layout().flowCount());
    hedger = new OrderSlicer(book, model.dimension(), maxPriceAge);
    state = new double[model.dimension()];
    verdicts = new Status[model.instrumentCount()];
  }

  /**
   * Returns a dealer with no position, which quotes once it has prices.
   *
   * @param model gives the dynamics to filter, carry and noise, and ticks, lots and limits
   * @param maxPriceAge the age beyond which a price is stale
   */
  public static Dealer of(Model model, Policy policy, Duration maxPriceAge) {
    if (maxPriceAge.isNegative() || maxPriceAge.isZero() || maxPriceAge.toDays() > 36_500) {
      throw new InvalidInputException(
          "maxPriceAge", "is " + maxPriceAge + "; it must be above 0 and at most 100 years");
    }
    return new Dealer(new Setup(model, policy, 0), maxPriceAge.toNanos());
  }

  /** Returns the order of instruments, factors and rungs, which never changes. */
  public Layout layout() {
    return current.model.layout();
  }

  /** Returns a buffer for {@link #quote}. */
  public Ladder newLadder() {
    return new Ladder(layout());
  }

  /** Returns a buffer for {@link #hedge}. */
  public HedgeOrders newOrders() {
    return new HedgeOrders(verdicts.length);
  }

  /** Takes an instrument's mid price. Give all the prices of one instant before you quote. */
  public void onPrice(long time, int instrument, double mid) {
    Objects.checkIndex(instrument, verdicts.length);
    if (market.advance(time, setup())) {
      market.setPrice(instrument, mid);
    }
  }

  /** Books a trade with a client, whatever its time. */
  public void onClientFill(long time, int instrument, double quantity) {
    book.positions[instrument] += Checks.finite("quantity", quantity);
    market.advance(time, setup());
  }

  /** Books a whole or partial fill of a hedge order, whatever its time. */
  public void onHedgeFill(long time, int instrument, double quantity) {
    book.positions[instrument] += Checks.finite("quantity", quantity);
    onHedgeCancel(time, instrument, quantity);
  }

  /** Notes that a quantity, signed like its order, was cancelled or rejected and will not fill. */
  public void onHedgeCancel(long time, int instrument, double quantity) {
    book.release(instrument, Checks.finite("quantity", quantity));
    market.advance(time, setup());
  }

  /** Writes every rung's prices, all from one policy. */
  public void quote(long time, Ladder ladder) {
    requireOwn(ladder.size() == current.sizes.length);
    Setup setup = prepare(time);
    ladder.time = market.clock;
    ladder.policyVersion = setup.version;
    if (isPastHorizon()) {
      ladder.withdraw(Status.PAST_HORIZON);
      return;
    }
    try {
      quoter.quote(setup, policyTime(), state, market.mids, verdicts, ladder);
    } catch (RuntimeException failure) {
      lastFailure = failure;
      ladder.withdraw(Status.POLICY_FAILED);
    }
  }

  /**
   * Writes the orders that have accrued since the last call, over at most the age at which a price
   * is stale. They count as working from now until {@link #onHedgeFill} or {@link #onHedgeCancel}.
   */
  public void hedge(long time, HedgeOrders orders) {
    requireOwn(orders.size() == verdicts.length);
    Setup setup = prepare(time);
    if (isPastHorizon()) {
      stopHedging(Status.PAST_HORIZON, orders);
      return;
    }
    try {
      hedger.hedge(setup, market.clock, policyTime(), state, verdicts, orders);
    } catch (RuntimeException failure) {
      lastFailure = failure;
      stopHedging(Status.POLICY_FAILED, orders);
    }
  }

  /**
   * Replaces the model and policy, from any thread, for every call that starts afterwards.
   * Positions, working orders, the filter's estimates and the running carry are kept.
   *
   * @return the {@linkplain Ladder#policyVersion version} of this policy; the first one's is 0
   * @throws InvalidInputException if the layout differs; the old policy then stays
   */
  public long swap(Model model, Policy policy) {
    synchronized (swapLock) {
      Setup next = latest.next(model, policy);
      latest = next;
      return next.version;
    }
  }

  /**
   * Sets the carry of a basis, in bp: each day, and when the contract rolls. A change withdraws the
   * quotes until the derivative's next price, because its last one belongs with the old carry.
   */
  public void setCarry(String factor, double carry) {
    Basis basis = basis(factor);
    market.read(setup());
    market.setCarry(basis, Checks.finite("carry", carry));
  }

  /** Returns the carry of a basis, in bp. */
  public double carry(String factor) {
    return market.carries[basis(factor).factor()];
  }

  /**
   * Sets how far a basis, net of carry, may be from its long-run mean, in bp. Prices beyond that
   * are a bad tick or a missed roll: they withdraw the quotes and do not reach the filter. The
   * default is 10,000.
   */
  public void setBasisBand(String factor, double band) {
    market.bands[basis(factor).factor()] = Checks.positive("band", band);
  }

  /**
   * Fixes the time at which the policy's horizon ends, so that terminal penalties bite as it nears.
   * Until this is called the horizon rolls: the policy is always at its time 0.
   */
  public void setHorizonEnd(long time) {
    horizonEnd = time;
  }

  /** Sets a position, at the start or to reconcile it with the books. */
  public void setPosition(int instrument, double quantity) {
    book.positions[instrument] = Checks.finite("position", quantity);
  }

  /** Puts the clock back after it was given a time far ahead. Quotes wait for new prices. */
  public void resetClock(long time) {
    market.read(setup());
    market.resetClock(time);
    hedger.pause();
  }

  /** Returns a position, without working orders. */
  public double position(int instrument) {
    return book.positions[instrument];
  }

  /** Returns the quantity in working orders to buy, less that in working orders to sell. */
  public double working(int instrument) {
    return book.buying[instrument] - book.selling[instrument];
  }

  /** Returns what the policy sees: positions with working orders, and the filtered factors. */
  public State state() {
    prepare(market.clock);
    return State.of(layout(), policyTime(), state);
  }

  /** Returns the cause of the last {@link Status#POLICY_FAILED}. */
  public Optional<RuntimeException> lastFailure() {
    return Optional.ofNullable(lastFailure);
  }

  /** Returns the positions, working orders, carries, clock and filter, for {@link #restore}. */
  public SavedState save() {
    Setup setup = setup();
    market.read(setup);
    return new StateFields(layout(), market, book, hedger).save(setup.filter);
  }

  /**
   * Continues from a state saved by a dealer with the same instruments and factors. Quotes wait for
   * new prices.
   *
   * @throws InvalidInputException if the state does not fit; the dealer is then as it was
   */
  public void restore(SavedState saved) {
    Setup setup = setup();
    market.read(setup);
    new StateFields(layout(), market, book, hedger).restore(saved, setup.filter);
    market.voidPrices(Status.NO_PRICE);
    hedger.pause();
  }

  /** Takes up the latest swap, if there is a new one. */
  private Setup setup() {
    Setup next = latest;
    if (next.version != current.version) {
      next.filter.restore(current.filter.state());
      current = next;
    }
    return next;
  }

  /** Brings the clock, the verdicts on prices and the state vector up to a time. */
  private Setup prepare(long time) {
    Setup setup = setup();
    market.advance(time, setup);
    market.read(setup);
    market.judge(setup, book, verdicts);
    int n = verdicts.length;
    for (int i = 0; i < state.length; i++) {
      state[i] = i < n ? book.expected(i) : setup.filter.mean(i - n);
    }
    return setup;
  }

  private boolean isPastHorizon() {
    return horizonEnd != PriceState.NEVER && market.clock > horizonEnd;
  }

  private double policyTime() {
    if (horizonEnd == PriceState.NEVER) {
      return 0;
    }
    double left = Math.max(0, (double) horizonEnd - market.clock) * PriceState.DAYS_PER_NANO;
    return Math.max(0, current.policy.horizon() - left);
  }

  private void stopHedging(Status reason, HedgeOrders orders) {
    hedger.pause();
    orders.withdraw(reason);
  }

  private Basis basis(String factor) {
    List<Basis> bases = current.model.dynamics().bases();
    List<String> names = new ArrayList<>();
    bases.forEach(basis -> names.add(layout().factors().get(basis.factor())));
    return bases.get(Checks.indexOf("basis", factor, names));
  }

  private static void requireOwn(boolean fits) {
    if (!fits) {
      throw new InvalidInputException("the buffer was made by a dealer with another layout");
    }
  }
}
