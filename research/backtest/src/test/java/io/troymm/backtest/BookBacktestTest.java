package io.troymm.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.troymm.api.Progress;
import io.troymm.api.State;
import io.troymm.calibration.SyntheticMarket;
import io.troymm.carry.events.KnownRolls;
import io.troymm.fixtures.Models;
import io.troymm.marketdata.PriceSeries;
import io.troymm.simulation.Estimate;
import io.troymm.simulation.Part;
import io.troymm.simulation.Sampling;
import io.troymm.solver.InstrumentTerms;
import io.troymm.solver.Model;
import io.troymm.solver.riccati.RiccatiSolver;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BookBacktestTest {
  private static final Instant START = Markets.START;
  private static final Instant ROLL = START.plus(Duration.ofHours(30));
  private static final List<String> SPOTS = List.of("spot0", "spot1");
  private static final double[] PRICES = {2050, 25};
  private static final Model BOOK = book(0.7);
  private static final List<PriceSeries> SERIES = draw();

  /** The second metal has bars three times as long, and none for four hours of the second day. */
  private static final PriceSeries SPARSE =
      rows(SERIES.get(1), row -> row % 3 == 1 && (row < 400 || row > 448));

  @Test
  void eachUnderlyingsCashAndPositionsMakeItsPnlAndThoseMakeTheTotal() {
    Backtest backtest = backtest(BOOK, SERIES.get(0), SPARSE);
    Sampling sampling = Sampling.of(2, 5);
    double[] means = new double[2];
    for (int path = 0; path < 2; path++) {
      double[] last = new double[2];
      backtest.trace(
          sampling,
          path,
          mark -> {
            int metal = SPOTS.indexOf(mark.underlying());
            double held =
                mark.state().position("spot" + metal) * mark.spot()
                    + mark.state().position("futures" + metal) * mark.futures();
            assertThat(mark.cash() + held / BOOK.inCurrency(1)).isCloseTo(mark.pnl(), within(1e-2));
            last[metal] = mark.pnl();
          });
      Arrays.setAll(means, metal -> means[metal] + last[metal] / 2);
    }

    BacktestResult result = backtest.run(sampling, Progress.NONE);
    assertThat(result.pnlMean("spot0").value()).isCloseTo(means[0], within(1e-6));
    assertThat(result.pnlMean("spot1").value()).isCloseTo(means[1], within(1e-6));
    assertThat(result.totals().pnlMean().value()).isCloseTo(means[0] + means[1], within(1e-6));
    for (Part part : Part.values()) {
      assertThat(result.pnlMean("spot0", part).value() + result.pnlMean("spot1", part).value())
          .isCloseTo(result.totals().pnlMean(part).value(), within(1e-6));
    }
    assertThat(result.pnlMean("spot1", Part.SPREAD).value()).isPositive();
    assertThat(result.leftOut()).map(LeftOutJump::underlying).containsExactly("spot1");
  }

  @Test
  void anUncorrelatedUnderlyingEarnsWhatItEarnsAlone() {
    Model apart = book(0);
    BacktestResult together = Markets.run(backtest(apart, SERIES.get(0), SPARSE), 6, 1);
    for (int metal = 0; metal < 2; metal++) {
      Model own = apart.toBuilder().restrictTo(List.of(SPOTS.get(metal))).build();
      Tape tape =
          Tape.of(
              own,
              metal == 0 ? SERIES.get(0) : SPARSE,
              CarryMode.TRACKED,
              Instant.MIN,
              rolls(metal));
      BacktestResult alone =
          Markets.run(Backtest.of(own, new RiccatiSolver().solve(own), tape), 6, 2);
      for (Part part : List.of(Part.SPREAD, Part.HEDGE_COST)) {
        Estimate expected = alone.totals().pnlMean(part);
        Estimate found = together.pnlMean(SPOTS.get(metal), part);
        assertThat(found.value())
            .isCloseTo(
                expected.value(),
                within(3.5 * Math.hypot(found.standardError(), expected.standardError())));
      }
    }
  }

  @Test
  void anUnderlyingWithNoPricesIsHeldWhileTheOtherTrades() {
    Instant closes = SERIES.get(0).time(400);
    Instant opens = SERIES.get(0).time(451);
    List<State> states =
        Markets.trace(backtest(BOOK, SERIES.get(0), SPARSE), 1).stream()
            .filter(mark -> !mark.time().isBefore(closes) && mark.time().isBefore(opens))
            .map(Mark::state)
            .toList();

    assertThat(states).hasSize(51);
    assertThat(states.stream().map(state -> state.position("spot1")).distinct()).hasSize(1);
    assertThat(states.stream().map(state -> state.position("futures1")).distinct()).hasSize(1);
    assertThat(IntStream.range(1, states.size()))
        .filteredOn(
            row -> states.get(row).position("spot0") != states.get(row - 1).position("spot0"))
        .hasSizeGreaterThan(40);
  }

  @Test
  void aLaterPriceOfOneUnderlyingChangesNothingEarlierInEither() {
    Instant change = SPARSE.time(60);
    PriceSeries moved =
        PriceSeries.of(
            IntStream.range(0, SPARSE.size()).mapToLong(SPARSE::epochNanos).toArray(),
            IntStream.range(0, SPARSE.size())
                .mapToDouble(row -> SPARSE.spot(row) * (row < 60 ? 1 : 1.001))
                .toArray(),
            IntStream.range(0, SPARSE.size())
                .mapToDouble(row -> SPARSE.futures(row) * (row < 60 ? 1 : 1.001))
                .toArray());
    List<Mark> before = Markets.trace(backtest(BOOK, SERIES.get(0), SPARSE), 1);
    List<Mark> after = Markets.trace(backtest(BOOK, SERIES.get(0), moved), 1);

    int earlier = (int) before.stream().filter(mark -> mark.time().isBefore(change)).count();
    assertThat(after.subList(0, earlier))
        .hasSizeGreaterThan(200)
        .isEqualTo(before.subList(0, earlier));
    assertThat(after).isNotEqualTo(before);
  }

  @Test
  void aBookIsTradedWhileEveryUnderlyingHasPrices() {
    Tape tape = tape(BOOK, SERIES.get(0).slice(0, 500), SERIES.get(1).slice(100, 576));
    assertThat(tape.start()).isEqualTo(SERIES.get(0).time(100));
    assertThat(tape.end()).isEqualTo(SERIES.get(0).time(499));
    assertThat(tape.rows()).isEqualTo(400);
    assertThat(tape.part("spot0").rolls()).isEmpty();
    assertThat(tape.part("spot1").rolls()).map(Roll::time).containsExactly(ROLL);
  }

  @Test
  void pricesThatDoNotSuitTheBookAreRefused() {
    assertThatThrownBy(() -> tape(BOOK, SERIES.get(0).slice(0, 100), SERIES.get(1).slice(200, 300)))
        .hasMessageContaining("no time in common");
    assertThatThrownBy(
            () ->
                Tape.ofBook(BOOK, Map.of("spot0", SPARSE), CarryMode.FIXED, Instant.MIN, Map.of()))
        .hasMessageContaining("no prices of spot1");
    Tape single = Tape.of(Models.gold(), SERIES.get(0), CarryMode.FIXED);
    assertThatThrownBy(() -> Backtest.of(BOOK, new RiccatiSolver().solve(BOOK), single))
        .hasMessageContaining("other instruments");
  }

  /** The second metal is cheap, so that a mix-up of the two would show. */
  private static Model book(double correlation) {
    InstrumentTerms dear = InstrumentTerms.of("oz", PRICES[0]).withLotSize(100);
    InstrumentTerms cheap = InstrumentTerms.of("oz", PRICES[1]).withLotSize(100);
    return Models.book(2, correlation).toBuilder()
        .terms("spot0", dear)
        .terms("futures0", dear)
        .terms("spot1", cheap)
        .terms("futures1", cheap)
        .build();
  }

  private static List<PriceSeries> draw() {
    List<SyntheticMarket> parts =
        IntStream.range(0, 2)
            .mapToObj(
                metal ->
                    SyntheticMarket.of(
                        BOOK.dynamics().restrictedTo(List.of(SPOTS.get(metal))), PRICES[metal]))
            .toList();
    parts.get(1).roll(ROLL, 80);
    return SyntheticMarket.drawBook(
        BOOK.dynamics(), parts, START, Duration.ofDays(2), Duration.ofMinutes(5), 3);
  }

  private static PriceSeries rows(PriceSeries all, IntPredicate isKept) {
    int[] rows = IntStream.range(0, all.size()).filter(isKept).toArray();
    return PriceSeries.of(
        Arrays.stream(rows).mapToLong(all::epochNanos).toArray(),
        Arrays.stream(rows).mapToDouble(all::spot).toArray(),
        Arrays.stream(rows).mapToDouble(all::futures).toArray());
  }

  private static KnownRolls rolls(int metal) {
    return KnownRolls.given(metal == 0 ? List.of() : List.of(ROLL), List.of());
  }

  private static Tape tape(Model model, PriceSeries first, PriceSeries second) {
    return Tape.ofBook(
        model,
        Map.of("spot0", first, "spot1", second),
        CarryMode.TRACKED,
        Instant.MIN,
        Map.of("spot0", rolls(0), "spot1", rolls(1)));
  }

  private static Backtest backtest(Model model, PriceSeries first, PriceSeries second) {
    return Backtest.of(model, new RiccatiSolver().solve(model), tape(model, first, second));
  }
}
