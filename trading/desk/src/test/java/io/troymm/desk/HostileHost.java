package io.troymm.desk;

import static io.troymm.desk.Host.SECOND;
import static io.troymm.desk.ShadowBook.require;

import io.troymm.dealer.HedgeOrders;
import io.troymm.dealer.Ladder;
import io.troymm.dealer.Status;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Feeds a desk a market with every fault that we could think of, and keeps a shadow book. */
final class HostileHost implements AutoCloseable {
  private static final double[] WRONG = {
    Double.NaN, Double.POSITIVE_INFINITY, -1, 0, 1e-300, 1e300, 100, 0.1, 1.3, 1.04, 0.96
  };

  final ShadowBook shadow;
  long events;

  private final SplittableRandom random;
  private final List<Strategy> strategies;
  private final Path journal;
  private final Ladder ladder;
  private final HedgeOrders orders;
  private final int n;

  /** Indexed by instrument: a spot's price, or a futures' gap in bp. */
  private final double[] levels;

  /** Indexed by instrument: a spot's price before its last gap. */
  private final double[] beforeGap;

  private final long[] silentUntil;
  private Desk desk;
  private long now = Host.START;
  private long fills;
  private Runnable repeat = () -> {};

  HostileHost(List<Strategy> strategies, Path journal, long seed) {
    this.strategies = strategies;
    this.journal = journal;
    random = new SplittableRandom(seed);
    desk = open();
    ladder = desk.newLadder();
    orders = desk.newOrders();
    shadow = new ShadowBook(desk.layout());
    n = orders.size();
    levels = IntStream.range(0, n).mapToDouble(i -> i % 2 == 0 ? 2050 : 40).toArray();
    beforeGap = new double[n];
    silentUntil = new long[n];
  }

  void step() {
    long nanos = random.nextLong(SECOND / 10);
    now += nanos;
    int i = random.nextInt(n);
    double shock = Math.sqrt(nanos * n / 86_400e9) * (random.nextDouble() - 0.5) * Math.sqrt(12);
    levels[i] += i % 2 == 0 ? levels[i] * 0.014 * shock : 40 * shock;
    int draw = random.nextInt(100_000);
    if (draw < 55_000) {
      price(i);
    } else if (draw < 75_000) {
      quote();
    } else if (draw < 88_000) {
      hedge();
    } else if (draw < 98_000) {
      answer();
    } else if (draw < 99_000) {
      fill(false, 0, i & ~1, 100 * (random.nextInt(61) - 30) * (draw == 98_000 ? 1000 : 1));
    } else if (draw < 99_950) {
      misbehave(i);
    } else {
      upset(i, draw - 99_950);
    }
  }

  /** Does what an operator would, gives 30 good seconds, and expects to trade on every rung. */
  void requireRecovery() {
    shadow.open.forEach(order -> desk.onOrderEnd(order.id));
    shadow.open.clear();
    Arrays.fill(silentUntil, 0);
    for (int tick = 0; tick < 120; tick++) {
      now += SECOND / 4;
      for (int i = 0; i < n; i++) {
        if (tick == 60) {
          flatten(i);
          if (i % 2 == 1) {
            desk.setCarry(i, levels[i]);
          }
        }
        price(i);
      }
      if (tick == 0 || tick == 119) {
        setMode(DeskMode.TRADING);
      }
      quote();
    }
    for (DeskReport.Instrument instrument : desk.report().instruments()) {
      require(instrument.priceStatus() == Status.OK, "prices recover");
      require(instrument.quoteStatus() == Status.OK, "quotes recover");
    }
  }

  @Override
  public void close() {
    desk.close();
  }

  private Desk open() {
    return Desk.builder(strategy())
        .quiet()
        .solveInline()
        .journal(journal)
        .segmentBytes(1 << 21)
        .open();
  }

  private Strategy strategy() {
    return strategies.get(random.nextInt(strategies.size()));
  }

  private double fair(int i) {
    return i % 2 == 0 ? levels[i] : levels[i - 1] * (1 + levels[i] * 1e-4);
  }

  private void price(int i) {
    if (now >= silentUntil[i]) {
      double half = random.nextBoolean() ? 0 : 0.1;
      shadow.fair[i] = fair(i);
      desk.onPrice(now, i, fair(i) - half, fair(i) + half);
      events++;
    }
  }

  private void quote() {
    desk.quote(now, ladder);
    shadow.check(ladder);
    events++;
  }

  private void hedge() {
    quote();
    desk.hedge(now, orders);
    // An order is stamped by the desk's clock, which a wrong time may have moved either way.
    if (!shadow.sendTimes.isEmpty() && ladder.time() < shadow.sendTimes.getLast()) {
      shadow.sendTimes.clear();
    }
    shadow.check(orders, ladder.time());
    events++;
  }

