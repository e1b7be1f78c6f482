package io.troymm.calibration.likelihood;

import io.troymm.api.InvalidInputException;
import io.troymm.api.Progress;
import io.troymm.calibration.Accrual;
import io.troymm.calibration.Carry;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Looks for the highest maximum of a family's likelihood, over starts and clocks of carry. */
public final class MultiStartSearch {
  /** Further starts put every rate of reversion this many times faster. */
  private static final double[] RATE_FACTORS = {0.1, 10};

  /** Up to this many rows, further starts are cheap enough to try always. */
  private static final int FEW_ROWS = 5000;

  /** A further start must win by this much, so that of two equal fits the declared order stays. */
  private static final double BETTER = 0.05;

  /** A rate of carry counts when it is this many standard errors from 0. */
  private static final double SIGNIFICANT = 3;

  private final DynamicsFamily family;
  private final Observations rows;
  private final Progress progress;
  private int sweeps;

  public MultiStartSearch(DynamicsFamily family, Observations rows, Progress progress) {
    this.family = family;
    this.rows = rows;
    this.progress = progress;
  }

  /** Takes the clock that fits better, or none if there is no roll and the rate could be 0. */
  public LocalMaximum withBestAccrual() {
    LocalMaximum best = with(Accrual.LINEAR);
    RestrictedLikelihood daily = new RestrictedLikelihood(family, rows, Accrual.DAILY);
    if (daily.clock[rows.size - 1] > 0) {
      LocalMaximum stepped = climb(daily, best.point());
      best = stepped.logLikelihood > best.logLikelihood ? stepped : best;
    }
    CarryFilter filter = best.likelihood.filter(best.point());
    filter.pass();
    Carry carry = filter.carry(best.likelihood.accrual);
    boolean hasCarry =
        rows.contracts[rows.size - 1] > 0
            || Math.abs(carry.rate()) > SIGNIFICANT * carry.rateError();
    return hasCarry
        ? best
        : climb(new RestrictedLikelihood(family, rows, Accrual.NONE), best.point());
  }

  public LocalMaximum with(Accrual accrual) {
    RestrictedLikelihood likelihood = new RestrictedLikelihood(family, rows, accrual);
    LocalMaximum best = climb(likelihood, start(1));
    for (double rateFactor : RATE_FACTORS) {
      if ((rows.size <= FEW_ROWS || isDoubtful(best))
          && !Arrays.equals(start(rateFactor), start(1))) {
        LocalMaximum other = climb(likelihood, start(rateFactor));
        double margin = best.converged ? BETTER : -BETTER;
        best = other.logLikelihood > best.logLikelihood + margin ? other : best;
      }
    }
    if (!Double.isFinite(best.logLikelihood)) {
      throw new InvalidInputException(
          ("the dynamics \"" + family.provider.id() + "\" rule out these prices")
              + " at their starting values; is a volatility held at 0?");
    }
    return best;
  }

  private boolean isDoubtful(LocalMaximum maximum) {
    return !maximum.converged
        || IntStream.range(0, family.free.size()).anyMatch(maximum::isAtBound);
  }

  private double[] start(double rateFactor) {
    return family.free.stream()
        .mapToDouble(free -> free.start * (free.isRate() ? rateFactor : 1))
        .toArray();
  }

  /** The number of sweeps is not known beforehand, so the fraction done only tends to 1. */
  private LocalMaximum climb(RestrictedLikelihood likelihood, double[] start) {
    String task = "fitting " + family.provider.id();
    return new LocalMaximum(
        likelihood, start, () -> progress.report(task, -Math.expm1(- ++sweeps / 15.0)));
  }
}
