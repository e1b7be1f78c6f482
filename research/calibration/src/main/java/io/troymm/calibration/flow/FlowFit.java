package io.troymm.calibration.flow;

import io.troymm.api.plugin.Parameters;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;

/**
 * One tier's client flow, fitted to a log of quotes.
 *
 * @param kernel every parameter of the kernel, ready for its provider or for a model file. If some
 *     depend on the size, it has those of the smallest
 * @param estimates the kernel's parameters that were estimated
 * @param rates the arrival rate at each size, smallest first
 * @param logLikelihood the Poisson log-likelihood of the fills at each distinct quote
 * @param goodness the fills seen against those that the fit expects
 * @param warnings reasons to doubt the fit
 * @param kernels the kernel at the size of each of the rates; since 0.2.0
 */
public record FlowFit(
    Parameters kernel,
    List<KernelEstimate> estimates,
    List<Rate> rates,
    double logLikelihood,
    GoodnessOfFit goodness,
    List<String> warnings,
    List<Parameters> kernels) {
  /** Copies the lists. */
  public FlowFit {
    estimates = List.copyOf(estimates);
    rates = List.copyOf(rates);
    warnings = List.copyOf(warnings);
    kernels = List.copyOf(kernels);
  }

  /** Creates a fit whose kernel is the same at every size. */
  public FlowFit(
      Parameters kernel,
      List<KernelEstimate> estimates,
      List<Rate> rates,
      double logLikelihood,
      GoodnessOfFit goodness,
      List<String> warnings) {
    this(
        kernel,
        estimates,
        rates,
        logLikelihood,
        goodness,
        warnings,
        Collections.nCopies(rates.size(), kernel));
  }

  /** Returns Akaike's criterion. Of two kernels fitted to one log, the lower is the better. */
  public double aic() {
    return 2.0 * (estimates.size() + rates.size()) - 2 * logLikelihood;
  }

  /**
   * One parameter of the kernel, in its declared unit.
   *
   * @param name its key in a model file
   * @param estimate its maximum-likelihood value
   * @param standardError empty if the parameter is at a bound or not identified
   * @param size the size to which it belongs; empty if all share it. Since 0.2.0
   */
  public record KernelEstimate(
      String name, double estimate, OptionalDouble standardError, OptionalDouble size) {
    /** Creates the estimate of a parameter that all sizes share. */
    public KernelEstimate(String name, double estimate, OptionalDouble standardError) {
      this(name, estimate, standardError, OptionalDouble.empty());
    }
  }

  /**
   * The clients who ask for one size.
   *
   * @param size the quantity, in the instrument's unit
   * @param arrivalsPerDay λ, on each side
   * @param standardError of λ, the kernel's uncertainty included; empty if there was no fill or λ
   *     is not identified
   * @param fills the trades seen
   * @param days the time for which the size was quoted, added over both sides
   */
  public record Rate(
      double size, double arrivalsPerDay, OptionalDouble standardError, long fills, double days) {}
}
