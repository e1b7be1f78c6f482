package io.troymm.carry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.troymm.api.InvalidInputException;
import io.troymm.dynamics.Basis;
import io.troymm.dynamics.Dynamics;
import io.troymm.fixtures.Allocation;
import io.troymm.fixtures.Models;
import io.troymm.solver.BasisTerms;
import io.troymm.solver.Model;
import java.time.Duration;
import java.time.Instant;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CarryTrackerTest {
  private static final long START =
      Duration.between(Instant.EPOCH, Instant.parse("2025-06-02T00:00:00Z")).toNanos();
  private static final long DAY = Duration.ofDays(1).toNanos();
  private static final Model GOLD = noisy(Models.gold());

  /** Gold's basis with 0.5 bp of noise, over a carry that falls by 1.5 bp a day of value date. */
  private static final class Feed {
    final CarryTracker tracker;
    final long step;
    final Random random = new Random(7);
    final ValueDateClock clock = new ValueDateClock();
    final double firstValueDay = clock.days(START);
    long time = START;
    double basis;

    Feed(Model model, long seconds) {
      tracker = new CarryTracker(model, model.dynamics().bases().get(0).factor());
      step = seconds * 1_000_000_000;
    }

    Feed until(double day) {
      return until(day, when -> 0);
    }

    Feed until(double day, DoubleUnaryOperator extra) {
      double kept = Math.exp(-8.0 * step / DAY);
      while (time < START + day * DAY) {
        time += step;
        basis = kept * basis + 1.25 * Math.sqrt(1 - kept * kept) * random.nextGaussian();
        double disturbance = extra.applyAsDouble((double) (time - START) / DAY);
        tracker.observe(time, trueCarry() + basis + disturbance + 0.5 * random.nextGaussian());
      }
      return this;
    }

    double trueCarry() {
      return 100 - 1.5 * (clock.days(time) - firstValueDay);
    }

    double error() {
      return tracker.carry(time) - trueCarry();
    }

    /** What is expected to accrue in each of the next 28 days. */
    double dailyAccrual() {
      return (tracker.carry(time + 28 * DAY) - tracker.carry(time)) / 28;
    }
  }

  private static Model noisy(Model model) {
    return model.toBuilder().basisTerms("efp", new BasisTerms(12, 0.5)).build();
  }

  @ParameterizedTest
  @ValueSource(longs = {10, 300, 3600, 86_400})
  void learnsTheCarryAtAnySpacing(long seconds) {
    Feed feed = new Feed(GOLD, seconds).until(21);
    assertThat(feed.error()).isCloseTo(0, within(2.5));
    assertThat(feed.dailyAccrual()).isCloseTo(-1.5, within(0.3));
  }

  @Test
  void theFirstReadingReplacesTheModelsCarry() {
    CarryTracker tracker = new CarryTracker(GOLD, 0);
    assertThat(tracker.carry(START)).isEqualTo(12);
    tracker.observe(START, 250);
    assertThat(tracker.carry(START)).isEqualTo(250);
  }

  @ParameterizedTest
  @CsvSource({"10, false", "300, false", "3600, false", "10, true", "300, true", "3600, true"})
  void aBlowOutStaysInTheBasisAndLeavesTheAccrualAlone(long seconds, boolean nested) {
    Model model = nested ? noisy(Models.nestedGold(true)) : GOLD;
    DoubleUnaryOperator blowOut =
        day -> day < 8.2 ? 300 * Math.max(0, day - 8) / 0.2 : 300 * Math.exp(-(day - 8.2) / 0.7);
    Feed calm = new Feed(model, seconds);
    Feed feed = new Feed(model, seconds);
    for (double day = 8; day < 16; day += 0.1) {
      calm.until(day);
      feed.until(day, blowOut);
      assertThat(feed.dailyAccrual()).isCloseTo(calm.dailyAccrual(), within(0.6));
      assertThat(feed.error()).isCloseTo(0, within(16.0));
    }
    assertThat(feed.error()).isCloseTo(calm.error(), within(2.0));
  }

  @ParameterizedTest
  @CsvSource({"10, -30", "300, -30", "3600, -30", "86400, -30", "300, 10", "300, 600"})
  void aJumpThatHoldsBecomesCarryAndLeavesTheAccrualAlone(long seconds, double jump) {
    Feed calm = new Feed(GOLD, seconds);
    Feed feed = new Feed(GOLD, seconds);
    for (int day = 8; day <= 20; day++) {
      calm.until(day);
      feed.until(day, when -> when > 8.5 ? jump : 0);
      assertThat(feed.dailyAccrual()).isCloseTo(calm.dailyAccrual(), within(0.4));
      if (day == 10 && Math.abs(jump) > 15) {
        assertThat(feed.error()).isCloseTo(0, within(5.0));
      }
    }
    assertThat(feed.error()).isCloseTo(jump, within(3.0));
  }

  @Test
  void anAnnouncedRollGoesToTheLevel() {
    Feed announced = new Feed(GOLD, 300).until(8);
    Feed sized = new Feed(GOLD, 300).until(8);
    announced.tracker.roll();
    sized.tracker.shift(97);
    assertThat(sized.error()).isCloseTo(97, within(2.0));
    assertThat(announced.until(8.001, day -> 97).error()).isCloseTo(97, within(2.5));
    assertThat(sized.until(9, day -> 97).error()).isCloseTo(97, within(2.0));
    assertThat(announced.until(9, day -> 97).dailyAccrual())
        .isCloseTo(sized.dailyAccrual(), within(0.3));
  }

  @Test
  void aRestoredTrackerContinuesBitForBit() {
    DoubleUnaryOperator jump = day -> day > 2.5 ? 40 : 0;
    Feed unbroken = new Feed(GOLD, 300).until(3, jump);
    unbroken.tracker.observe(unbroken.time + 123_456_789, 135);
    unbroken.tracker.roll();
    CarryTracker restored = new CarryTracker(GOLD, 0);
    restored.restore(unbroken.tracker.save());
    for (long time = unbroken.time + DAY; time < unbroken.time + 9 * DAY; time += DAY / 7) {
      assertThat(restored.carry(time)).isEqualTo(unbroken.tracker.carry(time));
      restored.observe(time, 200 + (int) (time % 11));
      unbroken.tracker.observe(time, 200 + (int) (time % 11));
    }
    assertThat(restored.save()).isEqualTo(unbroken.tracker.save());
  }

  @Test
  void aRecalibratedModelTakesOverWithItsOwnMean() {
    Feed feed = new Feed(GOLD, 300).until(8);
    Dynamics refitted =
        Dynamics.builder()
            .instrument("spot", 200)
            .factor("efp", 9)
            .derivative("futures", "spot", "efp")
            .revertsTo("efp", 3, 4)
            .build();
    CarryTracker next = new CarryTracker(GOLD.toBuilder().dynamics(refitted).build(), 0);
    next.restore(feed.tracker.save());
    assertThat(next.carry(feed.time)).isCloseTo(feed.tracker.carry(feed.time) - 4, within(1e-9));
  }

  @Test
  void eachBasisOfABookHasTheCarryThatItHasAlone() {
    Model book = Models.book(3, 0.7);
    CarryTracker alone = new CarryTracker(Models.gold(), 0);
    Basis last = book.dynamics().bases().get(2);
    CarryTracker inBook = new CarryTracker(book, last.factor());
    for (int hour = 0; hour < 200; hour++) {
      alone.observe(START + hour * DAY / 24, 50 - 0.05 * hour + hour % 3);
      inBook.observe(START + hour * DAY / 24, 50 - 0.05 * hour + hour % 3);
    }
    assertThat(inBook.carry(START + 9 * DAY)).isCloseTo(alone.carry(START + 9 * DAY), within(1e-6));
  }

  @Test
  void carryIsFiniteAtTheEndsOfTime() {
    CarryTracker tracker = new CarryTracker(GOLD, 0);
    tracker.observe(Long.MIN_VALUE, 10);
    tracker.observe(Long.MIN_VALUE + DAY, 9);
    assertThat(tracker.carry(Long.MAX_VALUE)).isFinite();
    assertThat(tracker.carry(Long.MIN_VALUE)).isCloseTo(9, within(2.0));
    tracker.observe(Long.MAX_VALUE, 30);
    assertThat(tracker.carry(Long.MAX_VALUE)).isCloseTo(30, within(2.0));
  }

  @Test
  void readingsWithinATradeDateAllocateNothing() {
    Feed feed = new Feed(GOLD, 10).until(1);
    Runnable readings =
        () -> {
          for (int i = 0; i < 1000; i++) {
            feed.time += feed.step;
            feed.tracker.observe(feed.time, feed.tracker.carry(feed.time) + i % 2);
          }
        };
    assertThat(Allocation.bytes(readings)).isZero();
  }

  @Test
  void badInputIsRefusedAndChangesNothing() {
    CarryTracker tracker = new Feed(GOLD, 300).until(1).tracker;
    double[] before = tracker.save();
    double[] spoiled = before.clone();
    spoiled[5] = Double.NaN;
    assertThatThrownBy(() -> tracker.observe(START, 1)).hasMessageContaining("earlier");
    assertThatThrownBy(() -> tracker.observe(START + 2 * DAY, Double.NaN))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> tracker.restore(spoiled)).hasMessageContaining("carry state");
    assertThatThrownBy(() -> tracker.restore(new double[3])).hasMessageContaining("has 3 numbers");
    assertThatThrownBy(() -> new CarryTracker(GOLD, 1)).hasMessageContaining("not a basis");
    assertThat(tracker.save()).isEqualTo(before);
  }
}
