package io.troymm.solver.grid.scheme;

/**
 * The last two time levels, from which a step takes its corrections of higher order.
 *
 * @param growth the length of the coming step over that of the last
 * @param share how much of each correction to keep, where they {@linkplain #fade fade}
 */
@SuppressWarnings("ArrayRecordComponent") // It shares buffers, and is never compared.
record TimeLevels(double[][] current, double[][] previous, double growth, double share) {
  /**
   * Carries corrections from the current level to the coming one. Too large a correction pays a
   * dealer for trading back and forth between two nodes, so one that is falling, as it does while a
   * terminal penalty wears off, goes on falling like 1/τ.
   */
  void fade(double[] now, double[] before) {
    for (int i = 0; i < now.length; i++) {
      double ratio = now[i] / before[i];
      now[i] *= ratio >= 0 && ratio < 1 ? share / (1 + growth * (1 - ratio)) : share;
    }
  }
}
