package io.troymm.marketdata;

import io.troymm.api.InvalidInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Reads spot and futures prices from files as vendors export them and as people save them.
 *
 * <p>Encoding, separator, header, decimal mark, date format, columns and row order are detected.
 * Where a file can be read in two ways, or cannot be read, the methods throw {@link
 * InvalidInputException} with the cause and the option that settles it.
 */
public final class PriceFiles {
  /** A median basis beyond this, in bp, is more likely a wrong file or unit than a market. */
  private static final double IMPLAUSIBLE_BASIS = 2000;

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
    warnings.addAll(basisWarnings(series));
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
    warnings.addAll(basisWarnings(series));
    return new PriceData(series, accounts, join.unpaired(), warnings);
  }

  private static long staleness(ReadOptions options, long usual) {
    return options.staleness == null ? usual : options.staleness.toNanos();
  }

  private static List<String> basisWarnings(PriceSeries series) {
    int rows = series.size();
    if (IntStream.range(0, rows).allMatch(row -> series.spot(row) == series.futures(row))) {
      return List.of("spot and futures are equal in every row: the same prices were read twice");
    }
    if (2
            * IntStream.range(0, rows)
                .filter(row -> Math.abs(series.basisBp(row)) > IMPLAUSIBLE_BASIS)
                .count()
        > rows) {
      return List.of(
          String.format(
              Locale.ROOT,
              "spot and futures are far apart (%s and %s at %s): check that they are one underlying"
                  + " in one unit",
              series.spot(rows / 2),
              series.futures(rows / 2),
              series.time(rows / 2)));
    }
    return List.of();
  }
}
