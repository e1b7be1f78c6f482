package io.troymm.dealer;

/** Why prices that the filter has read may have to be taken back, from the least to the most. */
enum Doubt {
  NONE(0),

  /** The first price, or a basis's first reading after a gap, which weighs more than later ones. */
  FIRST_READING(10),

  /** A first reading that stands in for earlier ones, and gives way to each later one. */
  REPLACED_READING(10),

  /** A reading that the model rules out. */
  JUMP(600),

  /** A jump that leaves a basis too far from its long-run mean ever to be trusted. */
  ABSURD(Double.POSITIVE_INFINITY);

  /** How long the doubt lasts. */
  final long nanos;

  Doubt(double seconds) {
    nanos = (long) (seconds * 1e9);
  }

  boolean isJump() {
    return this == JUMP || this == ABSURD;
  }
}
