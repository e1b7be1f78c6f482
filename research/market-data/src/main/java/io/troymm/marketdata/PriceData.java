package io.troymm.marketdata;

import io.troymm.api.InvalidInputException;
import io.troymm.marketdata.table.MessageText;
import io.troymm.marketdata.time.EpochNanos;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Prices, with an account of where they came from.
 *
 * @param series the prices
 * @param files what was read from each file
 * @param dropped the rows that were read but then lost to the join, to a wrong unit, to a frozen
 *     leg or to a date range
 * @param warnings signs that the prices are not what the user meant, each with its remedy
 */
public record PriceData(
    PriceSeries series, List<FileAccount> files, List<Dropped> dropped, List<String> warnings) {
  /** Copies the lists and refuses an empty series. */
  public PriceData {
    if (series.size() == 0) {
      throw new InvalidInputException("price data needs at least one row");
    }
    files = List.copyOf(files);
    dropped = List.copyOf(dropped);
    warnings = List.copyOf(warnings);
  }

  /**
   * Keeps the rows at or after {@code from} and before {@code to}, and accounts for the rest.
   *
   * @throws InvalidInputException if no row is left
   */
  public PriceData between(Instant from, Instant to) {
    PriceSeries kept = series.between(from, to);
    if (kept.size() == 0) {
      throw new InvalidInputException("no price is in the date range: the prices run " + span());
    }
    List<Dropped> all = new ArrayList<>(dropped);
    if (kept.size() < series.size()) {
      all.add(new Dropped("outside the date range", series.size() - kept.size(), ""));
    }
    return new PriceData(kept, files, all, warnings);
  }

  /**
   * Returns whether the futures' file has a column that names the single contract of each row, such
   * as {@code GCG4} or {@code GCJ24}. If so, {@link #contractChanges} are all the rolls that there
   * are. A constant continuous symbol, such as {@code GC=F} or {@code GC1}, names no contract.
   *
   * @since 0.2.0
   */
  public boolean namesContracts() {
    return series.contractChanges != null;
  }

  /**
   * Returns, in order, the time of each row whose futures contract is not that of the row before.
   * The list is empty unless the file {@linkplain #namesContracts names contracts}.
   *
   * @since 0.2.0
   */
  public List<Instant> contractChanges() {
    long[] changes = series.contractChanges;
    return changes == null
        ? List.of()
        : Arrays.stream(changes).mapToObj(EpochNanos::instant).toList();
  }

  /** Returns lines for people: what was read, and what was dropped and why. No warnings. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    files.forEach(file -> lines.addAll(file.summary()));
    lines.add(
        "Using %s %s, usually %s apart"
            .formatted(
                MessageText.count(series.size(), "row"),
                span(),
                EpochNanos.spell(series.typicalStep().toNanos())));
    dropped.forEach(rows -> lines.add("  " + rows.summary()));
    return List.copyOf(lines);
  }

  private String span() {
    return "from " + series.time(0) + " to " + series.time(series.size() - 1);
  }
}
