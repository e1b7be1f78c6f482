package io.troymm.calibration.flow;

import io.troymm.api.ComputationException;
import io.troymm.api.InvalidInputException;
import io.troymm.api.plugin.Parameters;
import io.troymm.calibration.flow.FlowFit.KernelEstimate;
import io.troymm.calibration.flow.FlowFit.Rate;
import io.troymm.calibration.flow.GoodnessOfFit.Band;
import io.troymm.intensity.FillKernel;
import io.troymm.intensity.KernelProvider;
import io.troymm.marketdata.QuoteLog.Shown;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Fits one tier's arrival rates and fill kernel by maximum likelihood.
 *
 * <p>A quote of size z, shown on one side at the offset δ for t days, wins a Poisson number of
 * fills with the mean λ(z) f(δ) t. The kernel f comes from any plugin, and its declared parameters
 * say what to estimate and within which bounds. Both sides share λ and f.
 */
public final class FlowCalibration {
  private static final int MAX_SIZES = 200;

  private FlowCalibration() {}

  /**
   * Fits the flow.
   *
   * @param quotes what one tier was shown
   * @param fixed values of the kernel's parameters that are given and not estimated
   * @throws InvalidInputException if the quotes cannot tell anything about the kernel
   * @throws ComputationException if the search does not settle
   */
  public static FlowFit fit(List<Shown> quotes, KernelProvider provider, Map<String, ?> fixed) {
    return fit(quotes, provider, fixed, Set.of());
  }

  /**
   * Fits the flow, with a value for each size of some of the kernel's parameters. A size with under
   * 30 fills, or with one offset only, takes the values of the nearest size that has more.
   *
   * @param bySize the names of the estimated parameters that depend on the size
   * @throws InvalidInputException also if a name is not that of an estimated parameter
   * @since 0.2.0
   */
  public static FlowFit fit(
      List<Shown> quotes, KernelProvider provider, Map<String, ?> fixed, Set<String> bySize) {
    List<RungQuotes> rungs = RungQuotes.of(quotes);
    var shared = new KernelFamily(provider, fixed, rungs, Set.of());
    requireEvidence(rungs, shared);
    KernelFamily family = shared.bySize(bySize);
    var maximum = new KernelMaximum(shared, rungs, new ProfileLikelihood(shared, rungs).start());
    if (!Double.isFinite(maximum.profile)) {
      throw new ComputationException(
          "the kernel "
              + provider.id()
              + " is not finite at these offsets with "
              + shared.parameters(maximum.point, 0));
    }
    return bySize.isEmpty()
        ? result(shared, rungs, maximum)
        : result(
            family, rungs, new KernelMaximum(family, rungs, family.embed(shared, maximum.point)));
  }

  private static FlowFit result(
      KernelFamily family, List<RungQuotes> rungs, KernelMaximum maximum) {
    List<FillKernel> kernels = family.kernels(maximum.point);
    List<KernelEstimate> estimates =
        IntStream.range(0, family.size()).mapToObj(j -> estimate(family, maximum, j)).toList();
    List<Rate> rates =
        IntStream.range(0, rungs.size())
            .mapToObj(
                r ->
                    rate(
                        rungs.get(r),
                        kernels.get(r),
                        maximum.inverse.variance(maximum.scores.means[r])))
            .toList();
    List<Band> bands =
        IntStream.range(0, rungs.size())
            .boxed()
            .flatMap(r -> rungs.get(r).bands(kernels.get(r)).stream())
            .toList();
    long fitted =
        rungs.stream().filter(rung -> rung.fills > 0).count()
            + estimates.stream().filter(estimate -> estimate.standardError().isPresent()).count();
    var goodness = new GoodnessOfFit(bands, (int) Math.max(0, bands.size() - fitted));

    List<String> warnings = new ArrayList<>(FlowWarnings.aboutKernel(estimates, maximum));
    warnings.addAll(FlowWarnings.aboutRates(rungs, kernels, maximum));
    FlowWarnings.aboutFit(goodness).ifPresent(warnings::add);
    FlowWarnings.aboutSides(rungs, kernels).ifPresent(warnings::add);
    warnings.addAll(SizeDependence.warnings(family, rungs, maximum, goodness));
    double logLikelihood = maximum.profile + rungs.stream().mapToDouble(RungQuotes::constant).sum();
    List<Parameters> values =
        IntStream.range(0, rungs.size())
            .mapToObj(r -> family.parameters(maximum.point, r))
            .toList();
    return new FlowFit(values.get(0), estimates, rates, logLikelihood, goodness, warnings, values);
  }

  private static void requireEvidence(List<RungQuotes> rungs, KernelFamily family) {
    if (rungs.size() > MAX_SIZES) {
      throw new InvalidInputException(
          "there are %s different sizes and at most %s can be fitted; round them to the rungs of a ladder"
              .formatted(rungs.size(), MAX_SIZES));
    }
    if (rungs.stream().allMatch(rung -> rung.fills == 0)) {
      throw new InvalidInputException("no quote was filled, so there is nothing to fit");
    }
    if (family.size() > 0
        && rungs.stream().noneMatch(rung -> rung.fills > 0 && rung.hasSeveralOffsets())) {
      throw new InvalidInputException(
          "each size that traded was quoted at one offset only, which says nothing about the"
              + " kernel; log quotes at several offsets, or fix the kernel's parameters");
    }
  }

  private static KernelEstimate estimate(KernelFamily family, KernelMaximum maximum, int j) {
    double[] unit = new double[family.size()];
    unit[j] = 1;
    return new KernelEstimate(
        family.free.get(j).parameter().name(),
        maximum.point[j],
        maximum.inverse.isHeld(j)
            ? OptionalDouble.empty()
            : finite(Math.sqrt(maximum.inverse.variance(unit))),
        family.free.get(j).size());
  }

  /** The variance of ln λ is 1 / fills from the count, plus what the kernel's uncertainty adds. */
  private static Rate rate(RungQuotes rung, FillKernel kernel, double kernelVariance) {
    double rate = rung.rate(kernel);
    return new Rate(
        rung.size,
        rate,
        finite(rate * Math.sqrt(1.0 / rung.fills + kernelVariance)),
        rung.fills,
        rung.days);
  }

  private static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
