package io.troymm.desk;

import static io.troymm.desk.Host.FUTURES;
import static io.troymm.desk.Host.SPOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.troymm.api.InvalidInputException;
import io.troymm.api.Side;
import io.troymm.dealer.Ladder;
import io.troymm.dealer.Status;
import io.troymm.fixtures.Allocation;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrdersAndFillsTest {
  private final Host host = Host.of(Host.gold());
  private final Desk desk = host.desk;

  @Test
  void aRepeatedFillIsBookedOnceAndAChangedOneIsRefused() {
    assertThat(desk.onClientFill(0, "a", SPOT, 100, 2049)).isTrue();
    for (int other = 0; other < 65_535; other++) {
      desk.onClientFill(0, "other " + other, SPOT, other % 2 == 0 ? 1 : -1, 2050);
    }
    assertThat(desk.onClientFill(5, "a", SPOT, 100, 2049)).isFalse();
    assertThatThrownBy(() -> desk.onClientFill(0, "a", SPOT, 200, 2049))
        .hasMessageContaining("\"a\" was booked with another");
    assertThat(desk.position(SPOT)).isEqualTo(101);
    assertThat(desk.report().pnl()).isEqualTo(100);
    assertThat(desk.onHedgeFill(0, "a", 7, SPOT, 100, 2049)).as("another kind of fill").isTrue();
  }

  @ParameterizedTest
  @CsvSource({"NaN, 2050", "1e300, 2050", "100, 0", "100, Infinity"})
  void anImpossibleFillIsRefusedAndItsIdStaysFree(double quantity, double price) {
    assertThatThrownBy(() -> desk.onClientFill(0, "a", SPOT, quantity, price))
        .isInstanceOf(InvalidInputException.class);
    assertThat(desk.onClientFill(0, "a", SPOT, 100, 2050)).isTrue();
    assertThat(desk.position(SPOT)).isEqualTo(100);
  }

  @Test
  void anOrderStaysOpenUntilItIsFilledAndAnOverFillIsBooked() {
    OpenOrder order = sendFuturesOrder();
    desk.onHedgeFill(host.now, "1", order.id(), FUTURES, -40, 2058);
    assertThat(host.report(FUTURES).working()).isEqualTo(order.remainder() + 40);
    desk.onHedgeFill(host.now, "2", order.id(), FUTURES, order.remainder(), 2058);
    assertThat(host.report(FUTURES).working()).isZero();
    assertThat(desk.position(FUTURES)).isEqualTo(order.remainder() - 40);
    assertThat(desk.onOrderEnd(order.id())).isFalse();
  }

  @Test
  void anUnansweredOrderIsReportedAndCountsAgainstTheLimitsUntilItIsEnded() {
    OpenOrder order = sendFuturesOrder();
    host.answers[FUTURES] = true;
    assertThat(host.run(29).desk.timedOutOrders()).isEmpty();
    assertThat(host.run(2).desk.timedOutOrders())
        .extracting(OpenOrder::id)
        .containsExactly(order.id());
    assertThat(host.report(FUTURES).working()).isZero();
    double room = host.report(FUTURES).room(Side.ASK);
    assertThat(desk.onOrderEnd(order.id())).isTrue();
    assertThat(host.report(FUTURES).room(Side.ASK)).isEqualTo(room - order.remainder());
    assertThat(desk.timedOutOrders()).isEmpty();
  }

  @Test
  void spotTakesOverFromAVenueThatHasGoneSilent() {
    host.answers[FUTURES] = false;
    host.client(5000);
    host.run(300);
    assertThat(host.orders.status(FUTURES)).isEqualTo(Status.ORDERS_UNANSWERED);
    assertThat(host.net()).isBetween(0.0, 1000.0);
    assertThat(desk.timedOutOrders().stream().mapToDouble(OpenOrder::remainder).sum())
        .isBetween(-5000.0, -100.0);
  }

  @Test
  void aSizeBetweenRungsIsPricedBetweenThemOnATick() {
    host.client(1500);
    desk.quote(host.now, host.ladder);
    Ladder ladder = host.ladder;
    for (Side side : Side.values()) {
      double exact = 0.6 * ladder.price(4, side) + 0.4 * ladder.price(5, side);
      double price = ladder.price("default", side, 3200);
      assertThat(side.sign() * (exact - price)).isBetween(-1e-9, 0.01);
      assertThat(Math.rint(price * 100) / 100).isEqualTo(price);
      assertThat(ladder.price("default", side, 1)).isEqualTo(ladder.price(0, side));
      assertThat(ladder.price("default", side, 5000)).isEqualTo(ladder.price(5, side));
      assertThat(ladder.price("default", side, 5001)).isNaN();
    }
    assertThatThrownBy(() -> ladder.price("defualt", Side.BID, 1))
        .hasMessageContaining("did you mean");
  }

  @Test
  void pricesQuotesOrdersAndFillsAllocateNothing(@TempDir Path folder) {
    try (Desk journalled =
        Desk.builder(Host.solve(Host.gold())).journal(folder.resolve("j")).open()) {
      Host busy = new Host(journalled).run(10);
      String[] ids = IntStream.range(0, 1000).mapToObj(Integer::toString).toArray(String[]::new);
      int[] next = {0};
      Runnable work =
          () -> {
            for (int round = 0; round < 100; round++) {
              journalled.onClientFill(busy.now, ids[next[0]++], SPOT, 1000, 2050);
              busy.spot += round % 2 == 0 ? 2 : -2;
              busy.run(15).ladder.price("default", Side.BID, 300);
            }
          };
      assertThat(Allocation.bytes(work)).isZero();
      assertThat(busy.peakBasis).isPositive();
    }
  }

  private OpenOrder sendFuturesOrder() {
    host.answers[FUTURES] = false;
    host.client(3000);
    while (desk.report().openOrders().isEmpty()) {
      host.tick();
    }
    return desk.report().openOrders().get(0);
  }
}
