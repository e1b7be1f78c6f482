package io.troymm.carry;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendarIds;
import com.opengamma.strata.basics.date.HolidayCalendars;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;

/**
 * The day on which a spot trade in metal settles: two London business days after its trade date, or
 * the next day on which both London and New York are open. The trade date changes at 17:00 in New
 * York. Holidays are known from 1950 to 2099; other years have only weekends.
 *
 * @since 0.2.0
 */
public final class ValueDates {
  private static final ZoneId NEW_YORK_TIME = ZoneId.of("America/New_York");
  private static final LocalTime CLOSE = LocalTime.of(17, 0);
  private static final int SETTLEMENT_DAYS = 2;

  private static final HolidayCalendar LONDON =
      HolidayCalendarIds.GBLO.resolve(ReferenceData.standard());
  private static final HolidayCalendar NEW_YORK =
      HolidayCalendarIds.USNY.resolve(ReferenceData.standard());
  private static final HolidayCalendar BOTH = LONDON.combinedWith(NEW_YORK);

  private ValueDates() {}

  /** Returns the value date of a spot trade at a time. */
  public static LocalDate at(long epochNanos) {
    LocalDate weekday = HolidayCalendars.SAT_SUN.nextOrSame(tradeDate(epochNanos));
    return BOTH.nextOrSame(LONDON.shift(weekday, SETTLEMENT_DAYS));
  }

  /** Returns the last day before a date on which New York is open. */
  public static LocalDate newYorkBusinessDayBefore(LocalDate date) {
    return NEW_YORK.previous(date);
  }

  /** Returns the trade date. A bar that ends at the close belongs to the day that it closes. */
  static LocalDate tradeDate(long epochNanos) {
    ZonedDateTime local = Instant.ofEpochSecond(0, epochNanos).atZone(NEW_YORK_TIME);
    return local.toLocalDate().plusDays(local.toLocalTime().isAfter(CLOSE) ? 1 : 0);
  }

  /** Returns the last instant of a trade date, or the nearest that a long can hold. */
  static long close(LocalDate tradeDate) {
    long seconds = tradeDate.atTime(CLOSE).atZone(NEW_YORK_TIME).toEpochSecond();
    if (Math.abs(seconds) > Long.MAX_VALUE / 1_000_000_000) {
      return seconds < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
    }
    return seconds * 1_000_000_000;
  }
}
