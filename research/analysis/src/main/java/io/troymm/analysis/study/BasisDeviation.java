package io.troymm.analysis.study;

import io.troymm.analysis.study.result.StudiedBasis;
import io.troymm.analysis.study.result.StudySubject;
import io.troymm.api.Policy;
import io.troymm.api.Side;
import java.util.Optional;

/**
 * The distance of a dealer's basis from its long-run mean, in daily volatilities: the paper's ε.
 */
final class BasisDeviation {
  /** How far the results reach, each way. */
  static final double SHOWN = 6;

  /** How far an onset is looked for. */
  static final double SEARCHED = 1000;

  private final StudyContext context;
  private final StudiedBasis basis;

  /** Probes the basis of a dealer that has no {@link #obstacle}. */
  BasisDeviation(StudyContext context) {
    this.context = context;
    basis = context.subject().basis();
  }

  /** Returns why a dealer has no deviation to study, if it has none. */
  static Optional<String> obstacle(StudySubject subject) {
    if (subject.model().dynamics().bases().isEmpty()) {
      return Optional.of("the dynamics have no basis between two instruments");
    }
    if (subject.roles().basis().isEmpty()) {
      String derivative = subject.name(subject.model().dynamics().bases().get(0).derivative());
      return Optional.of("the dealer never trades " + derivative + ", so no basis affects it");
    }
    StudiedBasis basis = subject.basis();
    return basis.volatility() > 0
        ? Optional.empty()
        : Optional.of(basis.name() + " has no volatility by which to measure a deviation");
  }

  /** Returns the dealer's policy at some γ, solved to hold as far out as the results reach. */
  Policy policy(double riskAversion) {
    return context.policyAround(riskAversion, state(context.policy(), SHOWN));
  }

  /** Returns a new state vector of a policy, flat but for the basis. */
  double[] state(Policy policy, double deviation) {
    double[] state = policy.flat().toVector();
    state[basis.entry()] += deviation * basis.volatility();
    return state;
  }

  /** Returns the position at which a policy starts to trade an instrument on one side. */
  double edge(Policy policy, double deviation, int instrument, Side side) {
    return context.onset(policy, state(policy, deviation), instrument, side);
  }

  /**
   * Returns the deviation past which there is a position at which a policy buys the underlying and
   * sells the derivative at once; NaN if there is none.
   */
  double arbitrageOnset(Policy policy) {
    return Bisection.threshold(
        e ->
            edge(policy, e, basis.legs().derivative(), Side.ASK)
                < edge(policy, e, basis.legs().underlying(), Side.BID),
        SEARCHED);
  }
}
