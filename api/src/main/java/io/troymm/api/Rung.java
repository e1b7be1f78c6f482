package io.troymm.api;

/**
 * One step of a ladder: a size that a tier of clients can buy or sell.
 *
 * @param tier the client tier
 * @param instrument the instrument quoted
 * @param size the quantity, in the instrument's unit
 */
public record Rung(String tier, String instrument, double size) {
  /** Checks that the size is positive. */
  public Rung {
    Checks.positive("size", size);
  }
}
