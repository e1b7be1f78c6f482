package io.troymm.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.special.Gamma;

/**
 * The filter's forecast errors for one series, each divided by its standard deviation. If the model
 * is right, they are independent and standard normal.
 *
 * <p>For n errors with the autocorrelation rₖ at lag k, the Ljung–Box statistic is Q = n(n + 2) Σ
 * rₖ² / (n − k). For independent errors it is χ², with one degree of freedom for each lag.
 *
 * @param series the name of the instrument or factor that was forecast
 * @param count the number of errors
 * @param mean their mean
 * @param deviation their standard deviation
 * @param excessKurtosis 0 for normal errors, and more for fat tails
 * @param autocorrelations at lags of 1, 2, … rows
 * @param ljungBox the Ljung–Box statistic of those autocorrelations
 * @param ljungBoxP the chance of a larger statistic from independent errors
 */
public record Residuals(
    String series,
    int count,
    double mean,
    double deviation,
    double excessKurtosis,
    List<Double> autocorrelations,
    double ljungBox,
    double ljungBoxP) {
  private static final int MOST_LAGS = 20;

  /** Copies the list. */
  public Residuals {
    autocorrelations = List.copyOf(autocorrelations);
  }

  static Residuals of(String series, double[] errors) {
    int n = errors.length;
    double mean = Arrays.stream(errors).sum() / n;
    double[] z = Arrays.stream(errors).map(error -> error - mean).toArray();
    double squares = Math.max(lagged(z, 0), 1e-100);
    double fourth = Arrays.stream(z).map(error -> error * error * error * error).sum();
    List<Double> correlations =
        IntStream.rangeClosed(1, Math.min(MOST_LAGS, n / 4))
            .mapToObj(lag -> lagged(z, lag) / squares)
            .toList();
    double q = 0;
    for (int lag = 1; lag <= correlations.size(); lag++) {
      q += n * (n + 2.0) / (n - lag) * Math.pow(correlations.get(lag - 1), 2);
    }
    return new Residuals(
        series,
        n,
        mean,
        Math.sqrt(squares / n),
        n * fourth / (squares * squares) - 3,
        correlations,
        q,
        Gamma.regularizedGammaQ(correlations.size() / 2.0, q / 2));
  }

  private static double lagged(double[] z, int lag) {
    double sum = 0;
    for (int i = lag; i < z.length; i++) {
      sum += z[i] * z[i - lag];
    }
    return sum;
  }
}
