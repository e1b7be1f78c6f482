package io.troymm.desk;

import static io.troymm.desk.Host.FUTURES;
import static io.troymm.desk.Host.SPOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.troymm.api.Side;
import io.troymm.dealer.Status;
import io.troymm.solver.DeskSetting;
import io.troymm.solver.DeskTerms;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class LimitsTest {
  @Test
  void goldsDefaultsAreThoseOfTheManual() {
    Host host = Host.of(Host.gold());
    assertThat(host.report(SPOT).setting(DeskSetting.NET_LIMIT)).isEqualTo(15_000);
    assertThat(host.report(FUTURES).setting(DeskSetting.BASIS_LIMIT)).isEqualTo(15_000);
    assertThat(host.report(FUTURES).setting(DeskSetting.BASIS_BAND)).isEqualTo(30);
    assertThat(host.report(FUTURES).setting(DeskSetting.MAX_ORDER_SIZE)).isEqualTo(5000);
    assertThat(host.report(SPOT).setting(DeskSetting.MAX_OFFSET)).isEqualTo(35);
    assertThat(host.desk.report().setting(DeskSetting.LOSS_LIMIT)).isCloseTo(430_500, within(1.0));
  }

  @Test
  void theNetLimitCountsFuturesAndWithdrawsOnlyTheSizesThatWouldPassIt() {
    Host host = Host.of(DeskTerms.DEFAULT.with(DeskSetting.NET_LIMIT, 3000));
    host.desk.setPosition(FUTURES, 2000);
    host.desk.quote(host.now, host.ladder);
    assertThat(host.ladder.status(3, Side.BID).isLive()).isTrue();
    assertThat(host.ladder.status(4, Side.BID)).isEqualTo(Status.NET_LIMIT);
    assertThat(host.ladder.status(5, Side.ASK).isLive()).isTrue();
    assertThat(host.ladder.price("default", Side.BID, 1001)).isNaN();
  }

  @Test
  void ordersKeepToTheirSizeAndRateAndStillFlattenTheBook() {
    Host host =
        Host.of(
            DeskTerms.DEFAULT
                .with(DeskSetting.MAX_ORDER_SIZE, 150)
                .with(DeskSetting.MAX_ORDERS_PER_SECOND, 3));
    host.step = Host.SECOND / 100;
    host.client(9000);
    List<Long> times = new ArrayList<>();
    for (int tick = 0; tick < 12_000; tick++) {
      host.tick();
      for (int i = 0; i < 2; i++) {
        assertThat(Math.abs(host.orders.quantity(i))).isLessThanOrEqualTo(i == SPOT ? 150 : 100);
        if (host.orders.quantity(i) != 0) {
          times.add(host.now);
        }
      }
    }
    for (int k = 3; k < times.size(); k++) {
      assertThat(times.get(k) - times.get(k - 3)).isGreaterThanOrEqualTo(Host.SECOND);
    }
    assertThat(host.net()).isBetween(0.0, 600.0);
  }

  @Test
  void aLossBeyondTheLimitLeavesOnlyTradesThatReduce() {
    Host host = Host.of(DeskTerms.DEFAULT.with(DeskSetting.LOSS_LIMIT, 10_000));
    host.rejects[SPOT] = host.rejects[FUTURES] = true;
    host.client(1500);
    host.spot -= 6;
    assertThat(host.run(3).desk.report().mode()).isEqualTo(DeskMode.TRADING);
    host.spot -= 1;
    assertThat(host.run(3).desk.report().reason()).contains("10,500.00 USD below its peak");
    assertThat(host.bidStatus()).isEqualTo(Status.REDUCE_ONLY);
    assertThat(host.ladder.status(3, Side.ASK).isLive()).isTrue();
    assertThat(host.ladder.status(4, Side.ASK)).isEqualTo(Status.REDUCE_ONLY);

    host.desk.resume();
    assertThat(host.run(3).bidStatus()).isEqualTo(Status.OK);
  }

  @Test
  void reduceOnlyHedgesTheNetPositionAndLeavesTheBasisAlone() {
    Host host = Host.of(Host.gold());
    host.client(5000);
    host.desk.reduceOnly("before the close");
    host.gap += 20;
    double before = host.net();
    for (int tick = 0; tick < 1000; tick++) {
      host.tick();
      assertThat(host.net()).isBetween(0.0, before);
      before = host.net();
    }
    assertThat(host.net()).isLessThan(1000);
    assertThat(host.peakBasis).isZero();
  }

  @Test
  void aHaltFromAnotherThreadHoldsFromTheMomentItReturns() throws InterruptedException {
    Host host = Host.of(Host.gold());
    host.client(5000);
    AtomicBoolean isHalted = new AtomicBoolean();
    Thread operator =
        new Thread(
            () -> {
              host.desk.halt("by hand");
              isHalted.set(true);
            });
    operator.start();
    while (!isHalted.get()) {
      host.tick();
    }
    operator.join();
    double net = host.net();
    host.run(5).client(100);
    assertThat(host.bidStatus()).isEqualTo(Status.HALTED);
    assertThat(host.run(5).net()).isEqualTo(net + 100);
    host.desk.resume();
    assertThat(host.run(1).bidStatus().isLive()).isTrue();
  }

  @Test
  void aSwapBringsItsLimits() {
    Host host = Host.of(Host.gold());
    DeskTerms tight = DeskTerms.DEFAULT.with(DeskSetting.NET_LIMIT, "spot", 150);
    assertThat(host.desk.swap(Host.solve(Host.gold().toBuilder().desk(tight).build()))).isOne();
    host.tick();
    assertThat(host.ladder.policyVersion()).isOne();
    assertThat(host.ladder.status(1, Side.BID)).isEqualTo(Status.NET_LIMIT);
  }

  @Test
  void termsThatCannotBeMeantAreRefused() {
    assertThatThrownBy(() -> Host.of(DeskTerms.DEFAULT.with(DeskSetting.NET_LIMIT, "futures", 1)))
        .hasMessageContaining("desk.net_limit", "futures");
    assertThatThrownBy(() -> Host.of(DeskTerms.DEFAULT.with(DeskSetting.MAX_ORDER_SIZE, 50)))
        .hasMessageContaining("one lot of futures");
    assertThatThrownBy(() -> Host.of(DeskTerms.DEFAULT.with(DeskSetting.MAX_ORDERS_PER_SECOND, 1)))
        .hasMessageContaining("2 hedges");
  }
}
