package io.troymm.calibration;

import static io.troymm.calibration.Markets.day;
import static org.assertj.core.api.Assertions.assertThat;

import io.troymm.dynamics.DynamicsProvider;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How often estimate ± 1.96 standard errors holds the truth, over 120 days of hourly prices. */
@Tag("slow")
class CoverageTest {
  private static final int SERIES = Integer.getInteger("coverage.series", 100);

  @ParameterizedTest
  @CsvSource({
    "ou, 0, false",
    "ou, 0.5, false",
    "ou, 0.5, true",
    "nested-ou, 0, false",
    "nested-ou, 0.5, false",
    "nested-ou, 0.5, true"
  })
  void intervalsHoldTheTruth(String id, double noise, boolean flawed) {
    DynamicsProvider provider = Markets.provider(id);
    Map<String, Double> truth =
        new TreeMap<>(id.equals("ou") ? Markets.OU_TRUTH : Markets.NESTED_TRUTH);
    if (!flawed) {
      truth.put(id.equals("ou") ? "efp_mean" : "long_run_mean", 2.0);
    }
    SyntheticMarket market = Markets.of(provider.create(truth)).noise(noise);
    if (flawed) {
      market
          .carry(Accrual.DAILY, 60, -1.5)
          .roll(day(37.4), 95)
          .roll(day(100.2), 95)
          .flicker(Duration.ofHours(12))
          .spikes(0.1, 20)
          .breaks(true);
    }
    truth.put(Calibration.OBSERVATION_NOISE, noise);

    List<Calibration> fits =
        IntStream.range(0, SERIES)
            .parallel()
            .mapToObj(seed -> Calibrator.of(provider).fit(Markets.draw(market, 120, 60, seed)))
            .toList();

    Map<String, Double> covered = new TreeMap<>();
    truth.forEach(
        (name, value) -> covered.put(name, share(fits, fit -> Markets.miss(fit, name, value))));
    if (flawed) {
      double level =
          60
              + 2 * 95
              - 1.5 * (Accrual.DAILY.days(nanos(day(120))) - Accrual.DAILY.days(nanos(day(0))));
      covered.put(
          "carry", share(fits, fit -> (fit.carry().level() - level) / fit.carry().levelError()));
      covered.put(
          "carry rate", share(fits, fit -> (fit.carry().rate() + 1.5) / fit.carry().rateError()));
      assertThat(fits).allMatch(fit -> fit.rolls().size() == 2);
    }
    System.out.printf("%s, noise %s, flawed %s: %s%n", id, noise, flawed, covered);
    assertThat(fits).allMatch(Calibration::converged);
    double error = Math.sqrt(0.95 * 0.05 / SERIES);
    assertThat(covered)
        .allSatisfy((name, share) -> assertThat(share).as(name).isGreaterThan(0.95 - 3 * error));
    // Intervals that are too wide would pass the check above.
    double mean = covered.values().stream().mapToDouble(share -> share).average().orElseThrow();
    assertThat(mean).isLessThan(0.99);
  }

  private static double share(List<Calibration> fits, ToDoubleFunction<Calibration> miss) {
    return (double) fits.stream().filter(fit -> Math.abs(miss.applyAsDouble(fit)) < 1.96).count()
        / fits.size();
  }

  private static long nanos(Instant time) {
    return Duration.between(Instant.EPOCH, time).toNanos();
  }
}
