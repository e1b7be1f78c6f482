package io.troymm.marketdata;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;

/** A test that writes the files that it reads. */
abstract class Scratch {
  static final ReadOptions DETECT = ReadOptions.detect();

  @TempDir Path folder;

  Path file(String text) {
    try {
      return Files.writeString(Files.createTempFile(folder, "prices", ".csv"), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads one leg, by joining its file to itself. */
  PriceData leg(String text, ReadOptions options) {
    Path file = file(text);
    return PriceFiles.join(file, options, file, options);
  }

  static List<String> rows(PriceData data) {
    PriceSeries series = data.series();
    return IntStream.range(0, series.size())
        .mapToObj(row -> series.time(row) + " " + series.spot(row) + " " + series.futures(row))
        .toList();
  }

  static List<String> spots(PriceData data) {
    return rows(data).stream().map(row -> row.substring(0, row.lastIndexOf(' '))).toList();
  }
}
