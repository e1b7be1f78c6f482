package io.troymm.carry.screening;

import io.troymm.carry.ValueDates;
import io.troymm.solver.ContractCalendar;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The days on which a calendar expects one roll.
 *
 * @param contractDays the days from the old contract's delivery month to the new one's
 */
record RollWindow(LocalDate opens, LocalDate firstNotice, double contractDays) {
  /** A vendor that rolls on first notice may show it only after the next weekend. */
  private static final int LATE_DAYS = 4;

  /** Returns the windows that overlap a series, in order. */
  static List<RollWindow> over(GapSeries series, ContractCalendar calendar) {
    Instant start = series.time(0);
    Instant end = series.time(series.size() - 1);
    List<RollWindow> windows = new ArrayList<>();
    YearMonth delivery =
        next(YearMonth.from(start.atZone(ZoneOffset.UTC)).minusMonths(1), calendar);
    while (true) {
      LocalDate notice = ValueDates.newYorkBusinessDayBefore(delivery.atDay(1));
      YearMonth following = next(delivery, calendar);
      RollWindow window =
          new RollWindow(
              notice.minusDays(calendar.rollDays()),
              notice,
              (double) ChronoUnit.DAYS.between(delivery.atDay(1), following.atDay(1)));
      if (midnight(window.opens).isAfter(end)) {
        return windows;
      }
      if (window.closes().isAfter(start)) {
        windows.add(window);
      }
      delivery = following;
    }
  }

  /** Returns the one of some windows that contains a time. */
  static Optional<RollWindow> at(Instant time, List<RollWindow> windows) {
    return windows.stream().filter(window -> window.contains(time)).findFirst();
  }

  static Instant midnight(LocalDate day) {
    return day.atStartOfDay().toInstant(ZoneOffset.UTC);
  }

  boolean contains(Instant time) {
    return !time.isBefore(midnight(opens)) && time.isBefore(closes());
  }

  /** Returns whether a series runs from before the window to after first notice. */
  boolean isWithin(GapSeries series) {
    return !series.time(0).isAfter(midnight(opens))
        && series.time(series.size() - 1).isAfter(midnight(firstNotice.plusDays(1)));
  }

  private Instant closes() {
    return midnight(firstNotice.plusDays(LATE_DAYS + 1));
  }

  private static YearMonth next(YearMonth month, ContractCalendar calendar) {
    YearMonth next = month.plusMonths(1);
    return calendar.months().contains(next.getMonth()) ? next : next(next, calendar);
  }
}
