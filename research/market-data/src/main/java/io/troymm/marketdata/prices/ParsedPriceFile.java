package io.troymm.marketdata.prices;

import io.troymm.api.InvalidInputException;
import io.troymm.marketdata.BarStamp;
import io.troymm.marketdata.FileAccount;
import io.troymm.marketdata.time.EpochNanos;
import java.util.ArrayList;
import java.util.List;

/**
 * One price file as read, with its times still as stamped.
 *
 * @param rows the rows kept
 * @param column where the (first) price came from
 * @param unnamed whether the file has no header, so that nothing hints at its vendor
 * @param scaleInferred whether all its prices were taken as billionths without being told
 * @param dateOnly whether the rows have dates and no clock
 * @param namesContracts whether a column names the single contract of each row
 * @param leaps where the (first) price changes many times over
 */
public record ParsedPriceFile(
    PriceRows rows,
    PriceColumn column,
    boolean unnamed,
    boolean scaleInferred,
    boolean dateOnly,
    boolean namesContracts,
    Leaps leaps,
    ReadSettings settings,
    FileAccount account,
    List<String> warnings) {

  /**
   * Moves the times, in place, to when each price was known, and returns an account that says so.
   *
   * @param datesAreLabels whether a date alone may stand for its day. That is safe only when both
   *     legs have dates alone; beside a clock, a day's close must wait for the day's end.
   */
  public FileAccount moveToWhenKnown(LegRole role, boolean datesAreLabels) {
    boolean startsByDefault = dateOnly ? !datesAreLabels : column.bar() != null;
    boolean stampedAtStart =
        settings.barStamp() == null ? startsByDefault : settings.barStamp() == BarStamp.START;
    boolean knownAtStart = column.isOpen();
    if (stampedAtStart == knownAtStart || (!stampedAtStart && settings.barStamp() == null)) {
      return account;
    }
    // A low quantile, since a thin market leaves out bars and a change of clocks shortens one.
    long length =
        settings.barLength() != null
            ? settings.barLength().toNanos()
            : EpochNanos.gapQuantile(rows.times, 0.05);
    if (length == 0 && settings.barLength() == null) {
      throw new InvalidInputException(
          "%s: one row does not show the length of a bar; give %s"
              .formatted(account.file(), role.option("bar-length")));
    }
    for (int row = 0; row < rows.times.length; row++) {
      rows.times[row] += stampedAtStart ? length : -length;
    }
    List<String> format = new ArrayList<>(account.format());
    format.add(
        EpochNanos.spell(length)
            + " bars "
            + (settings.barStamp() == null ? "taken as " : "")
            + (stampedAtStart
                ? "stamped at the start, moved to the end"
                : "stamped at the end, moved to the start")
            + (unnamed && !dateOnly && settings.barStamp() == null
                ? " (if they are stamped at the end, as NinjaTrader's are, give "
                    + role.option("bar-stamp")
                    + " end)"
                : ""));
    return new FileAccount(
        account.file(), account.role(), account.kept(), format, account.dropped());
  }

  public Leg leg(int index) {
    return new Leg(rows, index);
  }
}
