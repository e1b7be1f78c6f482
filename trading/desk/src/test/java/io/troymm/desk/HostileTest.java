package io.troymm.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.desk.journal.JournalFiles;
import io.troymm.fixtures.Models;
import io.troymm.solver.DeskSetting;
import io.troymm.solver.DeskTerms;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import io.troymm.solver.riccati.RiccatiSolver;
import io.troymm.solver.twoscale.TwoScaleSolver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Set the property {@code troy.events} for a longer run. */
class HostileTest {
  private static final long EVENTS = Long.getLong("troy.events", 2_000_000);
  private static final long ROUND = 300_000;

  /** Every round is replayed at first, and later one in this many. */
  private static final int REPLAYED = 10;

  private static final DeskTerms TERMS =
      DeskTerms.DEFAULT
          .with(DeskSetting.NET_LIMIT, ShadowBook.NET_LIMIT)
          .with(DeskSetting.BASIS_LIMIT, ShadowBook.BASIS_LIMIT)
          .with(DeskSetting.MAX_ORDER_SIZE, ShadowBook.MAX_ORDER)
          .with(DeskSetting.MAX_ORDERS_PER_SECOND, ShadowBook.ORDERS_PER_SECOND);

  private static List<Strategy> strategies(Model market, Solver... solvers) {
    List<Strategy> strategies = new ArrayList<>();
    for (Solver solver : solvers) {
      for (double riskAversion : new double[] {1e-4, 1e-3}) {
        DeskTerms terms = TERMS.withVolatilityTracking(riskAversion > 1e-4);
        Model model =
            Host.withLots(market).toBuilder().riskAversion(riskAversion).desk(terms).build();
        strategies.add(Strategy.of(model, solver, Integer.toString(strategies.size())));
      }
    }
    return strategies;
  }

  @Test
  void theDeskStaysSafeRecoversAndReplays(@TempDir Path folder) throws IOException {
    List<List<Strategy>> desks =
        List.of(
            strategies(Models.gold(), new RiccatiSolver(), new TwoScaleSolver()),
            strategies(Models.nestedGold(true), new RiccatiSolver(), new TwoScaleSolver()),
            strategies(Models.book(2, 0.7), new RiccatiSolver()));
    Path journal = folder.resolve("journal");
    long events = 0;
    long quotes = 0;
    long orders = 0;
    for (int seed = Integer.getInteger("troy.seed", 0); events < EVENTS; seed++) {
      List<Strategy> strategies = desks.get(seed % desks.size());
      HostileHost host = new HostileHost(strategies, journal, seed);
      try (host) {
        for (int part = 1; part <= 3; part++) {
          while (host.events < part * ROUND / 3) {
            host.step();
          }
          host.requireRecovery();
        }
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed + ", event " + host.events, e);
      }
      if (seed < REPLAYED || seed % REPLAYED == 0) {
        Replay replay =
            Replay.of(journal, source -> strategies.get(Integer.parseInt(source)), (n, l, d) -> {});
        assertThat(replay.firstMismatches()).as("seed " + seed).isEmpty();
        assertThat(replay.events()).isCloseTo(host.events, within(ROUND / 100));
      }
      new JournalFiles(journal).delete();
      events += host.events;
      quotes += host.shadow.liveQuotes;
      orders += host.shadow.orders;
    }
    System.out.printf("%,d events, %,d live quotes, %,d orders%n", events, quotes, orders);
    assertThat(quotes).as("a desk that never quoted would pass").isGreaterThan(events);
    assertThat(orders).isGreaterThan(events / 200);
  }
}
