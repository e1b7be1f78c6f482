package io.troymm.solver;

import static java.time.Month.APRIL;
import static java.time.Month.AUGUST;
import static java.time.Month.DECEMBER;
import static java.time.Month.FEBRUARY;
import static java.time.Month.JANUARY;
import static java.time.Month.JULY;
import static java.time.Month.JUNE;
import static java.time.Month.MARCH;
import static java.time.Month.MAY;
import static java.time.Month.OCTOBER;
import static java.time.Month.SEPTEMBER;

import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;
import java.time.Month;
import java.util.List;

/**
 * When a series of futures prices moves from one contract to the next: shortly before first notice,
 * the last business day before each delivery month. Solvers do not use it.
 *
 * @param months the delivery months that are actively traded, which are kept in order
 * @param rollDays the most calendar days before first notice on which the series can roll
 * @since 0.2.0
 */
public record ContractCalendar(List<Month> months, int rollDays) {
  /** Vendors roll in the last ten or so business days. */
  public static final int USUAL_ROLL_DAYS = 16;

  /** Any more, and the rolls of two successive months could not be told apart. */
  private static final int MOST_ROLL_DAYS = 22;

  /** Checks that there is a month, that none is repeated, and that the days are from 1 to 22. */
  public ContractCalendar {
    months = months.stream().sorted().toList();
    if (months.isEmpty() || months.stream().distinct().count() < months.size()) {
      throw new InvalidInputException(
          "months", "is " + months + "; it must have at least one month, and none twice");
    }
    if (rollDays < 1 || rollDays > MOST_ROLL_DAYS) {
      throw new InvalidInputException(
          "roll_days", "is " + rollDays + "; it must be from 1 to " + MOST_ROLL_DAYS);
    }
  }

  /**
   * Returns the calendar of CME's gold ({@code GC}), silver ({@code SI}), platinum ({@code PL}) or
   * palladium ({@code PA}).
   *
   * @throws InvalidInputException for any other symbol
   */
  public static ContractCalendar of(String symbol) {
    List<Month> months =
        switch (symbol) {
          case "GC" -> List.of(FEBRUARY, APRIL, JUNE, AUGUST, DECEMBER);
          case "SI" -> List.of(MARCH, MAY, JULY, SEPTEMBER, DECEMBER);
          case "PL" -> List.of(JANUARY, APRIL, JULY, OCTOBER);
          case "PA" -> List.of(MARCH, JUNE, SEPTEMBER, DECEMBER);
          default ->
              throw new InvalidInputException(
                  Checks.unknown("contract", symbol, List.of("GC", "SI", "PL", "PA")));
        };
    return new ContractCalendar(months, USUAL_ROLL_DAYS);
  }
}
