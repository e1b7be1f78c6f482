package io.troymm.simulation;

import io.troymm.api.InvalidInputException;
import io.troymm.api.Progress;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * What a policy earned and traded, per path, with standard errors. Immutable.
 *
 * <p>P&amp;L is in bp times the model's unit, and volumes are in the model's unit. To compare two
 * policies on common random numbers, run both on one seed and take {@link Estimate#minus}.
 */
public final class Performance {
  /** With fewer effective paths, a certainty equivalent and its error are not to be trusted. */
  private static final double FEW_PATHS = 200;

  /** Thinning is reported as inexact if it fails in more than this share of the paths. */
  private static final double RARE = 0.01;

  private final Model model;
  private final Sampling sampling;
  private final Tally whole;
  private final Tally[] withoutBatch;
  private final List<String> doubts;

  private Performance(Performance figures, List<String> doubts) {
    model = figures.model;
    sampling = figures.sampling;
    whole = figures.whole;
    withoutBatch = figures.withoutBatch;
    this.doubts = doubts;
  }

  private Performance(Model model, Sampling sampling, List<Tally> batches) {
    this.model = model;
    this.sampling = sampling;
    doubts = List.of();
    withoutBatch = new Tally[batches.size()];
    Tally before = batches.get(0).empty();
    for (int b = 0; b < withoutBatch.length; b++) {
      withoutBatch[b] = before;
      before = before.plus(batches.get(b));
    }
    whole = before;
    Tally after = whole.empty();
    for (int b = withoutBatch.length - 1; b >= 0; b--) {
      withoutBatch[b] = withoutBatch[b].plus(after);
      after = after.plus(batches.get(b));
    }
  }

  /**
   * Measures paths of any origin, such as a backtest's, in memory that does not grow with their
   * number. For the model's own paths, use {@link Simulation#run}.
   *
   * @param model gives the instruments, and the γ of the certainty equivalent
   * @param sources called once by each thread
   * @throws io.troymm.api.ComputationException if a path is not finite or the thread is interrupted
   */
  public static Performance measure(
      Model model, Sampling sampling, Supplier<? extends PathSource> sources, Progress progress) {
    if (sampling.paths() < 2) {
      throw new InvalidInputException("paths", "is 1; a standard error needs at least 2");
    }
    return new Performance(model, sampling, Batches.run(model, sampling, sources, progress));
  }

  /** Returns the model whose γ and units these figures are in. */
  public Model model() {
    return model;
  }

  /** Returns the paths and the seed. */
  public Sampling sampling() {
    return sampling;
  }

  /** Returns the mean P&amp;L, marked to mid and net of any terminal penalty. */
  public Estimate pnlMean() {
    return mean(PathOutcome.PNL);
  }

  /** Returns the mean of one part of the P&amp;L. */
  public Estimate pnlMean(Part part) {
    return mean(PathOutcome.column(part));
  }

  /** Returns the standard deviation of the P&amp;L. */
  public Estimate pnlDeviation() {
    return deviation(PathOutcome.PNL, true);
  }

  /** Returns the standard deviation of one part of the P&amp;L. */
  public Estimate pnlDeviation(Part part) {
    return deviation(PathOutcome.column(part), part == Part.SPOT);
  }

  /**
   * Returns the model's {@linkplain Model#objective objective}: −ln(E exp(−γ P&amp;L)) / γ, or
   * under a running penalty the mean P&amp;L less that penalty.
   */
  public Estimate certaintyEquivalent() {
    return estimate(Tally::certaintyEquivalent);
  }

  /** Returns the number of equally weighted paths that the certainty equivalent is worth. */
  public double effectivePaths() {
    return whole.effectivePaths();
  }

  /** Returns the mean P&amp;L of a path over its standard deviation, not annualised. */
  public Estimate sharpeRatio() {
    return pnlMean().dividedBy(pnlDeviation());
  }

  /** Returns the mean quantity traded with clients and in the market: the whole, for shares. */
  public Estimate volume() {
    return mean(PathOutcome.VOLUME);
  }

  /** Returns the mean quantity traded with clients. */
  public Estimate clientVolume() {
    return mean(PathOutcome.CLIENT_VOLUME);
  }

  /** Returns the mean quantity of an instrument traded in the market. */
  public Estimate hedgeVolume(String instrument) {
    return mean(PathOutcome.HEDGE_VOLUME + model.layout().positionIndex(instrument));
  }

  /** Returns these figures with warnings that the paths cannot show. */
  Performance doubting(List<String> reasons) {
    return new Performance(this, reasons);
  }

  /** Returns the reasons, if any, to doubt these figures, as sentences for a user. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(doubts);
    if (model.utilityRiskAversion() > 0 && effectivePaths() < FEW_PATHS) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "the certainty equivalent rests on about %.0f of the %d paths, so it may be too high"
                  + " and its standard error too small; run more paths",
              effectivePaths(),
              whole.count()));
    }
    if (whole.mean(PathOutcome.PAST_LIMIT) > 0) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "%.0f of the %d paths passed a position limit, which a simulation does not enforce",
              whole.mean(PathOutcome.PAST_LIMIT) * whole.count(),
              whole.count()));
    }
    if (whole.mean(PathOutcome.PAST_CEILING) > RARE) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "fill rates more than doubled within a step %.2g times a path, so some client trades"
                  + " were missed; refine the steps",
              whole.mean(PathOutcome.PAST_CEILING)));
    }
    if (whole.mean(PathOutcome.HELD_BACK) > RARE) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "the desk's limits or guards held back quotes or hedges for %.0f%% of the time; the"
                  + " model's [desk] table and position limits set them",
              100 * Math.min(1, whole.mean(PathOutcome.HELD_BACK))));
    }
    return List.copyOf(warnings);
  }

  private Estimate mean(int column) {
    return estimate(tally -> tally.mean(column));
  }

  /** The variance of the paths' conditional means, plus the mean of their conditional variances. */
  private Estimate deviation(int column, boolean withPriceNoise) {
    return estimate(
        tally -> {
          double integrated = withPriceNoise ? tally.mean(PathOutcome.VARIANCE) : 0;
          return Math.sqrt(Math.max(0, tally.variance(column) + integrated));
        });
  }

  private Estimate estimate(ToDoubleFunction<Tally> statistic) {
    return new Estimate(
        statistic.applyAsDouble(whole),
        Arrays.stream(withoutBatch).mapToDouble(statistic).toArray());
  }

  @Override
  public String toString() {
    return "Performance[mean "
        + pnlMean()
        + (", " + model.objective().valueName() + " ")
        + certaintyEquivalent()
        + "]";
  }
}
