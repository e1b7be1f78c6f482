package io.troymm.calibration;

import io.troymm.carry.events.KnownRolls;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.nestedou.NestedOu;
import io.troymm.dynamics.ou.Ou;
import io.troymm.marketdata.PriceSeries;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded prices of gold and silver with known correlations, seen as different feeds would. */
enum SyntheticBook {
  /** Both every five minutes. */
  SYNCHRONOUS(5, 30, (metal, random) -> row -> row),
  /** Both every five minutes, but silver's bars end two minutes after gold's. */
  OFFSET_CLOCKS(1, 30, (metal, random) -> row -> row % 5 == 2 * metal ? row : -1),
  /** Gold every five minutes, and silver every hour. */
  DIFFERENT_BARS(5, 60, (metal, random) -> row -> metal == 0 || row % 12 == 0 ? row : -1),
  /** Each at random times, five and ten minutes apart on average, and silver not for a week. */
  RANDOM_TIMES(
      1,
      30,
      (metal, random) ->
          row ->
              random.nextInt(5 + 5 * metal) == 0 && (metal == 0 || row / 10_080 != 1) ? row : -1),
  /** Both every five minutes, but silver's row has its last trade, on average ten minutes old. */
  FILLED_FORWARD(1, 30, SyntheticBook::lastTrade),
  /** Both every five minutes, with noise on the bases that is the same in both. */
  SHARED_NOISE(5, 30, (metal, random) -> row -> row),
  /** Both every hour, and each basis reverts to a hidden mean. */
  HIDDEN_MEANS(60, 120, (metal, random) -> row -> row);

  /** The true correlations, in the order in which they are estimated. */
  static final double[] TRUTH = {0.75, 0.4};

  private static final Instant START = Instant.parse("2025-01-05T23:00:00Z");
  private static final double[] NOISE = {0.3, 0.8};

  /** Gives the row whose prices a metal shows at each row's time, or −1 if it has no row. */
  @FunctionalInterface
  private interface Feed {
    IntUnaryOperator of(int metal, SplittableRandom random);
  }

  private final int minutes;
  private final int days;

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
  private final Feed feed;

  SyntheticBook(int minutes, int days, Feed feed) {
    this.minutes = minutes;
    this.days = days;
    this.feed = feed;
  }

  /** Fits each metal, and returns the calibrator of their correlations. */
  CorrelationCalibrator calibrator(long seed) {
    List<PriceSeries> prices = draw(seed);
    return CorrelationCalibrator.create()
        .add(fit(prices.get(0)), name -> "gold_" + name)
        .add(fit(prices.get(1)), name -> "silver_" + name);
  }

  Calibration fit(PriceSeries prices) {
    return Calibrator.of(Markets.provider(this == HIDDEN_MEANS ? "nested-ou" : "ou"))
        .accrual(Accrual.NONE)
        .rolls(KnownRolls.given(List.of(), List.of()))
        .fit(prices);
  }

  List<PriceSeries> draw(long seed) {
    Dynamics book =
        Dynamics.builder()
            .include(metal(140, 5, 8), name -> "gold_" + name)
            .include(metal(220, 12, 4), name -> "silver_" + name)
            .correlation("gold_spot", "silver_spot", TRUTH[0])
            .correlation("gold_efp", "silver_efp", TRUTH[1])
            .correlation("gold_spot", "silver_efp", -0.2)
            .build();
    List<SyntheticMarket> parts =
        Stream.of("gold_spot", "silver_spot")
            .map(spot -> SyntheticMarket.of(book.restrictedTo(List.of(spot)), 100).breaks(true))
            .toList();
    List<PriceSeries> exact =
        SyntheticMarket.drawBook(
            book, parts, START, Duration.ofDays(days), Duration.ofMinutes(minutes), seed);
    return List.of(seen(exact.get(0), 0, seed), seen(exact.get(1), 1, seed));
  }

  private Dynamics metal(double spot, double efp, double reversion) {
    return this == HIDDEN_MEANS
        ? NestedOu.builder(spot, efp, reversion).mean(0.6 * efp, 0.5).build()
        : Ou.of(spot, efp, reversion);
  }

  private PriceSeries seen(PriceSeries exact, int metal, long seed) {
    SplittableRandom seeds = new SplittableRandom(~seed);
    long[] own = seeds.longs(4).toArray();
    SplittableRandom noise = new SplittableRandom(own[this == SHARED_NOISE ? 0 : metal]);
    double[] errors = DoubleStream.generate(noise::nextGaussian).limit(exact.size()).toArray();
    int[] shown =
        IntStream.range(0, exact.size())
            .map(feed.of(metal, new SplittableRandom(own[2 + metal])))
            .toArray();
    int[] rows = IntStream.range(0, shown.length).filter(row -> shown[row] >= 0).toArray();
    return PriceSeries.of(
        Arrays.stream(rows).mapToLong(exact::epochNanos).toArray(),
        Arrays.stream(rows).map(row -> shown[row]).mapToDouble(exact::spot).toArray(),
        Arrays.stream(rows)
            .map(row -> shown[row])
            .mapToDouble(
                row -> exact.futures(row) + exact.spot(row) * 1e-4 * NOISE[metal] * errors[row])
            .toArray());
  }

  private static IntUnaryOperator lastTrade(int metal, SplittableRandom random) {
    int[] last = {0};
    return row -> {
      last[0] = metal == 0 || random.nextInt(11) == 0 ? row : last[0];
      return row % 5 == 0 ? last[0] : -1;
    };
  }
}
