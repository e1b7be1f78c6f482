package example;

import com.google.inject.Guice;
import com.google.inject.Injector;
import io.troymm.api.Side;
import io.troymm.dealer.HedgeOrders;
import io.troymm.dealer.Ladder;
import io.troymm.desk.Desk;
import io.troymm.desk.ResumePoint;
import io.troymm.guice.DeskModule;
import io.troymm.guice.TroyModule;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Random;

/** A whole host, with ten minutes of a made-up market. Its argument is a gold model file. */
public final class LiveHost {
  public static void main(String[] args) {
    Injector injector =
        Guice.createInjector(
            new TroyModule(Path.of(args[0])), new DeskModule(Path.of("gold.journal")));
    try (Desk desk = injector.getInstance(Desk.class)) {
      // A real host would now send again the fills after these, and ask about the open orders.
      desk.resumePoint().ifPresent(System.out::println);
      Instant start = desk.resumePoint().flatMap(ResumePoint::time).orElse(Instant.now());
      trade(desk, (start.getEpochSecond() + 1) * 1_000_000_000L);
      System.out.printf("P&L: %.0f USD%n", desk.report().pnl());
    }
  }

  private static void trade(Desk desk, long now) {
    int spot = desk.layout().positionIndex("spot");
    int futures = desk.layout().positionIndex("futures");
    Ladder ladder = desk.newLadder();
    HedgeOrders orders = desk.newOrders();
    Random market = new Random(1);
    double[] mids = {2050, 0};

    for (int tick = 0; tick < 2400; tick++, now += 250_000_000L) {
      mids[spot] += 0.05 * market.nextGaussian();
      mids[futures] = mids[spot] + 8.2;
      desk.onPrice(now, spot, mids[spot] - 0.05, mids[spot] + 0.05);
      desk.onPrice(now, futures, mids[futures]);

      desk.quote(now, ladder); // stream these prices; NaN is a side that is withdrawn
      Side side = market.nextBoolean() ? Side.BID : Side.ASK;
      double price = ladder.price("default", side, 750);
      if (market.nextInt(100) == 0 && !Double.isNaN(price)) {
        desk.onClientFill(now, "client-" + now, spot, side.sign() * 750, price);
        desk.quote(now, ladder);
      }

      desk.hedge(now, orders); // send each order under its id; this venue fills at once
      for (int i = 0; i < orders.size(); i++) {
        if (orders.quantity(i) != 0) {
          desk.onHedgeFill(now, "venue-" + now, orders.id(i), i, orders.quantity(i), mids[i]);
        }
      }
      desk.timedOutOrders().forEach(order -> desk.onOrderEnd(order.id())); // once it is cancelled
    }
  }
}
