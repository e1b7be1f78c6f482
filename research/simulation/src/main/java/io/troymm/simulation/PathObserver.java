package io.troymm.simulation;

/** Watches the paths of a {@link Simulation}, at regular times. */
@FunctionalInterface
public interface PathObserver {
  /**
   * Sees one state.
   *
   * @param path the path's number, from 0
   * @param sample the number of intervals since the start, from 0
   * @param state the positions, then the factors; valid only during the call
   */
  void observe(long path, long sample, double[] state);
}