  /** Fills an order in full, in part or beyond its size, or ends it. */
  private void answer() {
    if (shadow.open.isEmpty() || (now / (100 * SECOND)) % 16 == 0) {
      return;
    }
    ShadowBook.Order order = shadow.open.get(random.nextInt(shadow.open.size()));
    int draw = random.nextInt(20);
    double quantity =
        draw < 3 ? Math.rint(order.left / 2) : draw == 3 ? 2 * order.left : order.left;
    if (draw >= 17) {
      require(desk.onOrderEnd(order.id), "an open order can be ended");
      events++;
    }
    if (draw <= 17) {
      fill(true, order.id, order.instrument, quantity);
    }
    order.left -= quantity;
    if (draw >= 3 || order.left == 0) {
      shadow.open.remove(order);
    }
  }

  private void fill(boolean isHedge, long orderId, int i, double quantity) {
    String id = Long.toString(fills++);
    double price = fair(i);
    Supplier<Boolean> send =
        () ->
            isHedge
                ? desk.onHedgeFill(now, id, orderId, i, quantity, price)
                : desk.onClientFill(now, id, i, quantity, price);
    require(send.get(), "a new fill is booked");
    shadow.positions[i] += quantity;
    require(desk.position(i) == shadow.positions[i], "positions are the sum of fills");
    repeat = () -> require(!send.get(), "a repeated fill is not booked");
    events++;
  }

  private void misbehave(int i) {
    switch (random.nextInt(5)) {
      case 0 -> repeat.run();
      case 1 -> desk.onPrice(now - random.nextLong(12 * SECOND, 1000 * SECOND), i, fair(i) * 1.003);
      case 2 -> desk.onPrice(now, i, fair(i) * 1.05, fair(i) * 0.95);
      default -> {
        if (now >= silentUntil[i]) {
          price(i);
          double wrong = fair(i) * WRONG[random.nextInt(WRONG.length)];
          // Before a gap is confirmed, a wrong price at the old level looks like a spike's end.
          if (Math.abs(wrong / beforeGap[i] - 1) < 0.003) {
            shadow.fair[i] = wrong;
          }
          for (int again = random.nextInt(3); again >= 0; again--) {
            desk.onPrice(now, i, wrong);
            quote();
            events++;
          }
        }
      }
    }
    events++;
  }

  private void upset(int i, int draw) {
    events++;
    switch (draw / 2) {
      case 0, 1 -> {
        beforeGap[i & ~1] = levels[i & ~1];
        levels[i & ~1] *= 1 + (levels[i & ~1] > 2050 ? -0.05 : 0.05) * random.nextDouble();
        price(i & ~1);
      }
      case 2, 3 -> levels[i | 1] = random.nextDouble(-300, 300);
      case 4, 5, 6, 7 -> desk.onRoll(i | 1);
      case 8, 9 -> silentUntil[i] = now + random.nextLong(60 * SECOND);
      case 10 -> now += random.nextLong(3 * 86_400 * SECOND);
      case 11 -> desk.onPrice(random.nextLong(), i, Double.NaN);
      case 12 -> desk.quote(now + random.nextLong(30 * SECOND), ladder);
      case 13 -> setMode(random.nextBoolean() ? DeskMode.HALTED : DeskMode.REDUCE_ONLY);
      case 14, 15, 16, 17 -> setMode(DeskMode.TRADING);
      case 18, 19 -> desk.swap(strategy());
      case 20 -> restart();
      case 21 -> steer(i);
      default -> flatten(i);
    }
  }

  private void steer(int i) {
    switch (random.nextInt(4)) {
      case 0 -> desk.setVolatility(i, (i % 2 == 0 ? 140 : 5) * (1 + random.nextInt(3)));
      case 1 -> desk.scaleFlow(1 + random.nextInt(2));
      default -> desk.clearVolatility(i);
    }
  }

  private void flatten(int i) {
    desk.setPosition(i, 0);
    shadow.positions[i] = 0;
  }

  private void setMode(DeskMode mode) {
    switch (mode) {
      case TRADING -> desk.resume();
      case REDUCE_ONLY -> desk.reduceOnly("test");
      case HALTED -> desk.halt("test");
    }
    shadow.mode = mode;
  }

  private void restart() {
    DeskReport before = desk.report();
    desk.close();
    desk = open();
    DeskReport after = desk.report();
    require(after.mode() == before.mode() || before.mode() == DeskMode.TRADING, "the mode is kept");
    require(after.openOrders().equals(before.openOrders()), "open orders are kept");
    require(after.openOrders().size() == shadow.open.size(), "open orders are the host's");
    require(Double.isFinite(after.pnl()), "the P&L is a number");
    for (int i = 0; i < n; i++) {
      require(desk.position(i) == shadow.positions[i], "positions are kept");
    }
    repeat.run();
  }
}
