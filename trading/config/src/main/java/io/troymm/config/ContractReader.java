package io.troymm.config;

import io.troymm.api.InvalidInputException;
import io.troymm.api.plugin.Range;
import io.troymm.solver.ContractCalendar;
import java.time.Month;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads {@code basis.FACTOR.contract}: an exchange's symbol, or a table that spells one out. */
final class ContractReader {
  private static final String KEY = "contract";

  private ContractReader() {}

  /** Returns the calendar, or null if the key is absent or has a fault, which is then noted. */
  static @Nullable ContractCalendar read(Section basis) {
    if (basis.raw(KEY) instanceof Map) {
      return spelledOut(basis.table(KEY));
    }
    String symbol = basis.text(KEY);
    try {
      return symbol == null ? null : ContractCalendar.of(symbol);
    } catch (InvalidInputException e) {
      basis.fault(KEY, e.getMessage() + "; or spell it out, as { months = [2, 4, 6, 8, 12] }");
      return null;
    }
  }

  private static @Nullable ContractCalendar spelledOut(Section table) {
    List<Double> months = table.requiredNumbers("months", "", Range.ANY);
    Double given = table.number("roll_days", "days", Range.ANY);
    double days = given == null ? ContractCalendar.USUAL_ROLL_DAYS : given;
    table.finish();
    if (months == null) {
      return null;
    }
    if (!months.stream().allMatch(month -> month % 1 == 0 && month >= 1 && month <= 12)) {
      table.fault("months", "is " + table.raw("months") + "; each must be a month from 1 to 12");
      return null;
    }
    if (days % 1 != 0) {
      table.fault("roll_days", "is " + days + "; it must be a whole number");
      return null;
    }
    try {
      return new ContractCalendar(
          months.stream().map(month -> Month.of(month.intValue())).toList(), (int) days);
    } catch (InvalidInputException e) {
      table.note(e);
      return null;
    }
  }
}
