package io.troymm.marketdata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.troymm.marketdata.time.EpochNanos;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JoinTest extends Scratch {
  private static final long START = 1_700_000_040;

  private Path file(SortedMap<Long, Double> prices) {
    return file(
        prices.entrySet().stream()
            .map(price -> price.getKey() + "," + price.getValue())
            .collect(Collectors.joining("\n", "time,price\n", "\n")));
  }

  private static ReadOptions staleness(int seconds) {
    return ReadOptions.builder().staleness(Duration.ofSeconds(seconds)).build();
  }

  /** Minute prices that share a random walk; spot's stamps are off by some minutes. */
  private PriceData walk(double shared, IntUnaryOperator minutesOff) {
    var random = new Random(1);
    var spot = new TreeMap<Long, Double>();
    var futures = new TreeMap<Long, Double>();
    double level = 2000;
    for (int i = 0; i < 6000; i++) {
      level += shared * random.nextGaussian();
      spot.put(START + 60L * (i + minutesOff.applyAsInt(i)), level + 0.2 * random.nextGaussian());
      futures.put(START + 60L * i, level + 20 + 0.2 * random.nextGaussian());
    }
    return PriceFiles.join(file(spot), DETECT, file(futures), DETECT);
  }

  @Test
  void joinEqualsALookUpOfTheLastPriceAtEachTime() {
    var random = new Random(2);
    var spot = new TreeMap<Long, Double>();
    var futures = new TreeMap<Long, Double>();
    for (int i = 0; i < 500; i++) {
      spot.put(START + random.nextInt(3000), 2000 + random.nextDouble());
      futures.put(START + random.nextInt(3000), 2020 + random.nextDouble());
    }
    var times = new TreeSet<>(spot.keySet());
    times.addAll(futures.keySet());
    List<String> expected = new ArrayList<>();
    for (long time : times) {
      var s = spot.floorEntry(time);
      var f = futures.floorEntry(time);
      if (s != null && f != null && time - s.getKey() <= 3 && time - f.getKey() <= 7) {
        expected.add(Instant.ofEpochSecond(time) + " " + s.getValue() + " " + f.getValue());
      }
    }

    PriceData data = PriceFiles.join(file(spot), staleness(3), file(futures), staleness(7));

    assertThat(rows(data)).isEqualTo(expected);
    long spotsUsed = expected.stream().map(row -> row.split(" ", -1)[1]).distinct().count();
    assertThat(data.dropped().get(0).rows()).isEqualTo(spot.size() - spotsUsed);
  }

  @Test
  void aDailyCloseIsNotKnownDuringItsDay() {
    Path daily = file("date,close\n2030-01-02,10\n2030-01-03,11\n");
    Path timed = file("time,price\n2030-01-03T09:00Z,10.5\n");

    assertThat(rows(PriceFiles.join(daily, staleness(86_400), timed, staleness(0))))
        .containsExactly("2030-01-03T09:00:00Z 10.0 10.5");
  }

  @ParameterizedTest
  @CsvSource({"120,2h earlier", "-330,330m later", "1,1m earlier", "-301,301m later"})
  void aWrongClockIsNamed(int minutes, String remedy) {
    assertThat(walk(1, i -> minutes).warnings())
        .singleElement()
        .asString()
        .contains("spot moved " + remedy, "--spot-zone");
  }

  @Test
  void aClockThatIsWrongForPartOfTheTimeIsNamed() {
    assertThat(walk(1, i -> i > 5000 ? 60 : 0).warnings())
        .singleElement()
        .asString()
        .contains("1h earlier");
  }

  @Test
  void rightClocksAndUnrelatedLegsGiveNoWarning() {
    assertThat(walk(1, i -> 0).warnings()).isEmpty();
    assertThat(walk(0, i -> 0).warnings()).isEmpty();
  }

  @Test
  void legsThatNeverMeetAreRefusedWithTheirSpans() {
    assertThatThrownBy(() -> walk(1, i -> 100_000))
        .hasMessageContainingAll("no time in common", "2023-11-14T22:14:00Z");
  }

  @Test
  void legsInDifferentUnitsAreNoticed() {
    assertThat(PriceFiles.read(file("time,spot,futures\n2030-01-02,24.1,2430.5\n")).warnings())
        .singleElement()
        .asString()
        .contains("far apart");
  }

  @Test
  void aSlipInBothLegsIsNoticedAndAStepIsNot() {
    String rows = "time,spot,futures\n2030-01-02,24.1,24.2\n2030-01-03,%s\n2030-01-04,%s\n";
    for (String slip : new String[] {"241.0,242.0", "2.41,2.42"}) {
      assertThat(PriceFiles.read(file(rows.formatted(slip, "24.3,24.4"))).warnings())
          .singleElement()
          .asString()
          .contains("comes back in 1 row", "2030-01-03");
    }
    assertThat(PriceFiles.read(file(rows.formatted("34.1,34.2", "34.3,34.4"))).warnings())
        .isEmpty();
  }

  @Test
  void dateRangeKeepsItsStartAndNotItsEnd() {
    PriceData all = walk(1, i -> 0);

    PriceData some = all.between(all.series().time(10), all.series().time(20));

    assertThat(rows(some)).isEqualTo(rows(all).subList(10, 20));
    assertThat(some.dropped()).containsExactly(new Dropped("outside the date range", 5990, ""));
    assertThat(all.between(Instant.MIN, Instant.MAX).series().size()).isEqualTo(6000);
    assertThatThrownBy(() -> all.between(Instant.MIN, Instant.EPOCH))
        .hasMessageContaining("no price is in the date range");
  }

  @Test
  void aSeriesCopiesAndChecksItsArrays() {
    long[] times = {0, EpochNanos.DAY / 2};
    double[] prices = {100, 101};
    PriceSeries series = PriceSeries.of(times, new double[] {100, 100}, prices);
    prices[1] = Double.NaN;

    assertThat(series.days(1)).isEqualTo(0.5);
    assertThat(series.basisBp(1)).isBetween(99.999_999, 100.000_001);
    assertThatThrownBy(() -> PriceSeries.of(times, prices, prices))
        .hasMessageContaining("finite and positive");
    assertThatThrownBy(() -> PriceSeries.of(new long[2], new double[] {1, 1}, new double[] {1, 1}))
        .hasMessageContaining("must be after");
  }
}
