package io.troymm.carry.screening;

/**
 * A Gaussian estimate of the parts of a gap, with the steps of a Kalman filter. It is small enough
 * to copy for each explanation of the prices, which {@code KalmanFilter} is not.
 */
final class GapState {
  /** Carry, in bp, and its change in a day. */
  static final int CARRY = 0;

  static final int RATE = 1;

  /** The real moves that last, and those that fade. */
  static final int LASTING = 2;

  static final int FADING = 3;

  private static final int SIZE = 4;

  private final double[] means;
  private final double[] covariances;

  GapState() {
    this(new double[SIZE], new double[SIZE * SIZE]);
  }

  private GapState(double[] means, double[] covariances) {
    this.means = means;
    this.covariances = covariances;
  }

  GapState copy() {
    return new GapState(means.clone(), covariances.clone());
  }

  double mean(int part) {
    return means[part];
  }

  double deviation(int part) {
    return Math.sqrt(Math.max(0, covariances[part * SIZE + part]));
  }

  /** Adds an independent normal variable to a part. */
  GapState disturb(int part, double mean, double deviation) {
    means[part] += mean;
    covariances[part * SIZE + part] += deviation * deviation;
    return this;
  }

  /** Adds a multiple of one part to another, or to itself. */
  GapState add(int part, double factor, int source) {
    means[part] += factor * means[source];
    for (int j = 0; j < SIZE; j++) {
      covariances[part * SIZE + j] += factor * covariances[source * SIZE + j];
    }
    for (int j = 0; j < SIZE; j++) {
      covariances[j * SIZE + part] += factor * covariances[j * SIZE + source];
    }
    return this;
  }

  /** Returns a value less the expected sum of some parts. */
  double surprise(double value, int... parts) {
    double surprise = value;
    for (int part : parts) {
      surprise -= means[part];
    }
    return surprise;
  }

  /** Takes a noisy reading of the sum of some parts, and returns the log of its density. */
  double observe(double value, double noise, int... parts) {
    double[] gains = new double[SIZE];
    double surprise = surprise(value, parts);
    for (int part : parts) {
      for (int j = 0; j < SIZE; j++) {
        gains[j] += covariances[part * SIZE + j];
      }
    }
    double variance = noise * noise;
    for (int part : parts) {
      variance += gains[part];
    }
    for (int i = 0; i < SIZE; i++) {
      means[i] += gains[i] * surprise / variance;
      for (int j = 0; j < SIZE; j++) {
        covariances[i * SIZE + j] -= gains[i] * gains[j] / variance;
      }
    }
    return -(surprise * surprise / variance + StrictMath.log(2 * Math.PI * variance)) / 2;
  }
}
