package io.troymm.dealer;

import io.troymm.api.Policy;
import io.troymm.api.Side;
import io.troymm.api.State;
import io.troymm.dynamics.Dynamics;
import io.troymm.fixtures.Models;
import io.troymm.solver.BasisTerms;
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

  final List<String> warnings = new ArrayList<>();
  final Policy policy;
  final Dealer dealer;
  final Ladder ladder;
  final HedgeOrders orders;

  Desk(Model model) {
    this(model, new RiccatiSolver().solve(model));
  }

  Desk(Model model, Policy policy) {
    this.policy = policy;
    dealer = Dealer.of(model, policy, Duration.ofSeconds(60), warnings::add);
    ladder = dealer.newLadder();
    orders = dealer.newOrders();
  }

  static Model gold(InstrumentTerms spot, InstrumentTerms futures) {
    return Models.gold().toBuilder().terms("spot", spot).terms("futures", futures).build();
  }

  /** Returns nested gold with a slower mean, correlated noises and a given observation noise. */
  static Model correlatedGold(double noise) {
    return correlatedGold(2.5, noise);
  }

  static Model correlatedGold(double meanVolatility, double noise) {
    Dynamics dynamics =
        Dynamics.builder()
            .instrument("spot", 140)
            .factor("efp", 5)
            .factor("mean", meanVolatility)
            .derivative("futures", "spot", "efp")
            .revertsTo("efp", 8, "mean")
            .revertsTo("mean", 0.05, 0)
            .correlation("spot", "efp", -0.2)
            .correlation("spot", "mean", 0.3)
            .filtered("mean")
            .build();
    return gold(OUNCE, OUNCE.withLotSize(100)).toBuilder()
        .dynamics(dynamics)
        .basisTerms("efp", new BasisTerms(0, noise))
        .build();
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

  /** Gives the same prices once a second from a time on, and fills every order. */
  Desk hold(long start, int seconds, double... mids) {
    for (long time = start; time < start + seconds * SECOND; time += SECOND) {
      tick(time, mids);
      for (int i = 0; i < orders.size(); i++) {
        dealer.onHedgeFill(time, i, orders.quantity(i));
      }
    }
    return this;
  }

  double[] factors() {
    double[] state = dealer.state().toVector();
    return Arrays.copyOfRange(state, orders.size(), state.length);
  }

  List<Status> statuses(Side side) {
    List<Status> statuses = new ArrayList<>();
    for (int rung = 0; rung < ladder.size(); rung++) {
      statuses.add(ladder.status(rung, side));
    }
    return statuses;
  }
}
