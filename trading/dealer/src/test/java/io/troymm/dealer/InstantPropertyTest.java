package io.troymm.dealer;

import static io.troymm.dealer.Desk.FUTURES;
import static io.troymm.dealer.Desk.SECOND;
import static io.troymm.dealer.Desk.SPOT;
import static org.assertj.core.api.Assertions.assertThat;

import io.troymm.api.Policy;
import io.troymm.fixtures.Models;
import io.troymm.solver.BasisTerms;
import io.troymm.solver.Model;
import io.troymm.solver.riccati.RiccatiSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * One dealer is given each instant's last prices and then its other calls, in a fixed order.
 * Another is given them shuffled, among prices that are corrected and calls that only look.
 */
class InstantPropertyTest {
  private static final int SEEDS = 4;
  private static final int INSTANTS = 60;
  private static final double[] WRONG = {1.0005, 1.01, 0.9, 3, 1e-200, 0, Double.NaN};
  private static final long[] STEPS = {1, 3_000_000, SECOND, 7 * SECOND, 3600 * SECOND};

  /** A host whose dealer can be replaced by a restored one. */
  private static final class Host {
    Model model;
    Policy solved;
    Desk desk;

    Host(Model model, Policy policy) {
      this.model = model;
      solved = policy;
      desk = new Desk(model, policy);
    }

    void swap(Model next, Policy policy) {
      model = next;
      solved = policy;
      desk.dealer.swap(next, policy);
    }

    void restart() {
      SavedState saved = SavedState.parse(desk.dealer.save().toText());
      desk = new Desk(model, solved);
      desk.dealer.restore(saved);
    }
  }

  static Stream<Model> models() {
    return Stream.of(
        Models.nestedGold(true),
        Desk.correlatedGold(0),
        Desk.correlatedGold(0.5),
        Models.book(2, 0.7));
  }

  @ParameterizedTest
  @MethodSource("models")
  void onlyTheLastPricesOfAnInstantCount(Model model) {
    String basis = model.layout().factors().get(0);
    Model other =
        model.toBuilder().riskAversion(1e-3).basisTerms(basis, new BasisTerms(0, 1)).build();
    List<Model> models = List.of(model, other);
    List<Policy> policies = models.stream().<Policy>map(new RiccatiSolver()::solve).toList();
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Host plain = new Host(model, policies.get(0));
      Host busy = new Host(model, policies.get(0));
      double[] mids = new double[model.instrumentCount()];
      Arrays.fill(mids, 2050);
      long time = 0;
      for (int instant = 0; instant < INSTANTS; instant++) {
        time += STEPS[random.nextInt(STEPS.length)];
        double carry = Math.floorDiv(instant, 10);
        plain.desk.dealer.setCarry(basis, carry);
        busy.desk.dealer.setCarry(basis, carry);
        List<Consumer<Host>> prices = prices(time, mids, random);
        List<Consumer<Host>> changes = changes(time, basis, random);
        int version = random.nextInt(2);
        changes.add(host -> host.swap(models.get(version), policies.get(version)));
        prices.forEach(call -> call.accept(plain));
        changes.forEach(call -> call.accept(plain));
        disorder(time, prices, changes, random).forEach(call -> call.accept(busy));

        String where = "seed " + seed + ", instant " + instant;
        assertThat(describe(busy.desk, time)).as(where).isEqualTo(describe(plain.desk, time));
      }
    }
  }

  /** Returns a last price for each instrument. A few are wrong, and a few jumps last. */
  private static List<Consumer<Host>> prices(long time, double[] mids, Random random) {
    List<Consumer<Host>> calls = new ArrayList<>();
    for (int i = 0; i < mids.length; i++) {
      int instrument = i;
      mids[i] *= 1 + random.nextGaussian() * (random.nextInt(30) == 0 ? 3e-3 : 1e-4);
      double mid = mids[i] * (random.nextInt(12) == 0 ? WRONG[random.nextInt(WRONG.length)] : 1);
      calls.add(host -> host.desk.dealer.onPrice(time, instrument, mid));
    }
    return calls;
  }

  /** Returns calls that change the dealer, and that commute with one another. */
  private static List<Consumer<Host>> changes(long time, String basis, Random random) {
    double quantity = 100 * (random.nextInt(11) - 5);
    double band = random.nextInt(4) == 0 ? 20 : 5000;
    List<Consumer<Host>> calls = new ArrayList<>();
    calls.add(host -> host.desk.dealer.onClientFill(time, SPOT, quantity));
    calls.add(host -> host.desk.dealer.setPosition(FUTURES, -quantity));
    calls.add(host -> host.desk.dealer.setBasisBand(basis, band));
    calls.removeIf(call -> random.nextBoolean());
    return calls;
  }

  /** Shuffles the calls among idle ones and wrong prices, one of which opens the instant. */
  private static List<Consumer<Host>> disorder(
      long time, List<Consumer<Host>> prices, List<Consumer<Host>> changes, Random random) {
    List<Consumer<Host>> calls = new ArrayList<>(changes);
    calls.addAll(prices);
    calls.add(host -> host.desk.dealer.quote(time, host.desk.ladder));
    calls.add(host -> host.desk.dealer.state());
    calls.add(host -> host.desk.dealer.save());
    calls.add(host -> hedgeAndCancel(host.desk, time));
    Collections.shuffle(calls, random);
    int opener = random.nextInt(prices.size());
    for (int k = 1; k <= prices.size(); k++) {
      int i = (opener + k) % prices.size();
      double wrong = 2050 * WRONG[random.nextInt(WRONG.length)];
      int at = i == opener ? 0 : random.nextInt(calls.indexOf(prices.get(i)) + 1);
      calls.add(at, host -> host.desk.dealer.onPrice(time, i, wrong));
    }
    int lastPrice = prices.stream().mapToInt(calls::indexOf).max().orElseThrow();
    calls.add(1 + random.nextInt(lastPrice), Host::restart);
    return calls;
  }

  /** An order is an act on the prices of its moment, so it is taken back. */
  private static void hedgeAndCancel(Desk desk, long time) {
    desk.dealer.hedge(time, desk.orders);
    for (int i = 0; i < desk.orders.size(); i++) {
      desk.dealer.onHedgeCancel(time, i, desk.orders.quantity(i));
    }
  }

  /** Returns the state, the ladder, and all that is saved but the hedges' accrual, exactly. */
  private static List<Object> describe(Desk desk, long time) {
    desk.dealer.quote(time, desk.ladder);
    return List.of(
        desk.dealer.state(),
        desk.ladder.toString(),
        desk.dealer.save().values().entrySet().stream()
            .filter(entry -> !entry.getKey().contains("hedge"))
            .toList());
  }
}
