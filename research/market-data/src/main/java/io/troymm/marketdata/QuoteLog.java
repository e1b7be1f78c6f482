package io.troymm.marketdata;

import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Side;
import io.troymm.marketdata.quotelog.QuoteLogReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a dealer quoted to its clients, for how long, and how often they traded on it.
 *
 * @param tiers the client tiers, in the order in which they first appear
 * @param account what was read and dropped
 */
public record QuoteLog(List<Tier> tiers, FileAccount account) {
  /** Copies the list. */
  public QuoteLog {
    tiers = List.copyOf(tiers);
  }

  /**
   * Reads a log with the columns {@code size}, {@code offset_bp}, {@code seconds_shown} and {@code
   * fills}, and optionally {@code tier}, {@code instrument} and {@code side}. The layout is
   * detected as for price files. Rows that differ only in time shown and fills are added together.
   *
   * @param options only the decimal mark, the part and the formats apply
   * @throws InvalidInputException with the line of each row that cannot be used
   */
  public static QuoteLog read(Path file, ReadOptions options) {
    return new QuoteLogReader(
            options.settings.source(file, "--flow-part"), options.settings.decimalMark())
        .read();
  }

  /**
   * The quotes shown to one tier of clients.
   *
   * @param name the tier's name
   * @param instrument what was quoted, if the log says
   * @param quotes each quote that was shown
   */
  public record Tier(String name, Optional<String> instrument, List<Shown> quotes) {
    /** Copies the list. */
    public Tier {
      quotes = List.copyOf(quotes);
    }
  }

  /**
   * One side of a quote, shown for some time.
   *
   * @param side the dealer's side, if the log says
   * @param size the quantity, in the instrument's unit
   * @param offset the distance from mid in bp, positive away from mid
   * @param days how long it was shown
   * @param fills how many client trades it won
   */
  public record Shown(Optional<Side> side, double size, double offset, double days, long fills) {
    /** Checks the numbers. */
    public Shown {
      Checks.positive("size", size);
      Checks.finite("offset", offset);
      Checks.positive("time shown", days);
      Checks.nonNegative("fills", (double) fills);
    }
  }
}
