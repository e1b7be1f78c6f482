package io.troymm.calibration.likelihood;

import io.troymm.calibration.optimiser.BoundedFisherScoring;
import io.troymm.calibration.optimiser.BoxTrustRegion;

/** The maximum of a restricted likelihood that the optimiser reaches from one starting point. */
public final class LocalMaximum {
  /** The search ends when the log-likelihood has this little left to gain: 0.02 standard errors. */
  private static final double TOLERANCE = 2e-4;

  /** A gain this small may go unfound on a curved ridge, and changes no inference. */
  private static final double NEGLIGIBLE = 0.02;

  private static final int MOST_SWEEPS = 200;

  public final RestrictedLikelihood likelihood;
  public final double logLikelihood;
  public final boolean converged;

  private final TransformedLikelihood transformed;
  private final double[] u;

  /** Climbs from a point, and calls back after each sweep. */
  LocalMaximum(RestrictedLikelihood likelihood, double[] start, Runnable onSweep) {
    this.likelihood = likelihood;
    transformed = new TransformedLikelihood(likelihood, onSweep);
    BoundedFisherScoring.Result result =
        new BoundedFisherScoring(TOLERANCE, NEGLIGIBLE, TOLERANCE, MOST_SWEEPS)
            .maximise(transformed, transformed.toSearch(start), new BoxTrustRegion());
    u = result.u;
    logLikelihood = result.logLikelihood;
    converged = result.converged;
  }

  /** Returns the values of the free parameters. */
  double[] point() {
    return transformed.toValues(u);
  }

  /** Returns a value close to each of the point's, for finite differences. */
  double[] probes() {
    return transformed.probes(u);
  }

  boolean isAtBound(int index) {
    return likelihood.family.free.get(index).isAtBound(u[index]);
  }
}
