package io.troymm.dealer;

import io.troymm.api.Policy;
import io.troymm.api.Side;
import io.troymm.api.State;
import io.troymm.fixtures.Models;
import io.troymm.solver.InstrumentTerms;
import io.troymm.solver.Model;
import io.troymm.solver.riccati.RiccatiSolver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A dealer with its buffers, for tests. */
final class Desk {
  static final int SPOT = 0;
  static final int FUTURES = 1;
  static final long SECOND = 1_000_000_000;
  static final InstrumentTerms OUNCE = InstrumentTerms.of("oz", 2050);

  final Policy policy;
  final Dealer dealer;
  final Ladder ladder;
  final HedgeOrders orders;

  Desk(Model model) {
    this(model, new RiccatiSolver().solve(model));
  }

  Desk(Model model, Policy policy) {
    this.policy = policy;
    dealer = Dealer.of(model, policy, Duration.ofSeconds(60));
    ladder = dealer.newLadder();
    orders = dealer.newOrders();
  }

  static Model gold(InstrumentTerms spot, InstrumentTerms futures) {
    return Models.gold().toBuilder().terms("spot", spot).terms("futures", futures).build();
  }

  /** Returns a policy with given offsets, by flow, that never hedges. */
  static Policy fixed(Model model, IntToDoubleFunction offsets) {
    return new Policy() {
      @Override
      public State flat() {
        return model.flat();
      }

      @Override
      public double horizon() {
        return model.horizon();
      }

      @Override
      public double offset(double time, double[] state, int flow) {
        return offsets.applyAsDouble(flow);
      }

      @Override
      public void hedgeRates(double time, double[] state, double[] rates) {
        Arrays.fill(rates, 0);
      }

      @Override
      public double value(double time, double[] state) {
        return 0;
      }
    };
  }

  /** Gives one price for each instrument, then quotes and hedges. */
  Desk tick(long time, double... mids) {
    for (int i = 0; i < mids.length; i++) {
      dealer.onPrice(time, i, mids[i]);
    }
    dealer.quote(time, ladder);
    dealer.hedge(time, orders);
    return this;
  }

  List<Status> statuses(Side side) {
    List<Status> statuses = new ArrayList<>();
    for (int rung = 0; rung < ladder.size(); rung++) {
      statuses.add(ladder.status(rung, side));
    }
    return statuses;
  }
}
