package io.troymm.desk;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import io.troymm.dealer.Status;
import io.troymm.desk.DeskReport.Instrument;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Publishes a desk through Micrometer, which a host that calls this must have on its path.
 *
 * @since 0.2.0
 */
public final class DeskMetrics {
  /** The gauges of one scrape share a report that is at most this old. */
  private static final long FRESH_NANOS = Duration.ofMillis(50).toNanos();

  private final Desk desk;
  private final MeterRegistry registry;
  private final Tags tags;
  private DeskReport report;
  private long reportTime;

  private DeskMetrics(Desk desk, MeterRegistry registry) {
    this.desk = desk;
    this.registry = registry;
    report = desk.report();
    reportTime = System.nanoTime() - FRESH_NANOS;
    tags = Tags.of("desk", report.strategy().model().name());
  }

  /** Registers the meters, whose names start with {@code troy.desk}, tagged by the model's name. */
  @SuppressWarnings("exports") // Micrometer is optional, so it cannot be a transitive requirement.
  public static void bind(Desk desk, MeterRegistry registry) {
    new DeskMetrics(desk, registry).register();
  }

  private void register() {
    gauge("pnl", tags, DeskReport::pnl);
    gauge("drawdown", tags, DeskReport::drawdown);
    gauge("orders.open", tags, now -> now.openOrders().size());
    gauge(
        "orders.timed.out",
        tags,
        now -> (double) now.openOrders().stream().filter(OpenOrder::isTimedOut).count());
    for (DeskMode mode : DeskMode.values()) {
      gauge("mode", tags.and("mode", mode.name()), now -> now.mode() == mode ? 1 : 0);
    }
    IntStream.range(0, desk.layout().instruments().size()).forEach(this::register);
    Timer latency =
        Timer.builder("troy.desk.tick.to.ladder")
            .tags(tags)
            .publishPercentiles(0.5, 0.99, 0.999)
            .register(registry);
    desk.measureLatency(nanos -> latency.record(nanos, TimeUnit.NANOSECONDS));
  }

  private void register(int i) {
    Tags own = tags.and("instrument", desk.layout().instruments().get(i));
    gauge("position", own, now -> now.instruments().get(i).position());
    gauge("exposure", own, now -> now.instruments().get(i).exposure());
    gauge("carry", own, now -> now.instruments().get(i).carry());
    statuses(i, own.and("of", "price"), Instrument::priceStatus);
    statuses(i, own.and("of", "quotes"), Instrument::quoteStatus);
    statuses(i, own.and("of", "hedges"), Instrument::hedgeStatus);
  }

  private void statuses(int i, Tags own, Function<Instrument, Status> statusOf) {
    for (Status status : Status.values()) {
      if (status == Status.OK || !status.isLive()) {
        gauge(
            "status",
            own.and("status", status.name()),
            now -> statusOf.apply(now.instruments().get(i)) == status ? 1 : 0);
      }
    }
  }

  private void gauge(String name, Tags own, ToDoubleFunction<DeskReport> value) {
    Gauge.Builder<?> gauge =
        Gauge.builder("troy.desk." + name, () -> value.applyAsDouble(latest())).tags(own);
    // A desk that was opened again takes the place of the closed one.
    registry.find("troy.desk." + name).tags(own).meters().forEach(registry::remove);
    gauge.register(registry);
  }

  private synchronized DeskReport latest() {
    if (System.nanoTime() - reportTime >= FRESH_NANOS) {
      report = desk.report();
      reportTime = System.nanoTime();
    }
    return report;
  }
}
