package io.troymm.carry.events;

import io.troymm.solver.ContractCalendar;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * What is known beforehand of when a series of futures prices changes contract. Immutable.
 *
 * @since 0.2.0
 */
public final class KnownRolls {
  private static final KnownRolls UNKNOWN =
      new KnownRolls(RollSource.INFERRED, List.of(), List.of(), Optional.empty());

  private final RollSource source;
  private final List<Instant> times;
  private final List<LocalDate> dates;
  private final Optional<ContractCalendar> calendar;

  private KnownRolls(
      RollSource source,
      List<Instant> times,
      List<LocalDate> dates,
      Optional<ContractCalendar> calendar) {
    this.source = source;
    this.times = times.stream().sorted().toList();
    this.dates = dates.stream().sorted().toList();
    this.calendar = calendar;
  }

  /** Returns no knowledge, so that rolls are inferred from the prices. */
  public static KnownRolls unknown() {
    return UNKNOWN;
  }

  /**
   * Returns all the rolls that there are. With two empty lists, there are none.
   *
   * @param times the new contract starts at the first row at or after each
   * @param dates the new contract starts at the largest step of each, a day in UTC with the evening
   *     before
   */
  public static KnownRolls given(List<Instant> times, List<LocalDate> dates) {
    return new KnownRolls(RollSource.GIVEN, times, dates, Optional.empty());
  }

  /** Returns the time of every row whose contract, as its file names it, is not the last row's. */
  public static KnownRolls contractChanges(List<Instant> times) {
    return new KnownRolls(RollSource.CONTRACT, times, List.of(), Optional.empty());
  }

  /** Returns the days on which to expect rolls. The prices show the row of each. */
  public static KnownRolls calendar(ContractCalendar calendar) {
    return new KnownRolls(RollSource.CALENDAR, List.of(), List.of(), Optional.of(calendar));
  }

  /** Returns this knowledge or, if there is none, that of a model's calendar. */
  public KnownRolls orCalendar(Optional<ContractCalendar> contract) {
    return source == RollSource.INFERRED ? contract.map(KnownRolls::calendar).orElse(this) : this;
  }

  /** Returns where the knowledge comes from. */
  public RollSource source() {
    return source;
  }

  /** Returns the times that were given, or the changes of contract, in order. */
  public List<Instant> times() {
    return times;
  }

  /** Returns the dates that were given, in order. */
  public List<LocalDate> dates() {
    return dates;
  }

  /** Returns the calendar, if that is the source. */
  public Optional<ContractCalendar> calendar() {
    return calendar;
  }
}
