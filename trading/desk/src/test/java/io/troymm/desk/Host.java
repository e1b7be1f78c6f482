package io.troymm.desk;

import io.troymm.api.Side;
import io.troymm.dealer.HedgeOrders;
import io.troymm.dealer.Ladder;
import io.troymm.dealer.Status;
import io.troymm.fixtures.Models;
import io.troymm.solver.DeskTerms;
import io.troymm.solver.InstrumentTerms;
import io.troymm.solver.Model;
import io.troymm.solver.ModelBuilder;
import io.troymm.solver.riccati.RiccatiSolver;
import io.troymm.solver.twoscale.TwoScaleSolver;
import java.time.Instant;

/** A gold market, a venue that fills at once, and the calls that a host makes on each tick. */
final class Host {
  static final int SPOT = 0;
  static final int FUTURES = 1;
  static final long SECOND = 1_000_000_000L;
  static final long START = Instant.parse("2026-03-03T09:00:00Z").getEpochSecond() * SECOND;
  static final double CARRY = 40;

  Desk desk;
  final Ladder ladder;
  final HedgeOrders orders;
  long now = START;
  long step = SECOND / 4;
  double spot = 2050;
  double gap = CARRY;
  boolean hasSpot = true;
  boolean hasFutures = true;
  final boolean[] answers = {true, true};
  final boolean[] rejects = {false, false};
  double peakNet;
  double peakBasis;
  private long fills;

  Host(Desk desk) {
    this.desk = desk;
    ladder = desk.newLadder();
    orders = desk.newOrders();
  }

  /** Returns a host whose desk has confirmed its first prices. */
  static Host of(Model model) {
    return new Host(Desk.builder(solve(model)).quiet().open()).run(10);
  }

  /** Returns a host whose policy trades the basis as keenly as the optimal one. */
  static Host keen(Model model) {
    Strategy strategy = new Strategy(model, new TwoScaleSolver().solve(model));
    return new Host(Desk.builder(strategy).quiet().open()).run(10);
  }

  static Host of(DeskTerms terms) {
    return of(gold().toBuilder().desk(terms).build());
  }

  static Model gold() {
    return withLots(Models.gold());
  }

  static Model withLots(Model model) {
    ModelBuilder builder = model.toBuilder();
    InstrumentTerms ounce = InstrumentTerms.of("oz", 2050);
    for (String name : model.layout().instruments()) {
      builder.terms(
          name,
          name.startsWith("spot")
              ? ounce.withTickSize(0.01).withLotSize(10)
              : ounce.withTickSize(0.1).withLotSize(100));
    }
    return builder.build();
  }

  static Strategy solve(Model model) {
    return new Strategy(model, new RiccatiSolver().solve(model));
  }

  Host run(double seconds) {
    for (long end = now + (long) (seconds * SECOND); now < end; ) {
      tick();
    }
    return this;
  }

  void tick() {
    now += step;
    if (hasSpot) {
      desk.onPrice(now, SPOT, spot);
    }
    if (hasFutures) {
      desk.onPrice(now, FUTURES, futures());
    }
    hedge();
    desk.quote(now, ladder);
  }

  void hedge() {
    desk.hedge(now, orders);
    for (int i = 0; i < 2; i++) {
      if (orders.quantity(i) != 0 && rejects[i]) {
        desk.onOrderEnd(orders.id(i));
      } else if (orders.quantity(i) != 0 && answers[i]) {
        desk.onHedgeFill(
            now, "x", orders.id(i), i, orders.quantity(i), i == SPOT ? spot : futures());
      }
    }
    peakNet = Math.max(peakNet, Math.abs(net()));
    peakBasis = Math.max(peakBasis, Math.abs(desk.position(FUTURES)));
  }

  void client(double quantity) {
    desk.onClientFill(now, "c" + fills++, SPOT, quantity, spot);
  }

  double futures() {
    return spot * (1 + gap * 1e-4);
  }

  double net() {
    return desk.position(SPOT) + desk.position(FUTURES);
  }

  Status bidStatus() {
    return ladder.status(0, Side.BID);
  }

  double mid() {
    return (ladder.bid(0) + ladder.ask(0)) / 2;
  }

  DeskReport.Instrument report(int instrument) {
    return desk.report().instruments().get(instrument);
  }
}
