package io.troymm.dealer.internal;

import java.math.BigDecimal;
import java.util.OptionalDouble;

/**
 * Rounds to multiples of a tick or lot, or not at all where there is none. A multiple is the double
 * nearest to its decimal value: 2055.83, never 2055.8300000000002.
 */
public final class Increment {
  private static final double NUDGE = 1e-4;

  private final double size;
  private final double inverse;

  /** The size is digits / power, both whole numbers. */
  private final double digits;

  private final double power;

  public Increment(OptionalDouble given) {
    size = given.orElse(0);
    inverse = 1 / size;
    BigDecimal decimal = BigDecimal.valueOf(size).stripTrailingZeros();
    int places = Math.max(0, decimal.scale());
    digits = decimal.movePointRight(places).doubleValue();
    power = Math.pow(10, places);
  }

  /** Returns the tick or lot, or 0. */
  public double size() {
    return size;
  }

  public double down(double value) {
    if (size == 0) {
      return value;
    }
    // The nudge covers the product's rounding; the rare count that it makes too high is put back.
    double count = Math.floor(value * inverse + NUDGE);
    double multiple = count * digits / power;
    // Where multiples are closer together than doubles, the one below can be too high as well.
    return multiple <= value ? multiple : Math.min(value, (count - 1) * digits / power);
  }

  public double up(double value) {
    return -down(-value);
  }

  public double towardZero(double value) {
    return value < 0 ? 0 - down(-value) : down(value);
  }
}
