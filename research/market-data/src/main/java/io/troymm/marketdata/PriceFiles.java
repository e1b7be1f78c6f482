package io.troymm.marketdata;

import io.troymm.api.InvalidInputException;
import io.troymm.marketdata.prices.AsOfJoin;
import io.troymm.marketdata.prices.LeadLagCheck;
import io.troymm.marketdata.prices.Leg;
import io.troymm.marketdata.prices.LegRole;
import io.troymm.marketdata.prices.ParsedPriceFile;
import io.troymm.marketdata.prices.PlausibilityCheck;
import io.troymm.marketdata.prices.PriceReader;
import io.troymm.marketdata.prices.PriceRows;
import io.troymm.marketdata.time.EpochNanos;
import java.nio.file.Path;
import java.time.Duration;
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
    if (!spot.settings.sharesRowsWith(futures.settings) || spot.settings.staleness() != null) {
      return join(file, spot, file, futures);
    }
    ParsedPriceFile both = PriceReader.read(file, spot.settings, futures.settings);
    FileAccount account = both.moveToWhenKnown(LegRole.BOTH, true);
    PriceSeries series = series(both.rows(), both.namesContracts());
    List<String> warnings = new ArrayList<>(both.warnings());
    warnings.addAll(LeadLagCheck.warnings(both.leg(0), both.leg(1)));
    warnings.addAll(PlausibilityCheck.warnings(series));
    return new PriceData(series, List.of(account), List.of(), warnings);
  }

  /**
   * Reads one file for each leg and joins them as of time. Each time at which either leg has a new
   * price gives a row, if the last price of the other is within its staleness bound. No row holds a
   * price from after its time.
   */
  public static PriceData join(
      Path spotFile, ReadOptions spotOptions, Path futuresFile, ReadOptions futuresOptions) {
    ParsedPriceFile spotReading = PriceReader.read(spotFile, LegRole.SPOT, spotOptions.settings);
    ParsedPriceFile futuresReading =
        PriceReader.read(futuresFile, LegRole.FUTURES, futuresOptions.settings);
    boolean datesOnly = spotReading.dateOnly() && futuresReading.dateOnly();
    List<FileAccount> accounts =
        List.of(
            spotReading.moveToWhenKnown(LegRole.SPOT, datesOnly),
            futuresReading.moveToWhenKnown(LegRole.FUTURES, datesOnly));
    Leg spot = spotReading.leg(0);
    Leg futures = futuresReading.leg(0);
    long usual = Math.max(EpochNanos.SECOND, Math.min(spot.step, futures.step) / 2);
    var join =
        new AsOfJoin(
            spot, staleness(spotOptions, usual), futures, staleness(futuresOptions, usual));
    PriceSeries series = series(join.rows(), futuresReading.namesContracts());
    List<String> clockWarnings = LeadLagCheck.warnings(spot, futures);
    if (series.size() == 0) {
      throw new InvalidInputException(
          "the legs have no time in common: %s runs %s and %s runs %s; check --spot-zone and --futures-zone, or allow older prices with --staleness%s"
              .formatted(
                  spotFile,
                  spot.span(),
                  futuresFile,
                  futures.span(),
                  clockWarnings.isEmpty() ? "" : "; " + clockWarnings.get(0)));
    }
    List<String> warnings = new ArrayList<>(spotReading.warnings());
    warnings.addAll(futuresReading.warnings());
    warnings.addAll(clockWarnings);
    warnings.addAll(PlausibilityCheck.warnings(series));
    return new PriceData(series, accounts, join.unpaired(), warnings);
  }

  private static long staleness(ReadOptions options, long usual) {
    Duration given = options.settings.staleness();
    return given == null ? usual : given.toNanos();
  }

  private static PriceSeries series(PriceRows rows, boolean namesContracts) {
    return new PriceSeries(
        rows.times, rows.prices[0], rows.prices[1], namesContracts ? rows.contractChanges() : null);
  }
}
