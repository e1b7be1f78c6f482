package io.troymm.dynamics;

import static io.troymm.dynamics.TransitionTest.nested;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.troymm.api.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KalmanFilterTest {
  private static double settledVariance(Dynamics dynamics, double h) {
    KalmanFilter filter = new KalmanFilter(dynamics);
    for (int i = 0; i < 8 / h; i++) {
      filter.advance(h);
      filter.observeMove(0, 0);
      filter.observeFactor(0, 0, 0);
    }
    return filter.covariance(1, 1);
  }

  /** The paper observes continuously. Discrete steps miss that by O(h²). */
  @ParameterizedTest
  @CsvSource({"8, 5, 0.2, -0.4", "8, 2, 0, 0", "3, 4, 3, 0.7"})
  void settlesAtThePapersVariance(double kE, double sigmaD, double kD, double rho) {
    Dynamics dynamics = nested(kE, sigmaD, kD, rho).filtered("mean").build();
    double xi = kE * sigmaD / 5 / Math.sqrt(1 - rho * rho);
    double paper = sigmaD * sigmaD / (kD + Math.hypot(kD, xi));

    assertThat(settledVariance(dynamics, 1e-4)).isCloseTo(paper, withinPercentage(1e-4));
  }

  @Test
  void aCopyHasTheSameStateAndNeedsTheSameFactors() {
    Dynamics metal = nested(8, 3, 0.2, 0).build();
    Dynamics book =
        Dynamics.builder()
            .include(metal, name -> name + 0)
            .include(metal, name -> name + 1)
            .build();
    KalmanFilter learnt = new KalmanFilter(book);
    learnt.observeFactor(0, 20, 0.5);
    learnt.observeFactor(2, -7, 0.5);

    KalmanFilter copy = new KalmanFilter(book);
    copy.copyFrom(learnt);
    assertThat(copy.state()).isEqualTo(learnt.state());
    assertThatThrownBy(() -> copy.copyFrom(new KalmanFilter(metal)))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void startsAtTheStationaryLawAndReturnsToItAfterALongGap() {
    KalmanFilter filter = new KalmanFilter(nested(8, 3, 0.2, 0).build());
    assertThat(filter.covariance(1, 1)).isCloseTo(9 / 0.4, within(1e-11));

    filter.observeFactor(0, 20, 0.5);
    assertThat(filter.mean(1)).isGreaterThan(15);
    filter.advance(1e6);

    assertThat(filter.mean(1)).isCloseTo(1.5, within(1e-11));
    assertThat(filter.covariance(1, 1)).isCloseTo(9 / 0.4, within(1e-11));
  }

  @Test
  void aMeanThatNeverRevertsStartsWhereTheBasisIs() {
    KalmanFilter filter = new KalmanFilter(nested(8, 3, 0, 0).build());
    filter.observeFactor(0, 40, 0.5);
    assertThat(filter.mean(1)).isCloseTo(40, within(0.01));
  }

  @Test
  void ticksAtOneInstantLeaveUsableEstimates() {
    KalmanFilter filter = new KalmanFilter(nested(8, 3, 0.2, 0.5).build());
    filter.observeFactor(0, 2, 0);
    double mean = filter.mean(1);

    filter.advance(0);
    filter.observeMove(0, 1);
    filter.observeFactor(0, 3, 0);

    assertThat(filter.mean(0)).isEqualTo(3);
    assertThat(filter.mean(1)).isEqualTo(mean);
    assertThat(filter.logLikelihood()).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void aSumOfOneFactorIsThatFactor() {
    KalmanFilter one = new KalmanFilter(nested(8, 3, 0.2, 0.5).build());
    KalmanFilter other = new KalmanFilter(nested(8, 3, 0.2, 0.5).build());
    one.observeFactor(0, 2, 0.3);
    other.observeSum(new double[] {1, 0}, 2, 0.3);
    assertThat(other.state()).containsExactly(one.state());
  }

  @Test
  void aRestoredFilterContinuesBitForBit() {
    Dynamics dynamics = nested(8, 3, 0.2, 0.5).build();
    KalmanFilter first = new KalmanFilter(dynamics);
    first.observeFactor(0, 2, 0.3);
    first.advance(0.01);
    KalmanFilter second = new KalmanFilter(dynamics);
    second.restore(first.state());

    for (KalmanFilter filter : new KalmanFilter[] {first, second}) {
      filter.advance(0.2);
      filter.observeMove(0, -30);
      filter.observeFactor(0, 1, 0.3);
    }

    assertThat(second.state()).containsExactly(first.state());
    assertThatThrownBy(() -> second.restore(new double[3]))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void refusesNotANumberAndKeepsItsState() {
    KalmanFilter filter = new KalmanFilter(nested(8, 3, 0.2, 0.5).build());
    double[] before = filter.state();
    assertThatThrownBy(() -> filter.advance(Double.NaN)).isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> filter.observeFactor(0, Double.NaN, 1))
        .isInstanceOf(InvalidInputException.class);
    assertThat(filter.state()).containsExactly(before);
  }
}
