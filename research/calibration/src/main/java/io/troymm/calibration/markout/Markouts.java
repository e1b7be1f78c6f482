package io.troymm.calibration.markout;

import io.troymm.api.Checks;
import java.time.Duration;
import java.util.List;

/**
 * The markouts of one tier, on one side or on both. They are in bp, and positive if the price moves
 * against the dealer. Immutable.
 *
 * @since 0.2.0
 */
public final class Markouts {
  /**
   * A markout.
   *
   * @param estimate in bp
   * @param standardError in bp
   */
  public record Value(double estimate, double standardError) {}

  /**
   * One point of the curve.
   *
   * @param lag the mean time since the trade
   * @param markout the mean over all sizes
   */
  public record Point(Duration lag, Value markout) {}

  /**
   * The fills of one size, or of a band of sizes if the log has many.
   *
   * @param size their mean size
   * @param fills their number
   * @param unpooled the level from these fills alone
   */
  public record Size(double size, long fills, Value unpooled) {}

  private final Value level;
  private final Value laterChange;
  private final List<Point> curve;
  private final List<Size> sizes;
  private final SizeKriging kriging;

  Markouts(
      Value level, Value laterChange, List<Point> curve, List<Size> sizes, SizeKriging kriging) {
    this.level = level;
    this.laterChange = laterChange;
    this.curve = List.copyOf(curve);
    this.sizes = List.copyOf(sizes);
    this.kriging = kriging;
  }

  /** Returns the number of fills that were measured. */
  public long fills() {
    return sizes.stream().mapToLong(Size::fills).sum();
  }

  /** Returns the mean markout of a fill at the horizon, over all sizes. */
  public Value level() {
    return level;
  }

  /**
   * Returns the level at any size, from the fills of that size and of those near it. Beyond the
   * sizes that traded it is that of the nearest, with a greater error.
   */
  public Value level(double size) {
    return kriging.at(Checks.positive("size", size));
  }

  /** Returns the move from the horizon to the end of the curve, which is 0 if it has settled. */
  public Value laterChange() {
    return laterChange;
  }

  /** Returns the curve, from the first price after a trade to four times the horizon. */
  public List<Point> curve() {
    return curve;
  }

  /** Returns the sizes that traded, smallest first. */
  public List<Size> sizes() {
    return sizes;
  }
}
