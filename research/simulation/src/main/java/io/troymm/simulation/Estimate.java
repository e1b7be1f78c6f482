package io.troymm.simulation;

import io.troymm.api.InvalidInputException;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/**
 * A number found by Monte Carlo, with its standard error. Immutable.
 *
 * <p>An estimate remembers what it would have been without each batch of paths, and its error is
 * the jackknife's. Arithmetic therefore keeps correlations: the difference of two estimates made on
 * the same seed has the small error of a paired comparison.
 */
public final class Estimate {
  private final double value;
  private final double[] withoutBatch;

  Estimate(double value, double[] withoutBatch) {
    this.value = value;
    this.withoutBatch = withoutBatch;
  }

  /** Returns the number. */
  public double value() {
    return value;
  }

  /** Returns the standard deviation that the number would show over many seeds. */
  public double standardError() {
    int batches = withoutBatch.length;
    double shift = Arrays.stream(withoutBatch).map(x -> x - value).sum() / batches;
    double squares = Arrays.stream(withoutBatch).map(x -> x - value - shift).map(x -> x * x).sum();
    return Math.sqrt(squares * (batches - 1) / batches);
  }

  /** Returns this estimate less another, made with the same number of paths. */
  public Estimate minus(Estimate other) {
    return combine(other, (a, b) -> a - b);
  }

  /** Returns this estimate over another, made with the same number of paths; 0 if that is 0. */
  public Estimate dividedBy(Estimate other) {
    return combine(other, (a, b) -> b == 0 ? 0 : a / b);
  }

  private Estimate combine(Estimate other, DoubleBinaryOperator operator) {
    if (other.withoutBatch.length != withoutBatch.length) {
      throw new InvalidInputException("estimates can be paired only on the same number of paths");
    }
    double[] combined = new double[withoutBatch.length];
    Arrays.setAll(combined, b -> operator.applyAsDouble(withoutBatch[b], other.withoutBatch[b]));
    return new Estimate(operator.applyAsDouble(value, other.value), combined);
  }

  @Override
  public String toString() {
    return value + " ± " + standardError();
  }
}
