package io.troymm.desk;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

class MonitoringTest {
  @Test
  void changesOfStatusAreLoggedOnceAndOnTheDesksOwnThread() {
    List<String> lines = Collections.synchronizedList(new ArrayList<>());
    AppenderBase<ILoggingEvent> appender =
        new AppenderBase<>() {
          @Override
          protected void append(ILoggingEvent event) {
            lines.add(
                event.getThreadName() + " " + event.getLevel() + " " + event.getFormattedMessage());
          }
        };
    appender.start();
    Logger logger = (Logger) LoggerFactory.getLogger(Desk.class);
    logger.setLevel(Level.WARN);
    logger.addAppender(appender);
    try (Desk desk = Desk.builder(Host.solve(Host.gold())).open()) {
      Host host = new Host(desk).run(10);
      host.answers[Host.SPOT] = false;
      host.hasFutures = false;
      host.run(20).client(1000);
      host.run(32).desk.halt("by hand");
    } finally {
      logger.detachAppender(appender);
      logger.setLevel(null);
    }
    assertThat(lines)
        .allMatch(line -> line.startsWith("troy-desk WARN XAUUSD at 2026-03-03T09:0"))
        .anyMatch(line -> line.endsWith("spot order 1 has timed out"))
        .anyMatch(line -> line.endsWith("HALTED: by hand"))
        .filteredOn(line -> line.contains("STALE_PRICE"))
        .containsExactly(
            "troy-desk WARN XAUUSD at 2026-03-03T09:00:20.250Z: futures price: STALE_PRICE");
  }

  @Test
  void metersShowPositionsProfitStatusesAndLatencyOfTheLatestDesk() {
    MeterRegistry registry = new SimpleMeterRegistry();
    DeskMetrics.bind(Host.of(Host.gold()).desk, registry);
    Host host = Host.of(Host.gold());
    DeskMetrics.bind(host.desk, registry);
    host.desk.onClientFill(host.now, "1", Host.SPOT, 100, 2049.5);
    host.hasFutures = false;
    host.run(11);

    assertThat(registry.get("troy.desk.position").tag("instrument", "spot").gauge().value())
        .isEqualTo(100);
    assertThat(registry.get("troy.desk.pnl").gauge().value()).isEqualTo(50);
    assertThat(registry.get("troy.desk.mode").tag("mode", "TRADING").gauge().value()).isOne();
    assertThat(
            registry.get("troy.desk.status").tags("instrument", "futures", "of", "price").gauges())
        .filteredOn(gauge -> gauge.value() == 1)
        .extracting(gauge -> gauge.getId().getTag("status"))
        .containsExactly("STALE_PRICE");
    assertThat(registry.get("troy.desk.tick.to.ladder").timer().count()).isEqualTo(44);
  }
}
