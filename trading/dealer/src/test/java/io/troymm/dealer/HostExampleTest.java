package io.troymm.dealer;

import static org.assertj.core.api.Assertions.assertThat;

import io.troymm.fixtures.Models;
import io.troymm.solver.InstrumentTerms;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import io.troymm.solver.riccati.RiccatiSolver;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The code in docs/dealer.md. */
class HostExampleTest {
  @Test
  void aHostQuotesHedgesSwapsAndRestarts(@TempDir Path folder) throws IOException {
    Model model =
        Models.gold().toBuilder()
            .terms("spot", InstrumentTerms.of("oz", 2050).withTickSize(0.01))
            .terms("futures", InstrumentTerms.of("oz", 2050).withLotSize(100))
            .build();
    Solver solver = new RiccatiSolver();
    Path file = folder.resolve("gold.state");
    long now = 1_705_071_600_000_000_000L;

    Dealer dealer = Dealer.of(model, solver.solve(model), Duration.ofSeconds(5));
    int spot = dealer.layout().positionIndex("spot");
    int futures = dealer.layout().positionIndex("futures");
    Ladder ladder = dealer.newLadder();
    HedgeOrders orders = dealer.newOrders();
    dealer.setCarry("efp", 22);

    dealer.onPrice(now, spot, 2055.91);
    dealer.onPrice(now, futures, 2060.70);
    dealer.onClientFill(now, spot, 2000); // a client sells to the dealer
    dealer.quote(now, ladder);
    dealer.hedge(now, orders); // the hedge starts to accrue

    now += 2_000_000_000L;
    dealer.hedge(now, orders); // send orders.lots(futures) to the exchange
    dealer.onHedgeFill(now, futures, orders.quantity(futures));

    assertThat(ladder.ask(0)).isBetween(ladder.bid(0), 2055.91);
    assertThat(orders.lots(futures)).isEqualTo(-2);

    Model warier = model.toBuilder().riskAversion(1e-3).build();
    dealer.swap(warier, solver.solve(warier)); // on any thread

    dealer.save().write(file);
    Dealer restarted = Dealer.of(model, solver.solve(model), Duration.ofSeconds(5));
    restarted.restore(SavedState.read(file));

    assertThat(restarted.state()).isEqualTo(dealer.state());
  }
}
