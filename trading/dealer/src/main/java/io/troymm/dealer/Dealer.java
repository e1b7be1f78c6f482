package io.troymm.dealer;

import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Layout;
import io.troymm.api.Policy;
import io.troymm.api.State;
import io.troymm.dealer.internal.Supervisor;
import io.troymm.dynamics.Basis;
import io.troymm.dynamics.KalmanFilter;
import io.troymm.solver.Model;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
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
 * <p><b>Instants.</b> The prices that bear one time are one reading of the market, in which each
 * instrument's last price counts. Their order, and the calls between them, leave no trace in the
 * estimates.
 *
 * <p><b>Units.</b> Prices are real mid prices. Quantities are in the instrument's unit and positive
 * when the dealer buys. Instruments and rungs are indexed as in {@link #layout}.
 *
 * <p>The calls that take a time allocate nothing. Bad market data never throws: it withdraws quotes
 * and orders, with a {@link Status}.
 */
public final class Dealer {
  private final Object swapLock = new Object();
  private final Consumer<String> warn;
  private final PriceState market;
  private final Bands bands;
  private final FactorEstimator estimator;
  private final Book book;
  private final Supervisor supervisor;
  private final Quoter quoter;
  private final OrderSlicer hedger;
  private final double[] state;
  private final Status[] verdicts;
  private volatile Setup latest;
  private Setup current;
  private long horizonEnd = PriceState.NEVER;

  /** Whether the dealer was restored, and has had no price and no other time since. */
  private boolean justRestored;

  private @Nullable RuntimeException lastFailure;

  private Dealer(
      Setup setup, long maxPriceAge, @Nullable Supervisor outside, Consumer<String> warn) {
    this.warn = warn;
    Model model = setup.model;
    current = setup;
    latest = setup;
    market = new PriceState(model, maxPriceAge);
    bands = new Bands(model.layout().factors().size());
    estimator = new FactorEstimator(setup, market, bands.widths);
    book = new Book(model.instrumentCount());
    supervisor =
        outside != null
            ? outside
            : new BookSupervisor(() -> current, book, market, estimator, maxPriceAge);
    quoter = new Quoter(supervisor, model.layout());
    hedger = new OrderSlicer(supervisor, model.layout());
    state = new double[model.dimension()];
    verdicts = new Status[model.instrumentCount()];
  }

  /**
   * Returns a dealer with no position, which quotes once it has prices. It warns of a policy that
   * was solved for another model, as {@link #swap} does.
   *
   * @param model gives the dynamics to filter, carry and noise, and ticks, lots and limits
   * @param maxPriceAge the age beyond which a price is stale
   * @throws InvalidInputException if the policy was solved for another layout or asset
   */
  public static Dealer of(Model model, Policy policy, Duration maxPriceAge) {
    return of(model, policy, maxPriceAge, Dealer::log);
  }

  static Dealer of(Model model, Policy policy, Duration maxPriceAge, Consumer<String> warn) {
    if (maxPriceAge.isNegative() || maxPriceAge.isZero() || maxPriceAge.toDays() > 36_500) {
      throw new InvalidInputException(
          "maxPriceAge", "is " + maxPriceAge + "; it must be above 0 and at most 100 years");
    }
    return new Dealer(start(model, policy, 0, warn), maxPriceAge.toNanos(), null, warn);
  }

  /**
   * Returns a dealer whose positions and limits are kept by the desk, which also judges its prices.
   * No other module can make this call, as none can see its last argument's type.
   *
   * @hidden
   */
  @SuppressWarnings({"exports", "InvalidBlockTag"}) // Error Prone does not know the tag.
  public static Dealer supervised(Model model, Policy policy, long version, Supervisor supervisor) {
    Setup setup = start(model, policy, version, Dealer::log);
    return new Dealer(setup, Long.MAX_VALUE, supervisor, Dealer::log);
  }

  private static Setup start(Model model, Policy policy, long version, Consumer<String> warn) {
    Setup setup = new Setup(model, policy, version);
    PolicyFit.warning(model, policy, version)
        .filter(warning -> PolicyFit.isNewStart(model, policy))
        .ifPresent(warn);
    return setup;
  }

  private static void log(String warning) {
    System.getLogger(Dealer.class.getName()).log(Level.WARNING, warning);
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

  /** Takes an instrument's mid price. It replaces one that was given for the same time. */
  public void onPrice(long time, int instrument, double mid) {
    Objects.checkIndex(instrument, verdicts.length);
    if (advance(time)) {
      if (justRestored) {
        // The instant of the saving goes on, so its prices and hedge rates still hold.
        justRestored = false;
        market.withhold(Status.OK);
      }
      market.setPrice(instrument, mid);
      estimator.invalidate();
    }
  }

  /** Books a trade with a client, whatever its time. */
  public void onClientFill(long time, int instrument, double quantity) {
    book.positions[instrument] += Checks.finite("quantity", quantity);
    advance(time);
  }

  /** Books a whole or partial fill of a hedge order, whatever its time. */
  public void onHedgeFill(long time, int instrument, double quantity) {
    book.positions[instrument] += Checks.finite("quantity", quantity);
    onHedgeCancel(time, instrument, quantity);
  }

  /** Notes that a quantity, signed like its order, was cancelled or rejected and will not fill. */
  public void onHedgeCancel(long time, int instrument, double quantity) {
    book.release(instrument, Checks.finite("quantity", quantity));
    advance(time);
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
   * <p>If the policy was solved for other dynamics, flows or hedges, or for another risk aversion,
   * a warning goes to the {@link System.Logger} that is named after this class.
   *
   * @return the {@linkplain Ladder#policyVersion version} of this policy; the first one's is 0
   * @throws InvalidInputException if the layout or the asset differs; the old policy then stays
   */
  public long swap(Model model, Policy policy) {
    synchronized (swapLock) {
      Setup next = latest.next(model, policy);
      PolicyFit.warning(model, policy, next.version).ifPresent(warn);
      latest = next;
      return next.version;
    }
  }

  /**
   * Sets the carry of a basis, in bp: each day, and when the contract rolls. A change withdraws the
   * quotes until the derivative's next price, because its last one belongs with the old carry.
   */
  public void setCarry(String factor, double carry) {
    market.carries[basis(factor).factor()] = Checks.finite("carry", carry);
  }

  /** Returns the carry of a basis, in bp. */
  public double carry(String factor) {
    return market.carries[basis(factor).factor()];
  }

  /**
   * Sets how far a basis, net of carry, may be from its long-run mean, in bp. Prices beyond that
   * are a bad tick or a missed roll: they withdraw the quotes and do not reach the filter. The
   * default is 10,000. A new band applies at once, to the latest prices too.
   */
  public void setBasisBand(String factor, double band) {
    bands.set(basis(factor).factor(), Checks.positive("band", band));
    estimator.invalidate();
  }

  /**
   * Fixes the time at which the policy's horizon ends, so that terminal penalties bite as it nears.
   * Until this is called the horizon rolls: the policy is always at its time 0. {@link
   * Long#MAX_VALUE} makes it roll again.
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
    if (time != market.clock) {
      leaveInstant();
      market.resetClock(time);
      estimator.rewind();
    }
    justRestored = false;
    market.withhold(Status.NO_PRICE);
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

  /**
   * Returns what the dealer has been told and has learnt, but for the horizon's end, for {@link
   * #restore}.
   */
  public SavedState save() {
    return fields().save();
  }

  /**
   * Continues from a state saved by a dealer with the same asset, instruments and factors. Quotes
   * wait for new prices. A band that was set on this dealer stays as it is. So does the horizon,
   * whose end is not saved. A state that may be of another asset is restored with a warning.
   *
   * @throws InvalidInputException if the state does not fit; the dealer is then as it was
   */
  public void restore(SavedState saved) {
    fields().restore(saved).ifPresent(warn);
    market.withhold(Status.NO_PRICE);
    // The desk restores in mid-run too, and says itself when it has been down.
    justRestored = supervisor instanceof BookSupervisor;
  }

  private StateFields fields() {
    return new StateFields(setup().model, market, estimator, bands, book, hedger);
  }

  /** Takes up the latest swap, if there is a new one. */
  private Setup setup() {
    Setup next = latest;
    if (next.version != current.version) {
      estimator.adopt(next);
      current = next;
    }
    return next;
  }

  /** Moves the clock and returns true; or, for an earlier time, withholds every price. */
  private boolean advance(long time) {
    if (time < market.clock) {
      endRestoring();
      market.withhold(Status.TIME_REVERSED);
      return false;
    }
    if (time > market.clock) {
      leaveInstant();
      market.clock = time;
    }
    return true;
  }

  private void leaveInstant() {
    setup();
    estimator.settle();
    endRestoring();
  }

  /** No hedge accrues over the time for which a restored dealer was down. */
  private void endRestoring() {
    if (justRestored) {
      justRestored = false;
      hedger.pause();
    }
  }

  /** Brings the clock, the verdicts on prices and the state vector up to a time. */
  private Setup prepare(long time) {
    advance(time);
    Setup setup = setup();
    KalmanFilter filter = estimator.latest();
    int n = verdicts.length;
    for (int i = n; i < state.length; i++) {
      state[i] = filter.mean(i - n);
    }
    supervisor.prepare(policyTime(), state, verdicts);
    return setup;
  }

  private boolean isPastHorizon() {
    return horizonEnd != PriceState.NEVER && market.clock > horizonEnd;
  }

  private double policyTime() {
    if (horizonEnd == PriceState.NEVER) {
      return 0;
    }
    double nanosLeft = Math.max(0, (double) horizonEnd - market.clock);
    return Math.max(0, current.policy.horizon() - nanosLeft * PriceState.DAYS_PER_NANO);
  }

  private void stopHedging(Status reason, HedgeOrders orders) {
    hedger.pause();
    orders.withdraw(reason);
  }

  private Basis basis(String factor) {
    for (Basis basis : market.bases) {
      if (layout().factors().get(basis.factor()).equals(factor)) {
        return basis;
      }
    }
    List<String> names =
        Stream.of(market.bases).map(basis -> layout().factors().get(basis.factor())).toList();
    throw new InvalidInputException(Checks.unknown("basis", factor, names));
  }

  private static void requireOwn(boolean fits) {
    if (!fits) {
      throw new InvalidInputException("the buffer was made by a dealer with another layout");
    }
  }
}
