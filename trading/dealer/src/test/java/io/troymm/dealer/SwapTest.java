package io.troymm.dealer;

import static io.troymm.dealer.Desk.OUNCE;
import static io.troymm.dealer.Desk.SECOND;
import static io.troymm.dealer.Desk.SPOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.troymm.api.Policy;
import io.troymm.api.State;
import io.troymm.fixtures.Models;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.Model;
import io.troymm.solver.Objective;
import io.troymm.solver.riccati.RiccatiSolver;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SwapTest {
  /** The policies pause in the middle of a ladder, so that swaps land there on one core too. */
  @Test
  @Timeout(120)
  void everyLadderComesFromOneModelAndPolicy() {
    List<Model> models =
        List.of(
            Desk.gold(OUNCE.withTickSize(0.07), OUNCE), Desk.gold(OUNCE.withTickSize(3), OUNCE));
    List<Policy> policies = List.of(pausing(models.get(0), 1), pausing(models.get(1), 40));
    double[][] expected = new double[2][];
    for (int k = 0; k < 2; k++) {
      expected[k] = new Desk(models.get(k), policies.get(k)).tick(0, 2050, 2050).ladder.prices;
    }
    Desk desk = new Desk(models.get(0), policies.get(0));
    AtomicBoolean done = new AtomicBoolean();
    CompletableFuture<Void> swapper =
        CompletableFuture.runAsync(
            () -> {
              for (int k = 1; !done.get(); k = 1 - k) {
                desk.dealer.swap(models.get(k), policies.get(k));
                LockSupport.parkNanos(1);
              }
            });
    try {
      long time = 0;
      for (int changes = 0; changes < 500 && !swapper.isDone(); ) {
        long before = desk.ladder.policyVersion();
        long version = desk.tick(time++, 2050, 2050).ladder.policyVersion();
        assertThat(desk.ladder.prices).isEqualTo(expected[(int) (version % 2)]);
        changes += version > before ? 1 : 0;
      }
    } finally {
      done.set(true);
    }
    swapper.join();
  }

  @Test
  void aSwapKeepsThePositionTheFilterAndTheCarry() {
    Model model = Models.nestedGold(true);
    Desk desk = new Desk(model);
    desk.dealer.setCarry("efp", 20);
    desk.dealer.setPosition(SPOT, 200);
    desk.tick(0, 2000, 2004).tick(3600 * SECOND, 2000, 2005);
    State before = desk.dealer.state();
    double bid = desk.ladder.bid(5);

    Model warier = model.toBuilder().riskAversion(1e-3).build();
    assertThat(desk.dealer.swap(warier, new RiccatiSolver().solve(warier))).isEqualTo(1);
    assertThat(desk.dealer.state()).isEqualTo(before);
    assertThat(before.factor("mean")).isPositive();
    assertThat(desk.dealer.carry("efp")).isEqualTo(20);
    assertThat(desk.tick(3600 * SECOND).ladder.bid(5)).isLessThan(bid);
  }

  @Test
  void aSwapThatDoesNotFitIsRefused() {
    Desk desk = new Desk(Models.gold());
    Model other = Models.nestedGold(true);
    Policy policy = new RiccatiSolver().solve(other);
    assertThatThrownBy(() -> desk.dealer.swap(other, policy)).hasMessageContaining("must keep");
    assertThatThrownBy(() -> desk.dealer.swap(Models.gold(), policy))
        .hasMessageContaining("not solved for this model");
    assertThat(desk.tick(0, 2050, 2050).ladder.policyVersion()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"XAUUSD, 23, spot at 23.0", "XPTUSD, 2000, for XPTUSD"})
  void aPolicyOrModelOfAnotherAssetIsRefused(String name, double price, String message) {
    Model gold = Models.gold();
    Model other = gold.toBuilder().name(name).referencePrice(price).build();
    Policy policy = new RiccatiSolver().solve(other);
    Desk desk = new Desk(gold);
    assertThatThrownBy(() -> desk.dealer.swap(gold, policy))
        .hasMessageContainingAll("not solved for this model", message);
    assertThatThrownBy(() -> desk.dealer.swap(other, policy))
        .hasMessageContainingAll("another asset", message);
    assertThatThrownBy(() -> new Desk(gold, policy)).hasMessageContaining(message);
    assertThat(desk.tick(0, 2050, 2050).ladder.policyVersion()).isZero();
  }

  @Test
  void aNewCalibrationOrAPolicyForOtherParametersIsTaken() {
    Model model = Models.nestedGold(true);
    Model refitted = model.toBuilder().name("gold").referencePrice(5000).build();
    Dealer dealer = new Desk(model).dealer;
    RiccatiSolver solver = new RiccatiSolver();
    assertThat(dealer.swap(refitted, solver.solve(refitted))).isEqualTo(1);
    assertThat(dealer.swap(model, solver.solve(Models.nestedGold(false)))).isEqualTo(2);
    assertThat(dealer.swap(model, Desk.fixed(model, flow -> 1))).isEqualTo(3);
  }

  @Test
  void aPolicyForAnotherMarketOrRiskAversionDrawsOneWarning() {
    Model model = Models.nestedGold(true);
    String market = "other dynamics, client flows or hedges";
    assertWarnsOnce(model, Models.nestedGold(false), market);
    assertWarnsOnce(model, model.toBuilder().withoutHedge("spot").build(), market);
    assertWarnsOnce(
        model,
        model.toBuilder()
            .tier(Models.goldTier("default", "spot", FillKernel.exponential(3)))
            .build(),
        market);
    assertWarnsOnce(model, model.toBuilder().riskAversion(0.01).build(), "risk aversion of 0.01");
    assertWarnsOnce(
        model, model.toBuilder().changeDemands(d -> d.withMarkouts(0.1)).build(), market);
    assertWarnsOnce(
        model, model.toBuilder().objective(Objective.RUNNING_PENALTY).build(), "running-penalty");
  }

  @Test
  void aPolicyForAnEqualModelDrawsNoWarning() {
    Desk desk = new Desk(Models.gold(), new RiccatiSolver().solve(Models.gold()));
    desk.dealer.swap(Desk.gold(OUNCE.withTickSize(3), OUNCE), desk.policy);
    assertThat(desk.warnings).isEmpty();
  }

  private static void assertWarnsOnce(Model model, Model solved, String words) {
    Policy policy = new RiccatiSolver().solve(solved);
    assertThat(new Desk(model, policy).warnings).singleElement().asString().contains(words);
    assertThat(new Desk(model, policy).warnings).as("the next path of a backtest").isEmpty();
    Desk desk = new Desk(solved, policy);
    desk.dealer.swap(model, policy);
    assertThat(desk.warnings).singleElement().asString().contains("policy 1", words);
  }

  private static Policy pausing(Model model, double base) {
    return Desk.fixed(
        model,
        flow -> {
          if (flow == 6) {
            LockSupport.parkNanos(1);
          }
          return base + flow;
        });
  }
}
