package io.troymm.cli.prices;

import io.troymm.analysis.underlying.Underlying;
import io.troymm.api.InvalidInputException;
import io.troymm.api.plugin.TableFormat;
import io.troymm.marketdata.PriceData;
import io.troymm.marketdata.PriceFiles;
import io.troymm.marketdata.ReadOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds each instrument's prices among the files that were named, and reads them.
 *
 * @param file the file for every instrument that has no other
 * @param legFiles the values of {@code --spot-file} and {@code --futures-file}
 */
record PriceSources(
    Optional<Path> file,
    Map<Leg, List<Path>> legFiles,
    LegOptions legs,
    List<TableFormat> formats,
    List<Underlying> book) {
  private record Source(Path file, ReadOptions options) {}

  /** Reads an underlying's legs, and joins them. */
  PriceData read(Underlying underlying) {
    boolean isSplit = legFiles.values().stream().anyMatch(files -> !files.isEmpty());
    boolean isComplete = legFiles.values().stream().noneMatch(List::isEmpty);
    if (!underlying.isInBook() && (file.isPresent() ? isSplit : !isComplete)) {
      throw new InvalidInputException(
          "give either PRICES, a file of time,spot,futures, or both --spot-file and --futures-file");
    }
    Source spot = source(Leg.SPOT, underlying);
    if (underlying.isInBook() && underlying.futures().isEmpty()) {
      return underlying.labelling(() -> PriceFiles.readSpot(spot.file, spot.options));
    }
    Source futures = source(Leg.FUTURES, underlying);
    boolean isOneFile = underlying.isInBook() ? spot.file.equals(futures.file) : file.isPresent();
    return underlying.labelling(
        () ->
            isOneFile
                ? PriceFiles.read(spot.file, spot.options, futures.options)
                : PriceFiles.join(spot.file, spot.options, futures.file, futures.options));
  }

  /** In a table that is not its own, an instrument of a book is found by its name. */
  private Source source(Leg leg, Underlying underlying) {
    String instrument = leg.instrument(underlying);
    ScopedValues files = files(leg);
    Optional<Path> own = files.own(underlying, instrument).map(Path::of);
    Path found =
        own.or(() -> files.shared().map(Path::of))
            .or(() -> file)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        ("there are no prices of "
                                + instrument
                                + "; give PRICES, a file with a column")
                            + (" named after each instrument, or "
                                + leg.prefix
                                + "file "
                                + underlying.name()
                                + "=FILE")));
    ReadOptions.Builder options = legs.of(leg, underlying, book).formats(formats);
    if (underlying.isInBook() && own.isEmpty() && !legs.hasOwnPart(leg, underlying, book)) {
      options.instrument(instrument);
    }
    return new Source(found, options.build());
  }

  private ScopedValues files(Leg leg) {
    List<String> texts =
        legFiles.getOrDefault(leg, List.of()).stream().map(Path::toString).toList();
    return new ScopedValues(leg.prefix + "file", texts, book)
        .requireKnownNames(text -> Files.exists(Path.of(text)))
        .requireAmong(leg.names(book));
  }
}
