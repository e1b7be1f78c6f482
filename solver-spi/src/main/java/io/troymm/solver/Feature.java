package io.troymm.solver;

/**
 * A part of a model that came after the first release, and that a solver may therefore not know.
 * Later releases may add more.
 *
 * @see Model#features
 * @see Solver#features
 * @since 0.2.0
 */
public enum Feature {
  /** A {@linkplain Flow#markout markout} other than zero. */
  MARKOUTS,

  /** A side of a tier whose sizes differ in their {@linkplain Flow#kernel kernel}. */
  KERNELS_BY_SIZE,

  /** The objective {@link Objective#RUNNING_PENALTY}. */
  RUNNING_PENALTY
}
