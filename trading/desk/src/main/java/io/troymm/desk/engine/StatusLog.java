package io.troymm.desk.engine;

import io.troymm.api.Side;
import io.troymm.dealer.Dealer;
import io.troymm.dealer.HedgeOrders;
import io.troymm.dealer.Ladder;
import io.troymm.dealer.Status;
import io.troymm.desk.Desk;
import io.troymm.desk.DeskMode;
import io.troymm.desk.Strategy;
import io.troymm.desk.prices.Clock;
import io.troymm.desk.prices.Market;
import io.troymm.solver.Model;
import io.troymm.solver.contract.SolverWarnings;
import java.time.Instant;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/**
 * Finds changes of status on the desk's path, and queues them for another thread to log. The queue
 * has a fixed size; what does not fit is counted, and can be found in the journal.
 */
public final class StatusLog {
  private static final int CAPACITY = 1024;
  private static final String PRICE = "price";
  private static final String QUOTES = "quotes";
  private static final String HEDGES = "hedges";

  private static final class Entry {
    long time;
    int instrument;
    long orderId;
    Object subject = "";
    Object detail = "";
    @Nullable Throwable cause;
  }

  private final Model model;
  private final int[] rungInstruments;
  private final Status[] prices;
  private final Status[] quotes;
  private final Status[] hedges;

  /** Indexed by instrument: the first flow that the latest ladder withdrew, or −1. */
  private final int[] withdrawn;

  private Entry[] queue = new Entry[0];
  private volatile long added;
  private volatile long taken;
  private final AtomicLong dropped = new AtomicLong();

  StatusLog(Model model) {
    int n = model.instrumentCount();
    this.model = model;
    rungInstruments =
        model.layout().rungs().stream()
            .mapToInt(rung -> model.layout().positionIndex(rung.instrument()))
            .toArray();
    prices = new Status[n];
    Arrays.fill(prices, Status.NO_PRICE);
    quotes = prices.clone();
    hedges = prices.clone();
    withdrawn = new int[n];
  }

  /** Starts to queue changes. Call it before the thread that drains them starts. */
  void start() {
    queue = Stream.generate(Entry::new).limit(CAPACITY).toArray(Entry[]::new);
  }

  Status quoteStatus(int instrument) {
    return quotes[instrument];
  }

  Status hedgeStatus(int instrument) {
    return hedges[instrument];
  }

  void onLadder(long time, Ladder ladder, Market market, Dealer dealer) {
    Arrays.fill(withdrawn, -1);
    for (int r = rungInstruments.length - 1; r >= 0; r--) {
      if (Double.isNaN(ladder.bid(r) + ladder.ask(r))) {
        withdrawn[rungInstruments[r]] = Double.isNaN(ladder.bid(r)) ? 2 * r : 2 * r + 1;
      }
    }
    for (int i = 0; i < prices.length; i++) {
      int flow = withdrawn[i];
      Status status =
          flow < 0 ? Status.OK : ladder.status(flow / 2, flow % 2 == 0 ? Side.BID : Side.ASK);
      update(time, i, PRICE, prices, market.status(i), dealer);
      update(time, i, QUOTES, quotes, status, dealer);
    }
  }

  void onOrders(long time, HedgeOrders orders, Market market, Dealer dealer) {
    for (int i = 0; i < prices.length; i++) {
      update(time, i, PRICE, prices, market.status(i), dealer);
      update(
          time,
          i,
          HEDGES,
          hedges,
          orders.status(i).isLive() ? Status.OK : orders.status(i),
          dealer);
    }
  }

  void onOrder(long time, int instrument, long id, String what) {
    add(time, instrument, id, "order", what, null);
  }

  void onMode(long time, DeskMode mode, String reason) {
    add(time, -1, 0, mode, reason, null);
  }

  void onSolveFailure(long time, RuntimeException failure) {
    add(time, -1, 0, "solver", String.valueOf(failure.getMessage()), failure);
  }

  /** Notes the features of a strategy's model that its solver ignores, if there are any. */
  void onStrategy(long time, Strategy strategy) {
    strategy
        .solver()
        .flatMap(solver -> SolverWarnings.ignoredFeatures(strategy.model(), solver))
        .ifPresent(warning -> add(time, -1, 0, warning, "", null));
  }

  /** Logs what has been queued. For one thread. */
  public void drain() {
    for (long next = taken; next < added; next++) {
      log(queue[(int) (next % CAPACITY)]);
      taken = next + 1;
    }
    if (dropped.get() > 0) {
      logger().warn("{}: {} changes came too fast to log", model.name(), dropped.getAndSet(0));
    }
  }

  private void update(long time, int i, String subject, Status[] last, Status next, Dealer dealer) {
    if (last[i] != next) {
      last[i] = next;
      Throwable cause = next == Status.POLICY_FAILED ? dealer.lastFailure().orElse(null) : null;
      // What a price's status does to quotes and hedges goes without saying.
      if (last == prices || next != prices[i] || next == Status.OK) {
        add(time, i, 0, subject, next, cause);
      }
    }
  }

  private void add(
      long time, int i, long orderId, Object subject, Object detail, @Nullable Throwable cause) {
    long next = added;
    if (next - taken < queue.length) {
      Entry entry = queue[(int) (next % CAPACITY)];
      entry.time = time;
      entry.instrument = i;
      entry.orderId = orderId;
      entry.subject = subject;
      entry.detail = detail;
      entry.cause = cause;
      added = next + 1;
    } else if (queue.length > 0) {
      dropped.incrementAndGet();
    }
  }

  private void log(Entry entry) {
    String what =
        entry.instrument < 0
            ? entry.subject + (entry.detail.equals("") ? "" : ": " + entry.detail)
            : (model.layout().instruments().get(entry.instrument) + " " + entry.subject)
                + (entry.detail instanceof Status ? ": " : " " + entry.orderId + " ")
                + entry.detail;
    boolean isGood = entry.detail.equals(Status.OK) || entry.subject.equals(DeskMode.TRADING);
    String when = Clock.isValid(entry.time) ? " at " + Instant.ofEpochSecond(0, entry.time) : "";
    logger()
        .atLevel(isGood ? Level.INFO : Level.WARN)
        .setCause(entry.cause)
        .log("{}{}: {}", model.name(), when, what);
  }

  private static Logger logger() {
    return LoggerFactory.getLogger(Desk.class);
  }
}
