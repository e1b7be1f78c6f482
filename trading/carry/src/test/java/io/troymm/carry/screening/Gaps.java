package io.troymm.carry.screening;

import java.time.Instant;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** Evenly spaced gaps for tests, from 2 January 2025: carry, a reverting basis, and noise. */
final class Gaps {
  private static final Instant START = Instant.parse("2025-01-02T00:00:00Z");

  private final int minutes;
  private final double[] gaps;

  /** Carry starts at a level in bp, and changes by a rate a day. */
  Gaps(int days, int minutes, double level, double rate, long seed) {
    this.minutes = minutes;
    gaps = new double[days * 1440 / minutes];
    SplittableRandom random = new SplittableRandom(seed);
    double kept = Math.exp(-6.0 * minutes / 1440);
    double basis = 0;
    for (int row = 0; row < gaps.length; row++) {
      basis = kept * basis + 1.5 * Math.sqrt(1 - kept * kept) * random.nextGaussian();
      gaps[row] = level + rate * row * minutes / 1440 + basis + 0.8 * random.nextGaussian();
    }
  }

  /** Returns 40 days of contango, whose carry has nearly run out on day 24, 26 January. */
  static Gaps contango(long seed) {
    return new Gaps(40, 15, 50, -1.5, seed);
  }

  static Instant day(double days) {
    return START.plusSeconds(Math.round(days * 86_400));
  }

  int row(double day) {
    return (int) Math.round(day * 1440 / minutes);
  }

  Gaps plus(IntToDoubleFunction bp) {
    Arrays.setAll(gaps, row -> gaps[row] + bp.applyAsDouble(row));
    return this;
  }

  /** Adds a function of the days since a day, from that day on. */
  Gaps from(double day, DoubleUnaryOperator bp) {
    int first = row(day);
    return plus(row -> row < first ? 0 : bp.applyAsDouble((row - first) * minutes / 1440.0));
  }

  Gaps step(double day, double bp) {
    return from(day, age -> bp);
  }

  GapSeries series() {
    long first = START.getEpochSecond() * 1_000_000_000;
    return new GapSeries(
        gaps.length, row -> first + row * 60_000_000_000L * minutes, row -> gaps[row]);
  }
}
