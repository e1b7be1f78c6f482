package io.troymm.marketdata.prices;

import io.troymm.marketdata.units.UnitBounds;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * The lines of a file at which the price changes many times over, as it does with its unit. Rows do
 * not keep their lines, so these few are noted while the file is read.
 */
public final class Leaps {
  private static final int MOST_NOTED = 10_000;

  private record Move(double from, double to) {}

  private final Path file;
  private final Map<Move, Long> lines = new HashMap<>();
  private double lastPrice = Double.NaN;
  private long lastLine;

  Leaps(Path file) {
    this.file = file;
  }

  /** Takes the next price in the file, which may be the earlier or the later in time. */
  void note(double price, long line) {
    if (UnitBounds.isLeap(lastPrice, price, 0) && lines.size() < MOST_NOTED) {
      lines.putIfAbsent(new Move(lastPrice, price), line);
      lines.putIfAbsent(new Move(price, lastPrice), lastLine);
    }
    lastPrice = price;
    lastLine = line;
  }

  /** Names the file, and the line of the later price if the two are neighbours in it. */
  String place(double from, double to) {
    Long line = lines.get(new Move(from, to));
    return file + (line == null ? "" : ":" + line);
  }
}
