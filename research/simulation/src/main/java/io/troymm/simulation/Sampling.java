package io.troymm.simulation;

import io.troymm.api.InvalidInputException;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;

/**
 * How many paths to run, on which random numbers.
 *
 * @param paths from 1 to {@link #MAX_PATHS}; statistics need at least 2
 * @param seed any number; one seed gives one result on any number of threads
 * @param threads the most threads to use: the caller's, and others of the common fork-join pool
 */
public record Sampling(long paths, long seed, int threads) {
  /** The most paths in one run. */
  public static final long MAX_PATHS = 1_000_000_000;

  private static final RandomGeneratorFactory<RandomGenerator> GENERATORS =
      RandomGeneratorFactory.of("L64X128MixRandom");

  /** Checks the counts. */
  public Sampling {
    if (paths < 1 || paths > MAX_PATHS) {
      throw new InvalidInputException(
          "paths", "is " + paths + "; it must be from 1 to " + MAX_PATHS);
    }
    if (threads < 1) {
      throw new InvalidInputException("threads", "is " + threads + "; it must be 1 or more");
    }
  }

  /** Returns a sampling on every core. */
  public static Sampling of(long paths, long seed) {
    return new Sampling(paths, seed, Runtime.getRuntime().availableProcessors());
  }

  /** Returns a new generator of one of a path's independent streams, the same at every call. */
  public RandomGenerator random(long path, int stream) {
    return GENERATORS.create(mix(mix(mix(seed) + path) + stream));
  }

  /** SplitMix64's step, a bijection that scatters neighbouring numbers. */
  private static long mix(long x) {
    long z = x + 0x9e3779b97f4a7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
