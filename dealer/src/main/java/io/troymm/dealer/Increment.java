package io.troymm.dealer;

import java.math.BigDecimal;
import java.util.OptionalDouble;

/**
 * Rounds to multiples of a tick or lot, or not at all where there is none. A multiple is the double
 * nearest to its decimal value: 2055.83, never 2055.8300000000002.
 */
final class Increment {
  private final double size;
  private final double inverse;

  /** The size is digits / power, both whole numbers. */
  private final double digits;

  private final double power;

  Increment(OptionalDouble given) {
    size = given.orElse(0);
    inverse = 1 / size;
    BigDecimal decimal = BigDecimal.valueOf(size).stripTrailingZeros();
    int places = Math.max(0, decimal.scale());
    digits = decimal.movePointRight(places).doubleValue();
    power = Math.pow(10, places);
  }

  /** Returns the tick or lot, or 0. */
  double size() {
    return size;
  }

  double down(double value) {
    if (size == 0) {
      return value;
    }
    double count = Math.rint(value * inverse);
    double nearest = count * digits / power;
    double below = (count - 1) * digits / power;
    return nearest <= value ? nearest : below;
  }

  double up(double value) {
    return -down(-value);
  }

  double towardZero(double value) {
    return value < 0 ? 0 - down(-value) : down(value);
  }
}
