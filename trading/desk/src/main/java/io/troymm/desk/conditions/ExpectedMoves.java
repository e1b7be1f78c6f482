package io.troymm.desk.conditions;

import io.troymm.api.Days;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.KalmanFilter;
import io.troymm.dynamics.Transition;
import io.troymm.solver.Model;
import java.util.Arrays;

/**
 * The mean square that a model gives to the change in a reading of a price or a basis, over any
 * time. It allows for reversion, for the hidden factors and for the reading's noise. Immutable.
 */
final class ExpectedMoves {
  /** The table starts at this many days, and doubles. */
  private static final double FIRST = 15 / Days.SECONDS;

  private static final int ENTRIES = 16;

  private final double[] squares = new double[ENTRIES];

  /** Tabulates the moves of one entry of the state vector. */
  ExpectedMoves(Model model, int driver) {
    Dynamics dynamics = model.dynamics().physical();
    int n = model.instrumentCount();
    if (driver < n) {
      Arrays.setAll(squares, k -> dynamics.covariance(driver, driver) * Math.scalb(FIRST, k));
      return;
    }
    double noise = model.basisTerms(dynamics.factors().get(driver - n)).observationNoise();
    KalmanFilter longRun = new KalmanFilter(dynamics);
    for (int k = 0; k < ENTRIES; k++) {
      Transition step = Transition.of(dynamics, Math.scalb(FIRST, k));
      squares[k] = step.covariance(driver, driver) + 2 * noise * noise;
      for (int a = n; a < step.size(); a++) {
        for (int b = n; b < step.size(); b++) {
          squares[k] +=
              (step.slope(driver, a) - (a == driver ? 1 : 0))
                  * longRun.covariance(a - n, b - n)
                  * (step.slope(driver, b) - (b == driver ? 1 : 0));
        }
      }
    }
  }

  /** Returns the mean square in bp², over at least 15 seconds. */
  double over(double days) {
    int k = Math.max(0, Math.min(Math.getExponent(days / FIRST), ENTRIES - 2));
    return squares[k] + (days / Math.scalb(FIRST, k) - 1) * (squares[k + 1] - squares[k]);
  }
}
