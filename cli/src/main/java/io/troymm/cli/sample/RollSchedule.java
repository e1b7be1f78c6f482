package io.troymm.cli.sample;

import io.troymm.solver.ContractCalendar;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * When a sample's futures roll. Carry falls at a steady rate, and each roll gives back what the
 * next contract will lose.
 *
 * @param firstCarry the carry at the start, in bp
 * @param jumps the size of each roll in bp, by its time and in order
 */
record RollSchedule(double firstCarry, Map<Instant, Double> jumps) {
  /** In bp a day. */
  static final double CARRY_RATE = -1.5;

  private static final double FIRST_CARRY = 35;
  private static final Duration FIRST_ROLL = Duration.ofDays(22).plusHours(10);
  private static final Duration CONTRACT = Duration.ofDays(63);

  /** Returns a roll every 63 days. */
  static RollSchedule regular(Instant start, int days) {
    Map<Instant, Double> jumps = new LinkedHashMap<>();
    for (Duration at = FIRST_ROLL; at.toDays() < days; at = at.plus(CONTRACT)) {
      jumps.put(start.plus(at), -CARRY_RATE * (double) CONTRACT.toDays());
    }
    return new RollSchedule(FIRST_CARRY, jumps);
  }

  /** Returns a roll just before each delivery month of a calendar. */
  static RollSchedule of(ContractCalendar calendar, Instant start, int days) {
    Instant end = start.plus(Duration.ofDays(days));
    Instant first = nextRoll(calendar, start);
    Map<Instant, Double> jumps = new LinkedHashMap<>();
    for (Instant at = first; at.isBefore(end); at = nextRoll(calendar, at)) {
      jumps.put(at, carryOver(at, nextRoll(calendar, at)));
    }
    return new RollSchedule(carryOver(start, first), jumps);
  }

  private static double carryOver(Instant from, Instant to) {
    return -CARRY_RATE * (double) Duration.between(from, to).toDays();
  }

  /** A roll is at 09:00 UTC, four days before the delivery month or on the Friday before that. */
  private static Instant nextRoll(ContractCalendar calendar, Instant after) {
    for (YearMonth month = YearMonth.from(after.atOffset(ZoneOffset.UTC));
        ;
        month = month.plusMonths(1)) {
      LocalDate day = month.atDay(1).minusDays(4);
      int pastFriday = Math.max(0, day.getDayOfWeek().getValue() - DayOfWeek.FRIDAY.getValue());
      Instant roll = day.minusDays(pastFriday).atTime(9, 0).toInstant(ZoneOffset.UTC);
      if (calendar.months().contains(month.getMonth()) && roll.isAfter(after)) {
        return roll;
      }
    }
  }
}
