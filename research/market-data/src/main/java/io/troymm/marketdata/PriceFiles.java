package io.troymm.marketdata;

import io.troymm.api.InvalidInputException;
import io.troymm.marketdata.prices.AsOfJoin;
import io.troymm.marketdata.prices.FrozenStretches;
import io.troymm.marketdata.prices.LeadLagCheck;
import io.troymm.marketdata.prices.Leg;
import io.troymm.marketdata.prices.LegRole;
import io.troymm.marketdata.prices.ParsedPriceFile;
import io.troymm.marketdata.prices.PlausibilityCheck;
import io.troymm.marketdata.prices.PriceReader;
import io.troymm.marketdata.prices.PriceRows;
import io.troymm.marketdata.prices.UnitSlips;
import io.troymm.marketdata.time.EpochNanos;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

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
   * say), or set a staleness, or if each leg has its own column of times, each leg is read by
   * itself and the two are joined as by {@link #join}.
   */
  public static PriceData read(Path file, ReadOptions spot, ReadOptions futures) {
    Optional<ParsedPriceFile> together =
        spot.settings.sharesRowsWith(futures.settings)
                && spot.settings.staleness() == null
                && spot.settings.instrument() == null
            ? PriceReader.read(file, spot.settings, futures.settings)
            : Optional.empty();
    if (together.isEmpty()) {
      return join(file, spot, file, futures, spot.settings.sharesTableWith(futures.settings));
    }
    ParsedPriceFile both = together.get();
    FileAccount account = both.moveToWhenKnown(LegRole.BOTH, true);
    return checked(
        both.rows(),
        List.of(both),
        List.of(account),
        List.of(),
        LeadLagCheck.warnings(both.leg(0), both.leg(1)),
        true);
  }

  /**
   * Reads an underlying that has no derivative. The series has its prices as both legs.
   *
   * @since 0.2.0
   */
  public static PriceData readSpot(Path file, ReadOptions options) {
    ParsedPriceFile spot =
        PriceReader.read(
            file, LegRole.SPOT, options.settings, options.settings.instrument() != null);
    FileAccount account = spot.moveToWhenKnown(LegRole.SPOT, true);
    PriceRows twice = new AsOfJoin(spot.leg(0), 0, spot.leg(0), 0).rows();
    return checked(twice, List.of(spot), List.of(account), List.of(), List.of(), false);
  }

  /**
   * Reads one file for each leg and joins them as of time. Each time at which either leg has a new
   * price gives a row, if the last price of the other is within its staleness bound. No row holds a
   * price from after its time.
   */
  public static PriceData join(
      Path spotFile, ReadOptions spotOptions, Path futuresFile, ReadOptions futuresOptions) {
    return join(spotFile, spotOptions, futuresFile, futuresOptions, false);
  }

  private static PriceData join(
      Path spotFile,
      ReadOptions spotOptions,
      Path futuresFile,
      ReadOptions futuresOptions,
      boolean oneTable) {
    ParsedPriceFile spotReading =
        PriceReader.read(spotFile, LegRole.SPOT, spotOptions.settings, oneTable);
    ParsedPriceFile futuresReading =
        PriceReader.read(futuresFile, LegRole.FUTURES, futuresOptions.settings, oneTable);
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
    PriceRows rows = join.rows();
    List<String> clockWarnings = LeadLagCheck.warnings(spot, futures);
    if (rows.times.length == 0) {
      throw new InvalidInputException(
          "the legs have no time in common: %s runs %s and %s runs %s; check --spot-zone and --futures-zone, or allow older prices with --staleness%s"
              .formatted(
                  spotFile,
                  spot.span(),
                  futuresFile,
                  futures.span(),
                  clockWarnings.isEmpty() ? "" : "; " + clockWarnings.get(0)));
    }
    return checked(
        rows, List.of(spotReading, futuresReading), accounts, join.unpaired(), clockWarnings, true);
  }

  /**
   * Drops faulty rows and gathers the warnings. The first file holds spot, and the last futures.
   */
  private static PriceData checked(
      PriceRows paired,
      List<ParsedPriceFile> files,
      List<FileAccount> accounts,
      List<Dropped> unpaired,
      List<String> clockWarnings,
      boolean hasFutures) {
    var slips = new UnitSlips(paired);
    var frozen = new FrozenStretches(slips.kept());
    PriceRows rows = frozen.kept();
    boolean namesContracts = files.get(files.size() - 1).namesContracts();
    var series =
        new PriceSeries(
            rows.times,
            rows.prices[0],
            rows.prices[1],
            namesContracts ? rows.contractChanges() : null);
    List<String> warnings = new ArrayList<>();
    files.forEach(file -> warnings.addAll(file.warnings()));
    if (files.stream().allMatch(ParsedPriceFile::scaleInferred)) {
      warnings.add(
          "the prices of both legs were taken as units of 1e-9, which makes spot %s; give --scale to confirm or change that"
              .formatted(series.spot(0)));
    }
    warnings.addAll(clockWarnings);
    warnings.addAll(slips.warnings());
    warnings.addAll(frozen.warnings());
    if (hasFutures) {
      warnings.addAll(PlausibilityCheck.aboutBasis(series));
    }
    warnings.addAll(PlausibilityCheck.warnings(series, files.get(0).leaps()));
    return new PriceData(
        series,
        accounts,
        Stream.of(unpaired, slips.dropped(), frozen.dropped()).flatMap(List::stream).toList(),
        warnings);
  }

  private static long staleness(ReadOptions options, long usual) {
    Duration given = options.settings.staleness();
    return given == null ? usual : given.toNanos();
  }
}
