package io.troymm.calibration.likelihood;

import static io.troymm.calibration.Markets.day;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.calibration.Accrual;
import io.troymm.calibration.Markets;
import io.troymm.calibration.SyntheticMarket;
import io.troymm.carry.events.KnownRolls;
import io.troymm.carry.screening.GapSeries;
import io.troymm.carry.screening.Screening;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.KalmanFilter;
import io.troymm.fixtures.Allocation;
import io.troymm.marketdata.PriceSeries;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The filter against one dense Gaussian, whose covariance comes from closed forms. */
class RestrictedLikelihoodTest {
  private static final double SIGMA_S = 140;
  private static final double SIGMA_E = 5;
  private static final double K_E = 8;
  private static final double SIGMA_D = 3;
  private static final double K_D = 0.3;
  private static final double RHO = -0.3;
  private static final Dynamics DYNAMICS = Markets.NESTED.create(Markets.NESTED_TRUTH);

  /** Nine days of rows, with a weekend and uneven steps. */
  private static Observations rows(SyntheticMarket market) {
    PriceSeries prices = Markets.draw(market.noise(0.5).breaks(true), 9, 170, 7);
    GapSeries gaps = new GapSeries(prices.size(), prices::epochNanos, prices::basisBp);
    Screening screening = Screening.of(gaps, KnownRolls.unknown());
    return new Observations(prices, screening.rolls(), screening.untrustedRows(), 1000);
  }

  /** Returns the covariance of the bases of all rows, then the moves of all but the first. */
  private static RealMatrix covariance(Observations rows, double noise) {
    int n = rows.size;
    double[] t =
        IntStream.range(0, n)
            .mapToDouble(i -> (double) (rows.epochNanos[i] - rows.epochNanos[0]) / 86_400e9)
            .toArray();
    RealMatrix v = MatrixUtils.createRealMatrix(2 * n - 1, 2 * n - 1);
    double slow = Math.pow(SIGMA_D * K_E, 2) / (K_E * K_E - K_D * K_D) / 2;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        double h = Math.abs(t[i] - t[j]);
        double fast = Math.exp(-K_E * h) / K_E;
        double own = SIGMA_E * SIGMA_E / 2 * fast + slow * (Math.exp(-K_D * h) / K_D - fast);
        v.setEntry(i, j, own + (i == j ? noise * noise : 0));
        if (j > 0 && j <= i) {
          double cross = RHO * SIGMA_S * SIGMA_E * fast * -Math.expm1(-K_E * (t[j] - t[j - 1]));
          v.setEntry(i, n + j - 1, cross);
          v.setEntry(n + j - 1, i, cross);
        }
      }
      if (i > 0) {
        v.setEntry(n + i - 1, n + i - 1, SIGMA_S * SIGMA_S * (t[i] - t[i - 1]));
      }
    }
    return v;
  }

  private static double logDensity(Observations rows, double centre, RealMatrix covariance) {
    int n = rows.size;
    RealVector y = MatrixUtils.createRealVector(2 * n - 1);
    for (int i = 0; i < y.getDimension(); i++) {
      y.setEntry(i, i < n ? rows.bases[i] - centre : rows.moves[i - n + 1]);
    }
    CholeskyDecomposition cholesky = new CholeskyDecomposition(covariance, 1e-12, 1e-12);
    double sum = y.dotProduct(cholesky.getSolver().solve(y));
    for (int i = 0; i < y.getDimension(); i++) {
      sum += Math.log(2 * Math.PI) + 2 * Math.log(cholesky.getL().getEntry(i, i));
    }
    return -sum / 2;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5})
  void theFilterGivesTheDenseLikelihood(double noise) {
    Observations rows = rows(Markets.nested());
    KalmanFilter filter = new KalmanFilter(DYNAMICS);
    for (int row = 0; row < rows.size; row++) {
      filter.advance(rows.steps[row]);
      filter.observeMove(0, rows.moves[row]);
      filter.observeFactor(0, rows.bases[row], noise);
    }
    assertThat(filter.logLikelihood())
        .isCloseTo(logDensity(rows, 0, covariance(rows, noise)), within(1e-9));
  }

  @Test
  void soDoesThePassWithCarryAndARoll() {
    Observations rows = rows(Markets.nested().carry(Accrual.DAILY, 30, -1.5).roll(day(3.4), 95));
    assertThat(rows.contracts[rows.size - 1]).isEqualTo(1);
    double[] clock = rows.clock(Accrual.DAILY);
    RealMatrix v = covariance(rows, 0.5);
    double level = Math.pow(CarryFilter.UNKNOWN_LEVEL, 2);
    double rate = Math.pow(CarryFilter.UNKNOWN_RATE, 2);
    double change = Math.pow(CarryFilter.RATE_CHANGE, 2);
    for (int i = 0; i < rows.size; i++) {
      for (int j = 0; j < rows.size; j++) {
        int rolls = Math.min(rows.contracts[i], rows.contracts[j]);
        v.addToEntry(i, j, (1 + rolls) * level + (rate + rolls * change) * clock[i] * clock[j]);
      }
    }
    double flatPriors = Math.log(Math.pow(2 * Math.PI, 3) * level * level * rate) / 2;

    assertThat(new CarryFilter(rows, clock, DYNAMICS, 0.5).pass())
        .isCloseTo(logDensity(rows, rows.bases[0], v) + flatPriors, within(1e-6));
  }

  @Test
  void theScoreIsTheSlopeOfTheLikelihood() {
    RestrictedLikelihood likelihood =
        new RestrictedLikelihood(
            new DynamicsFamily(Markets.NESTED, Map.of(), 100),
            rows(Markets.nested()),
            Accrual.LINEAR);
    double[] point = {120, 4, 6, 2, 0.5, 0.1, 0.7};
    double[] probes = IntStream.range(0, 7).mapToDouble(i -> point[i] * 1.0001).toArray();

    double[] score = likelihood.derivatives(point, probes).score;

    for (int i = 0; i < point.length; i++) {
      double[] moved = point.clone();
      moved[i] = probes[i];
      // The two differ at the second order: 10⁻⁸ times the number of rows.
      assertThat(score[i]).isCloseTo(likelihood.at(moved) - likelihood.at(point), within(3e-6));
    }
  }

  @Test
  void aPassAllocatesNothing() {
    Observations rows = rows(Markets.nested().roll(day(3.4), 95));
    CarryFilter filter = new CarryFilter(rows, rows.clock(Accrual.DAILY), DYNAMICS, 0.5);
    assertThat(Allocation.bytes(filter::pass)).isZero();
  }
}
