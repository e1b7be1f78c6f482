package io.troymm.carry.screening;

import io.troymm.carry.ValueDateClock;
import io.troymm.solver.ContractCalendar;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/**
 * A random history of 40 to 200 days, with its true rolls. The seed draws the metal, the spacing of
 * the rows, the rate and sign of carry, the noise, and where the flaws and the real moves fall.
 */
final class SeededHistory {
  private static final int[] MINUTES = {5, 15, 60, 1440};
  private static final List<String> SYMBOLS = List.of("GC", "SI", "PL", "PA");
  private static final double DAY_NANOS = 86_400e9;

  /** A roll, and how far from it its row may be put because of flicker. */
  record TrueRoll(int row, double size, int slackRows) {}

  final ContractCalendar calendar;
  final List<TrueRoll> rolls = new ArrayList<>();
  final List<String> realMoves = new ArrayList<>();
  final int minutes;
  final double noise;
  final double rate;

  private final SplittableRandom random;
  private final long[] times;
  private final double[] gaps;

  SeededHistory(long seed) {
    random = new SplittableRandom(seed);
    calendar = ContractCalendar.of(SYMBOLS.get(random.nextInt(SYMBOLS.size())));
    minutes = MINUTES[random.nextInt(MINUTES.length)];
    noise = random.nextDouble(4);
    rate = random.nextDouble(0.4, 2) * (random.nextInt(5) == 0 ? -1 : 1);
    LocalDate start = LocalDate.of(2023, 1, 1).plusDays(random.nextInt(1000));
    int days = random.nextInt(minutes == 1440 ? 100 : 40, minutes == 1440 ? 200 : 130);
    long first = (start.toEpochDay() * 1440 + 21 * 60) * 60_000_000_000L;
    times =
        LongStream.range(0, days * 1440L / minutes)
            .map(step -> first + step * minutes * 60_000_000_000L)
            .filter(SeededHistory::isOpen)
            .toArray();
    gaps = new double[times.length];
    addCarry(YearMonth.from(start));
    addBasis();
    for (int i = random.nextInt(3); i > 0; i--) {
      addRealJump();
    }
    for (int i = random.nextInt(3); i > 0; i--) {
      addBlowOut();
    }
  }

  GapSeries series() {
    return new GapSeries(times.length, row -> times[row], row -> gaps[row]);
  }

  private static boolean isOpen(long nanos) {
    DayOfWeek day = Instant.ofEpochSecond(7200, nanos - 1).atZone(ZoneOffset.UTC).getDayOfWeek();
    return day != DayOfWeek.SATURDAY && day != DayOfWeek.SUNDAY;
  }

  /** Carry runs to a day early in the delivery month. Half the feeds flicker for up to a day. */
  private void addCarry(YearMonth start) {
    ValueDateClock clock = new ValueDateClock();
    int deliveryDay = random.nextInt(1, 11);
    int flickerRows = random.nextBoolean() ? random.nextInt(24 * 60) / minutes : 0;
    int row = 0;
    double delivery = Double.NaN;
    for (YearMonth month = start.plusMonths(1); row < times.length; month = month.plusMonths(1)) {
      if (calendar.months().contains(month.getMonth())) {
        double next = (double) month.atDay(deliveryDay).toEpochDay();
        if (row > 0) {
          rolls.add(new TrueRoll(row, rate * (next - delivery), Math.max(1, flickerRows)));
        }
        delivery = next;
        double rollDay = month.atDay(1).toEpochDay() - random.nextDouble(2, 13);
        for (; row < times.length && times[row] / DAY_NANOS < rollDay; row++) {
          gaps[row] = rate * (delivery - clock.days(times[row]));
        }
      }
    }
    for (TrueRoll roll : rolls) {
      int end = Math.min(times.length, roll.row + flickerRows);
      for (int near = Math.max(0, roll.row - flickerRows); near < end; near++) {
        gaps[near] += random.nextInt(5) > 0 ? 0 : near < roll.row ? roll.size : -roll.size;
      }
    }
  }

  /** A fast level around a slow one, up to three times as volatile as gold's, with spikes. */
  private void addBasis() {
    double scale = random.nextDouble(1, 3);
    double fast = 0;
    double slow = 0;
    for (int row = 0; row < times.length; row++) {
      double days = row == 0 ? 100 : days(row - 1, row);
      fast = revert(fast, 8 * days, 1.25 * scale);
      slow = revert(slow, 0.3 * days, 1.5 * scale);
      gaps[row] += fast + slow + noise * random.nextGaussian();
      if (random.nextDouble() < Math.min(0.01, 0.3 * minutes / 1440)) {
        gaps[row] += sign() * random.nextDouble(20, 100);
      }
    }
  }

  /** Half of them hold for good, and the others fade over days. */
  private void addRealJump() {
    int from = random.nextInt(times.length);
    double size = sign() * random.nextDouble(15, 60);
    double fade = random.nextBoolean() ? Double.POSITIVE_INFINITY : random.nextDouble(0.5, 5);
    realMoves.add("jump of %.0f at row %d, fading in %.1f days".formatted(size, from, fade));
    for (int row = from; row < times.length; row++) {
      gaps[row] += size * Math.exp(-days(from, row) / fade);
    }
  }

  private void addBlowOut() {
    int from = random.nextInt(times.length);
    double peak = sign() * random.nextDouble(50, 400);
    double build = Duration.ofHours(random.nextInt(1, 24)).toMinutes() / 1440.0;
    double fade = random.nextDouble(0.2, 3);
    realMoves.add("blow-out of %.0f at row %d, fading in %.1f days".formatted(peak, from, fade));
    for (int row = from; row < times.length; row++) {
      double age = days(from, row);
      gaps[row] += peak * (age < build ? age / build : Math.exp((build - age) / fade));
    }
  }

  private double revert(double value, double decay, double deviation) {
    double kept = Math.exp(-decay);
    return kept * value + deviation * Math.sqrt(1 - kept * kept) * random.nextGaussian();
  }

  private double days(int from, int to) {
    return (times[to] - times[from]) / DAY_NANOS;
  }

  private int sign() {
    return random.nextBoolean() ? 1 : -1;
  }
}
