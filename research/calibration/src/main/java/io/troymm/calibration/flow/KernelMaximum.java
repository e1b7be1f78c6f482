package io.troymm.calibration.flow;

import io.troymm.api.ComputationException;
import io.troymm.calibration.optimiser.BoundedFisherScoring;
import io.troymm.calibration.optimiser.InformationPseudoInverse;
import io.troymm.calibration.optimiser.LevenbergMarquardtDamping;
import java.util.List;

/**
 * The kernel's parameters at the maximum of the profile likelihood, which of them a bound holds,
 * and the information about the others, which gives their standard errors.
 */
final class KernelMaximum {
  /** The search ends when the log-likelihood has this little left to gain: 10⁻³ standard errors. */
  private static final double TOLERANCE = 5e-7;

  /** Within 0.1 standard errors, a search that rounding has stalled has arrived. */
  private static final double NEGLIGIBLE = 5e-3;

  private static final int MOST_ITERATIONS = 2000;

  final double[] point;
  final double profile;
  final ProfileScore scores;

  final InformationPseudoInverse inverse;

  /**
   * Searches for the maximum from a point.
   *
   * @throws ComputationException if the search does not settle
   */
  KernelMaximum(KernelFamily family, List<RungQuotes> rungs, double[] start) {
    var likelihood = new ProfileLikelihood(family, rungs);
    BoundedFisherScoring.Result result =
        new BoundedFisherScoring(TOLERANCE, NEGLIGIBLE, /* leastGain= */ 0, MOST_ITERATIONS)
            .maximise(likelihood, start, new LevenbergMarquardtDamping());
    point = result.u;
    profile = result.logLikelihood;
    scores = new ProfileScore(family, point, rungs);
    inverse = new InformationPseudoInverse(scores.model(), likelihood, point);
    if (!result.stalled && !isStationary()) {
      throw new ComputationException(
          "the fit of the kernel did not settle; it had reached " + family.parameters(point, 0));
    }
  }

  /** Returns whether a full scoring step would gain next to nothing. */
  boolean isStationary() {
    return inverse.fullStepGain() <= NEGLIGIBLE;
  }
}
