package io.troymm.simulation;

/**
 * The moments of any number of path outcomes, in constant memory and without overflow.
 *
 * <p>Means and variances follow Welford's update, m ← m + (x − m) / n, and two tallies merge by
 * Chan's formula. The certainty equivalent −ln(mean of exp(−γs)) / γ is kept as a log-sum-exp. At γ
 * = 0 it is the mean of s.
 */
final class Tally {
  private final double riskAversion;
  private final double[] means;
  private final double[] squaredDeviations;
  private long count;
  private double scores;

  /** A path's weight is exp(−γ (score − worst)), so the worst path weighs 1. */
  private double worst = Double.POSITIVE_INFINITY;

  private double weights;
  private double squaredWeights;

  /** The sum of each weight less 1, which keeps the digits that a tiny γ leaves. */
  private double shortfall;

  Tally(int columns, double riskAversion) {
    this.riskAversion = riskAversion;
    means = new double[columns];
    squaredDeviations = new double[columns];
  }

  void add(PathOutcome outcome) {
    count++;
    for (int c = 0; c < means.length; c++) {
      double deviation = outcome.columns[c] - means[c];
      means[c] += deviation / count;
      squaredDeviations[c] += deviation * (outcome.columns[c] - means[c]);
    }
    scores += outcome.score();
    addWeights(outcome.score(), 1, 1, 0);
  }

  /** Returns the tally of these paths and another's. */
  Tally plus(Tally other) {
    Tally sum = empty();
    sum.include(this);
    sum.include(other);
    return sum;
  }

  Tally empty() {
    return new Tally(means.length, riskAversion);
  }

  long count() {
    return count;
  }

  double mean(int column) {
    return means[column];
  }

  double variance(int column) {
    return count < 2 ? 0 : squaredDeviations[column] / (count - 1);
  }

  double certaintyEquivalent() {
    if (riskAversion == 0) {
      return scores / count;
    }
    double mean = weights / count;
    return worst - (mean < 0.5 ? Math.log(mean) : Math.log1p(shortfall / count)) / riskAversion;
  }

  /** Returns Kish's effective sample size of the weights. */
  double effectivePaths() {
    return weights * weights / squaredWeights;
  }

  private void include(Tally other) {
    if (other.count == 0) {
      return;
    }
    double share = (double) other.count / (count + other.count);
    for (int c = 0; c < means.length; c++) {
      double gap = other.means[c] - means[c];
      means[c] += gap * share;
      squaredDeviations[c] += other.squaredDeviations[c] + gap * gap * share * count;
    }
    count += other.count;
    scores += other.scores;
    addWeights(other.worst, other.weights, other.squaredWeights, other.shortfall);
  }

  private void addWeights(
      double otherWorst, double otherWeights, double otherSquares, double otherShortfall) {
    if (riskAversion == 0) {
      weights += otherWeights;
      squaredWeights += otherSquares;
      return;
    }
    double least = Math.min(worst, otherWorst);
    double ours = Math.exp(-riskAversion * (worst - least));
    double theirs = Math.exp(-riskAversion * (otherWorst - least));
    shortfall +=
        otherShortfall
            + weights * Math.expm1(-riskAversion * (worst - least))
            + otherWeights * Math.expm1(-riskAversion * (otherWorst - least));
    weights = weights * ours + otherWeights * theirs;
    squaredWeights = squaredWeights * ours * ours + otherSquares * theirs * theirs;
    worst = least;
  }
}
