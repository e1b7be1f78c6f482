package io.troymm.marketdata;

import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Side;
import io.troymm.marketdata.quotelog.FillLogReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The trades that a dealer did with its clients, each with its time.
 *
 * @param tiers the client tiers, in the order in which they first appear
 * @param account what was read and dropped
 * @param warnings signs that the log is not what the user meant
 * @since 0.2.0
 */
public record FillLog(List<Tier> tiers, FileAccount account, List<String> warnings) {
  /** Copies the lists. */
  public FillLog {
    tiers = List.copyOf(tiers);
    warnings = List.copyOf(warnings);
  }

  /**
   * Reads a log with the columns {@code time}, {@code side} and {@code size}, and optionally {@code
   * tier} and {@code instrument}. Its layout and its times are detected as for price files, and its
   * rows may be in any order.
   *
   * @param options only the zone, time column, date order, decimal mark, part and formats apply
   * @throws InvalidInputException with the line of each row that cannot be used
   */
  public static FillLog read(Path file, ReadOptions options) {
    return new FillLogReader(file, options.settings).read();
  }

  /**
   * The trades of one tier of clients.
   *
   * @param name the tier's name
   * @param instrument what was traded, if the log says
   * @param fills its trades, in any order
   */
  public record Tier(String name, Optional<String> instrument, List<Fill> fills) {
    /** Copies the list. */
    public Tier {
      fills = List.copyOf(fills);
    }
  }

  /**
   * One trade.
   *
   * @param epochNanos its time, in nanoseconds since 1970-01-01T00:00Z
   * @param side the dealer's side: on its bid, the dealer buys
   * @param size the quantity, in the instrument's unit
   */
  public record Fill(long epochNanos, Side side, double size) {
    /** Checks the size. */
    public Fill {
      Checks.positive("size", size);
    }
  }
}
