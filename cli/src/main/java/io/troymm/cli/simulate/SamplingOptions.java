package io.troymm.cli.simulate;

import io.troymm.api.InvalidInputException;
import io.troymm.simulation.Sampling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe a {@link Sampling}. */
public final class SamplingOptions {
  @Option(
      names = "--paths",
      order = 20,
      paramLabel = "N",
      description = "The number of paths. Default: ${DEFAULT-VALUE}.")
  private long paths;

  @Option(
      names = "--seed",
      order = 21,
      paramLabel = "S",
      description = "The seed of the random numbers. Default: ${DEFAULT-VALUE}.")
  private long seed = 1;

  @Option(
      names = "--threads",
      order = 22,
      paramLabel = "N",
      description = "The most threads to use; the result is the same. Default: every core.")
  private @Nullable Integer threads;

  /** Creates the options of a command that runs so many paths by default. */
  public SamplingOptions(long defaultPaths) {
    paths = defaultPaths;
  }

  /** Checks the options and returns what they ask for. */
  public Sampling resolve() {
    return resolve(Sampling.MAX_PATHS);
  }

  /** Does the same for a command that takes fewer paths than a simulation. */
  public Sampling resolve(long mostPaths) {
    if (paths < 2 || paths > mostPaths) {
      throw new InvalidInputException(
          "--paths", "is " + paths + "; it must be from 2 to " + mostPaths);
    }
    if (threads != null && threads < 1) {
      throw new InvalidInputException("--threads", "is " + threads + "; it must be 1 or more");
    }
    return threads == null ? Sampling.of(paths, seed) : new Sampling(paths, seed, threads);
  }
}
