package io.troymm.marketdata;

import io.troymm.api.InvalidInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads spot and futures prices from files as vendors export them and as people save them.
 *
 * <p>Encoding, separator, header, decimal mark, date format, columns and row order are detected.
 * Where a file can be read in two ways, or cannot be read, the methods throw {@link
 * InvalidInputException} with the cause and the option that settles it.
 */
public final class PriceFiles {
  private PriceFiles() {}

  /** Reads a file that has both legs, such as {@code time,spot,futures}. */
  public static PriceData read(Path file) {
    return read(file, ReadOptions.detect(), ReadOptions.detect());
  }

  /**
   * Reads a file that has both legs. If the options differ in more than the column (in the symbol,
   * say), or set a staleness, each leg is read by itself and the two are joined as by {@link
   * #join}.
   */
  public static PriceData read(Path file, ReadOptions spot, ReadOptions futures) {
    if (!spot.sharesRowsWith(futures) || spot.staleness != null) {
      return join(file, spot, file, futures);
    }
    Reading both = PriceReader.read(file, spot, futures);
    FileAccount account = both.moveToWhenKnown(Role.BOTH, true);
    var series = new PriceSeries(both.rows().times, both.rows().prices[0], both.rows().prices[1]);
    List<String> warnings = new ArrayList<>(both.warnings());
    warnings.addAll(ClockCheck.warnings(both.leg(0), both.leg(1)));
    warnings.addAll(PriceCheck.warnings(series));
    return new PriceData(series, List.of(account), List.of(), warnings);
  }

  /**
   * Reads one file for each leg and joins them as of time. Each time at which either leg has a new
   * price gives a row, if the last price of the other is within its staleness bound. No row holds a
   * price from after its time.
   */
  public static PriceData join(
      Path spotFile, ReadOptions spotOptions, Path futuresFile, ReadOptions futuresOptions) {
    Reading spotReading = PriceReader.read(spotFile, Role.SPOT, spotOptions);
    Reading futuresReading = PriceReader.read(futuresFile, Role.FUTURES, futuresOptions);
    boolean datesOnly = spotReading.dateOnly() && futuresReading.dateOnly();
    List<FileAccount> accounts =
        List.of(
            spotReading.moveToWhenKnown(Role.SPOT, datesOnly),
            futuresReading.moveToWhenKnown(Role.FUTURES, datesOnly));
    Leg spot = spotReading.leg(0);
    Leg futures = futuresReading.leg(0);
    long usual = Math.max(Times.SECOND, Math.min(spot.step, futures.step) / 2);
    var join =
        new AsOfJoin(
            spot, staleness(spotOptions, usual), futures, staleness(futuresOptions, usual));
    PriceSeries series = join.series();
    List<String> clockWarnings = ClockCheck.warnings(spot, futures);
    if (series.size() == 0) {
      throw new InvalidInputException(
          "the legs have no time in common: %s runs %s and %s runs %s; check --spot-zone and --futures-zone, or allow older prices with --staleness%s"
              .formatted(
                  spotFile,
                  spot.span(),
                  futuresFile,
                  futures.span(),
                  clockWarnings.isEmpty() ? "" : "\n  " + clockWarnings.get(0)));
    }
    List<String> warnings = new ArrayList<>(spotReading.warnings());
    warnings.addAll(futuresReading.warnings());
    warnings.addAll(clockWarnings);
    warnings.addAll(PriceCheck.warnings(series));
    return new PriceData(series, accounts, join.unpaired(), warnings);
  }

  private static long staleness(ReadOptions options, long usual) {
    return options.staleness == null ? usual : options.staleness.toNanos();
  }
}
