package io.troymm.dealer;

import io.troymm.api.InvalidInputException;
import io.troymm.api.Policy;
import io.troymm.dealer.internal.Increment;
import io.troymm.dynamics.Basis;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.KalmanFilter;
import io.troymm.solver.Flow;
import io.troymm.solver.InstrumentTerms;
import io.troymm.solver.Model;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Everything that a swap replaces, laid out in arrays by the thread that swaps. Only the filters
 * change afterwards, and only on the dealer's thread.
 */
final class Setup {
  final Model model;
  final Policy policy;
  final long version;

  /** One for each {@link Estimate} of the {@link FactorEstimator}. */
  final KalmanFilter[] filters;

  /** Indexed by instrument. */
  final Increment[] ticks;

  final Increment[] lots;
  final double[] limits;
  final boolean[] hedged;
  final boolean[] quoted;

  /** Indexed by factor. */
  final double[] noises;

  final double[] longRunMeans;

  /** Indexed by rung. */
  final int[] instruments;

  final double[] sizes;
  final boolean[] startsTier;

  Setup(Model model, Policy policy, long version) {
    PolicyFit.require(model, policy);
    this.model = model;
    this.policy = policy;
    this.version = version;
    Dynamics dynamics = model.dynamics();
    filters =
        Stream.generate(() -> new KalmanFilter(dynamics)).limit(3).toArray(KalmanFilter[]::new);

    int n = model.instrumentCount();
    ticks = new Increment[n];
    lots = new Increment[n];
    limits = new double[n];
    for (int i = 0; i < n; i++) {
      InstrumentTerms terms = model.terms(i);
      ticks[i] = new Increment(terms.tickSize());
      lots[i] = new Increment(terms.lotSize());
      limits[i] = terms.positionLimit().orElse(Double.POSITIVE_INFINITY);
    }
    hedged = new boolean[n];
    model.hedges().forEach(hedge -> hedged[hedge.instrument()] = true);

    noises = new double[dynamics.factors().size()];
    longRunMeans = new double[noises.length];
    for (Basis basis : dynamics.bases()) {
      int j = basis.factor();
      noises[j] = model.basisTerms(dynamics.factors().get(j)).observationNoise();
      longRunMeans[j] = dynamics.longRunMean(j);
    }

    List<Flow> flows = model.flows();
    quoted = new boolean[n];
    instruments = new int[flows.size() / 2];
    sizes = new double[instruments.length];
    startsTier = new boolean[instruments.length];
    for (int r = 0; r < instruments.length; r++) {
      Flow flow = flows.get(2 * r);
      instruments[r] = flow.instrument();
      sizes[r] = flow.size();
      startsTier[r] = r == 0 || !flow.rung().tier().equals(flows.get(2 * r - 1).rung().tier());
      quoted[flow.instrument()] = true;
    }
  }

  /** Returns the next version, which must fit the same positions, filter state and buffers. */
  Setup next(Model nextModel, Policy nextPolicy) {
    if (!nextModel.layout().equals(model.layout())
        || !nextModel.dynamics().bases().equals(model.dynamics().bases())) {
      throw new InvalidInputException(
          "a swap must keep the instruments, factors, tiers and sizes; to change tiers or sizes,"
              + " restore this dealer's saved state in a new one");
    }
    Optional<String> conflict = AssetIdentity.of(nextModel).conflictWith(model);
    if (conflict.isPresent()) {
      throw new InvalidInputException("the new model is of another asset: " + conflict.get());
    }
    return new Setup(nextModel, nextPolicy, version + 1);
  }
}
