package io.troymm.desk;

import static java.util.Objects.requireNonNull;

import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Layout;
import io.troymm.dealer.Dealer;
import io.troymm.dealer.HedgeOrders;
import io.troymm.dealer.Ladder;
import io.troymm.dealer.Status;
import io.troymm.desk.book.Fill;
import io.troymm.desk.conditions.Conditions;
import io.troymm.desk.conditions.Repertoire;
import io.troymm.desk.engine.Command;
import io.troymm.desk.engine.Engine;
import io.troymm.desk.engine.Recorder;
import io.troymm.desk.limits.Limits;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a strategy on live prices, behind guards and limits, and keeps a journal of all it does.
 *
 * <p><b>Threads.</b> Any thread may make any call, and the calls take effect one at a time. Until
 * {@link #close}, one thread of the desk's own writes the journal and logs changes of status, and
 * another solves for new volatilities.
 *
 * <p><b>Time</b> is in nanoseconds since the epoch, from one clock of the host's. Call {@link
 * #quote} and {@link #hedge} on a timer as well as on events: only a call can find that a price is
 * stale or that an order has timed out. Quote again after each fill.
 *
 * <p><b>Units.</b> Prices are real prices. Quantities are in the instrument's unit and positive
 * when the desk buys. Instruments and rungs are indexed as in {@link #layout}.
 *
 * <p><b>Failures.</b> Bad market data never throws: it withdraws quotes or orders, with a {@link
 * Status}. A fill or a command is in the journal when its call returns. If the journal cannot be
 * written, the desk halts; such a call then still takes effect, and throws an {@link
 * UncheckedIOException}.
 *
 * <p>Prices, quotes, orders and fills allocate nothing, except to start a new file of the journal.
 *
 * @since 0.2.0
 */
public final class Desk implements AutoCloseable {
  /** In bp/√day: the whole price in a day. */
  private static final double MOST_VOLATILITY = 1e4;

  private static final double MOST_FLOW_SCALE = 1e3;

  private final Object lock = new Object();
  private final Engine engine;
  private final Recorder recorder;
  private final Layout layout;
  private final Optional<ResumePoint> resumePoint;
  private final @Nullable Housekeeper housekeeper;
  private final PolicyFollower follower;
  private final Fill fill = new Fill();
  private final LatencyProbe latency = new LatencyProbe();
  private boolean isClosed;

  Desk(
      Engine engine,
      Recorder recorder,
      Optional<ResumePoint> resumePoint,
      boolean logs,
      boolean solvesInline) {
    this.engine = engine;
    this.recorder = recorder;
    this.resumePoint = resumePoint;
    layout = engine.strategy().model().layout();
    if (logs) {
      engine.startLog();
    }
    housekeeper = logs || recorder.isOn() ? Housekeeper.start(engine.log(), recorder) : null;
    follower = new PolicyFollower(lock, engine, recorder, solvesInline);
    synchronized (lock) {
      // A restart's first quote is already for the volatility that was in force.
      follower.follow();
      follower.start();
    }
  }

  /** Starts to describe a desk. */
  public static DeskBuilder builder(Strategy strategy) {
    return new DeskBuilder(strategy);
  }

  /** Returns the order of instruments, factors and rungs, which never changes. */
  public Layout layout() {
    return layout;
  }

  /** Returns a buffer for {@link #quote}. */
  public Ladder newLadder() {
    return engine.newLadder();
  }

  /** Returns a buffer for {@link #hedge}. */
  public HedgeOrders newOrders() {
    return engine.newOrders();
  }

  /** Returns where the host is to resume, if this desk went on from a journal. */
  public Optional<ResumePoint> resumePoint() {
    return resumePoint;
  }

  /** Takes an instrument's mid price. */
  public void onPrice(long time, int instrument, double mid) {
    onPrice(time, instrument, mid, mid);
  }

  /** Takes an instrument's bid and ask, whose mid is used unless they cross or are too wide. */
  public void onPrice(long time, int instrument, double bid, double ask) {
    synchronized (lock) {
      begin();
      latency.onPrice();
      engine.onPrice(time, instrument, bid, ask);
      recorder.price(time, instrument, bid, ask);
    }
  }

  /** Writes every rung's prices. */
  public void quote(long time, Ladder ladder) {
    synchronized (lock) {
      begin();
      engine.quote(time, ladder);
      recorder.quote(time, ladder);
      latency.onLadder();
      follower.poll();
    }
  }

  /**
   * Writes the orders to send now, each with its {@linkplain HedgeOrders#id id}. An order is open
   * until {@link #onHedgeFill} has filled it or {@link #onOrderEnd} is called.
   */
  public void hedge(long time, HedgeOrders orders) {
    synchronized (lock) {
      begin();
      engine.hedge(time, orders);
      if (!recorder.hedge(time, orders)) {
        // The desk has halted. An order that no restart would know of must not go out.
        for (int i = 0; i < orders.size(); i++) {
          engine.endOrder(orders.id(i));
        }
        engine.hedge(time, orders);
      }
      follower.poll();
    }
  }

  /**
   * Books a trade with a client. Its time is recorded, and does not move the desk's clock.
   *
   * @param fillId tells the trade from every other client's trade, in 1 to 256 characters
   * @return false if the trade had been booked before
   * @throws InvalidInputException if a number is impossible, or the id was booked with other ones
   */
  public boolean onClientFill(
      long time, String fillId, int instrument, double quantity, double price) {
    synchronized (lock) {
      return book(fill.ofClient(fillId).at(time, instrument, quantity, price));
    }
  }

  /**
   * Books a whole or partial fill of a hedge order, as {@link #onClientFill} does. One that is more
   * than its order had left, or whose order is not open, is booked too, and logged.
   *
   * @param fillId tells the fill from the order's other fills
   */
  public boolean onHedgeFill(
      long time, String fillId, long orderId, int instrument, double quantity, double price) {
    synchronized (lock) {
      return book(fill.ofOrder(fillId, orderId).at(time, instrument, quantity, price));
    }
  }

  /** Notes that an order was rejected, cancelled or lost, and returns whether it was open. */
  public boolean onOrderEnd(long orderId) {
    synchronized (lock) {
      begin();
      boolean wasOpen = engine.endOrder(orderId);
      recorder.orderEnd(orderId);
      return wasOpen;
    }
  }

  /** Returns the open orders that have timed out, for the host to cancel and then end. */
  public List<OpenOrder> timedOutOrders() {
    synchronized (lock) {
      return engine.timedOutOrders();
    }
  }

  /**
   * Announces that a derivative's prices are of a new contract from now on, and that the host has
   * rolled the position; those trades are not to be reported. The step to the first confirmed price
   * is taken for the spread between the contracts, and goes to carry. If the prices make no such
   * step, the announcement is taken as late, and the last jump that still stands is the spread.
   */
  public void onRoll(int derivative) {
    command(Command.ROLL, derivative, Double.NaN);
  }

  /** Announces a roll to a contract that is a known number of bp above the old one. */
  public void onRoll(int derivative, double spread) {
    command(Command.ROLL, derivative, Checks.finite("spread", spread));
  }

  /** Sets a derivative's carry in bp. If carry is tracked, the estimate goes on from there. */
  public void setCarry(int derivative, double carry) {
    command(Command.CARRY, derivative, Checks.finite("carry", carry));
  }

  /** Sets a position, at the start or to reconcile it with the books, at no gain or loss. */
  public void setPosition(int instrument, double quantity) {
    command(Command.POSITION, instrument, quantity);
  }

  /**
   * Gives the host's own volatility in bp/√day, of an underlying or of a derivative's basis, until
   * {@link #clearVolatility}. The policy for it takes effect once it is solved.
   *
   * @throws InvalidInputException if the strategy has no solver
   */
  public void setVolatility(int instrument, double volatility) {
    steer(Command.VOLATILITY, instrument, bounded("volatility", volatility, MOST_VOLATILITY));
  }

  /** Goes back to the forecast of an instrument's volatility, or to the model's if none is made. */
  public void clearVolatility(int instrument) {
    steer(Command.VOLATILITY, instrument, Double.NaN);
  }

  /**
   * Expects a multiple of the model's client flow, until it is set back to 1. The policy for it
   * takes effect once it is solved.
   *
   * @throws InvalidInputException if the strategy has no solver
   */
  public void scaleFlow(double factor) {
    steer(Command.FLOW, 0, bounded("the scale of the flow", factor, MOST_FLOW_SCALE));
  }

  /** Fixes the end of the policy's horizon, as {@link Dealer#setHorizonEnd} does. */
  public void setHorizonEnd(long time) {
    synchronized (lock) {
      begin();
      engine.setHorizonEnd(time);
      recorder.horizonEnd(time);
    }
  }

  /** Withdraws every quote and sends no order until {@link #resume}. Open orders stay open. */
  public void halt(String reason) {
    setMode(DeskMode.HALTED, reason);
  }

  /** Allows only trades that bring a net position towards zero, until {@link #resume}. */
  public void reduceOnly(String reason) {
    setMode(DeskMode.REDUCE_ONLY, reason);
  }

  /**
   * Trades as usual again, and measures losses from here. A price that is being refused as absurd
   * may then be confirmed. If the journal had failed it starts a new file, or the desk stays
   * halted.
   */
  public void resume() {
    setMode(DeskMode.TRADING, "");
  }

  /**
   * Replaces the model, the policy and the limits, as {@link Dealer#swap} does. It first solves for
   * the volatilities and flow that are wanted, while quotes go on.
   *
   * @return the {@linkplain Ladder#policyVersion version} of this policy
   */
  public long swap(Strategy strategy) {
    Limits limits = Limits.of(strategy.model());
    Conditions wanted;
    synchronized (lock) {
      // A model of other instruments is refused below.
      wanted =
          strategy.model().layout().equals(layout)
              ? engine.conditions().wanted(strategy)
              : Conditions.of(strategy.model());
    }
    Repertoire.Solved solved = Repertoire.of(strategy).solve(wanted);
    synchronized (lock) {
      begin();
      long version = engine.swap(strategy, limits);
      follower.start();
      recorder.swap(strategy, limits);
      if (engine.follow(solved)) {
        recorder.follow(wanted);
      }
      return version;
    }
  }

  /** Returns a position, without open orders. */
  public double position(int instrument) {
    synchronized (lock) {
      return engine.position(instrument);
    }
  }

  /** Returns positions, P&amp;L, statuses and limits, all of one moment. */
  public DeskReport report() {
    synchronized (lock) {
      recorder.haltOnFailure();
      return engine.report();
    }
  }

  /** Puts the journal on disk, releases it, and stops the desk's thread. */
  @Override
  public void close() {
    synchronized (lock) {
      if (isClosed) {
        return;
      }
      isClosed = true;
      follower.stop();
    }
    if (housekeeper != null) {
      housekeeper.stop();
    }
    recorder.close();
  }

  /** Passes on the nanoseconds from each first price after a ladder to the next ladder. */
  void measureLatency(LongConsumer listener) {
    synchronized (lock) {
      latency.add(listener);
    }
  }

  private boolean book(Fill given) {
    begin();
    boolean isNew = engine.book(given);
    recorder.fill(given);
    return isNew;
  }

  private void command(Command command, int instrument, double value) {
    synchronized (lock) {
      begin();
      engine.apply(command, instrument, value);
      recorder.command(command, instrument, value);
    }
  }

  private void steer(Command command, int instrument, double value) {
    synchronized (lock) {
      if (engine.strategy().solver().isEmpty()) {
        throw new InvalidInputException(
            "the strategy has no solver for another volatility or flow; use Strategy.of");
      }
      command(command, instrument, value);
      follower.poll();
    }
  }

  private static double bounded(String name, double value, double most) {
    if (Checks.positive(name, value) > most) {
      throw new InvalidInputException(name, "is " + value + "; it must be at most " + most);
    }
    return value;
  }

  private void setMode(DeskMode mode, String reason) {
    requireNonNull(reason);
    synchronized (lock) {
      begin();
      if (mode != DeskMode.HALTED) {
        recorder.repair();
      }
      engine.setMode(mode, reason);
      recorder.mode();
    }
  }

  private void begin() {
    if (isClosed) {
      throw new IllegalStateException("the desk is closed");
    }
    recorder.prepare();
  }
}
