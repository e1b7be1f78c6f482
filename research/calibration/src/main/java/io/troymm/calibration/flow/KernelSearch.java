package io.troymm.calibration.flow;

import io.troymm.api.ComputationException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Maximises the likelihood over a kernel's parameters by Fisher scoring, damped as by Levenberg and
 * Marquardt and kept within the declared ranges. The information that gives each step also gives
 * the standard errors.
 */
final class KernelSearch {
  private static final int MAX_ROUNDS = 2000;

  /** The search ends once a full step would move less than about 1e-3 standard errors. */
  private static final double SETTLED = 1e-6;

  /** Within about 0.1 standard errors, a search that rounding has stalled has arrived. */
  private static final double NEAR_ENOUGH = 1e-2;

  private static final double LEAST_DAMPING = 1e-14;
  private static final double MOST_DAMPING = 1e8;
  private static final double[] RESCALINGS = {0.001, 0.01, 0.1, 0.3, 3, 10};

  /** Where the search ended, and which parameters a bound holds there. */
  static final class Optimum {
    final double[] point;
    final double profile;
    final Scores scores;
    final boolean[] held;
    final Curvature curvature;

    private Optimum(KernelFamily family, List<Rung> rungs, double[] point, double profile) {
      this.point = point;
      this.profile = profile;
      scores = new Scores(family, point, rungs);
      held = new boolean[point.length];
      for (int j = 0; j < point.length; j++) {
        held[j] =
            scores.gradient[j] < 0 ? point[j] <= family.lowest(j) : point[j] >= family.highest(j);
      }
      curvature = new Curvature(scores, held);
    }

    /** Returns false if the likelihood still slopes here, although no step gained. */
    boolean isSummit() {
      return remaining() <= NEAR_ENOUGH;
    }

    /** Returns the squared length of a full step, in standard errors. */
    private double remaining() {
      double[] step = curvature.step(scores.gradient, 0);
      return IntStream.range(0, step.length).mapToDouble(j -> step[j] * scores.gradient[j]).sum();
    }
  }

  private final KernelFamily family;
  private final List<Rung> rungs;
  private double damping = 1e-3;

  KernelSearch(KernelFamily family, List<Rung> rungs) {
    this.family = family;
    this.rungs = rungs;
  }

  Optimum run() {
    double[] start = rescaled(family.start());
    Optimum best = new Optimum(family, rungs, start, profile(start));
    for (int round = 0; round < MAX_ROUNDS && best.remaining() > SETTLED; round++) {
      Optional<Optimum> better = improve(best);
      if (better.isEmpty()) {
        // No step of any length gains: a top, or a ridge that levels off far away.
        return best;
      }
      best = better.get();
    }
    if (!best.isSummit()) {
      throw new ComputationException(
          "the fit of the kernel did not settle; it had reached " + family.parameters(best.point));
    }
    return best;
  }

  /** A plugin's typical values suit one market; another may quote a hundred times wider. */
  private double[] rescaled(double[] typical) {
    double[] best = typical;
    double highest = profile(best);
    for (int j = 0; j < typical.length; j++) {
      for (double factor : RESCALINGS) {
        double[] trial = family.moved(best, j, typical[j] * factor);
        double profile = profile(trial);
        if (profile > highest + 2) {
          best = trial;
          highest = profile;
        }
      }
    }
    return best;
  }

  private Optional<Optimum> improve(Optimum from) {
    for (; damping < MOST_DAMPING; damping *= 10) {
      double[] step = from.curvature.step(from.scores.gradient, damping);
      double[] trial = from.point;
      for (int j = 0; j < step.length; j++) {
        trial = family.moved(trial, j, trial[j] + step[j]);
      }
      double profile = profile(trial);
      if (profile > from.profile) {
        damping = Math.max(LEAST_DAMPING, damping / 10);
        return Optional.of(new Optimum(family, rungs, trial, profile));
      }
    }
    return Optional.empty();
  }

  private double profile(double[] point) {
    return family
        .tryKernel(point)
        .map(kernel -> rungs.stream().mapToDouble(rung -> rung.profile(kernel)).sum())
        .filter(Double::isFinite)
        .orElse(Double.NEGATIVE_INFINITY);
  }
}
