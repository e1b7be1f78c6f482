package io.troymm.dynamics.nestedou;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.dynamics.Dynamics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NestedOuTest {
  private static final int S = 0;
  private static final int E = 2;
  private static final int D = 3;

  @ParameterizedTest
  @CsvSource({"0,5,0.2", "-0.4,5,0.2", "0.9,20,8", "0.3,0.01,0", "0,0,0", "0.5,0,3"})
  void filteringGivesThePapersVolatilityAndCorrelations(double rho, double sigmaD, double kD) {
    Dynamics dynamics =
        NestedOu.builder(140, 5, 8)
            .mean(sigmaD, kD)
            .correlation("spot", "efp", rho)
            .filtered(true)
            .build();
    double xi = 8 * sigmaD / 5 / Math.sqrt(1 - rho * rho);
    double estimated = sigmaD == 0 ? 0 : sigmaD * xi / (kD + Math.hypot(kD, xi));
    assertThat(Math.sqrt(dynamics.covariance(D, D))).isCloseTo(estimated, within(1e-8));
    assertThat(dynamics.covariance(E, D))
        .isCloseTo(5 * estimated * Math.sqrt(1 - rho * rho), within(1e-7));
    assertThat(dynamics.covariance(S, D)).isCloseTo(0, within(1e-7));
    assertThat(dynamics.physical().covariance(D, D)).isEqualTo(sigmaD * sigmaD);
  }

  @ParameterizedTest
  @CsvSource({"5,1", "5,-1", "0,0"})
  void anEfpWithNoNoiseOfItsOwnRevealsTheMean(double sigmaE, double rho) {
    Dynamics dynamics =
        NestedOu.builder(140, sigmaE, 8)
            .mean(3, 0.2)
            .correlation("spot", "efp", rho)
            .filtered(true)
            .build();
    assertThat(Math.sqrt(dynamics.covariance(D, D))).isCloseTo(3, within(1e-4));
  }

  @Test
  void eachLevelRevertsToTheNext() {
    Dynamics dynamics = NestedOu.builder(140, 5, 8).mean(3, 1).mean(2, 0.1).longRunMean(4).build();
    assertThat(dynamics.factors()).containsExactly("efp", "mean", "mean2");
    assertThat(dynamics.reversion(1, 1)).isEqualTo(1);
    assertThat(dynamics.reversion(1, 2)).isEqualTo(-1);
    assertThat(dynamics.factorDrift(1)).isZero();
    assertThat(dynamics.factorDrift(2)).isEqualTo(0.4);
    assertThat(dynamics.longRunMean("efp")).isEqualTo(4);
  }
}
