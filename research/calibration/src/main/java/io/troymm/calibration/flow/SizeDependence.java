package io.troymm.calibration.flow;

import io.troymm.calibration.flow.KernelFamily.Coordinate;
import io.troymm.calibration.optimiser.InformationPseudoInverse;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hipparchus.special.Gamma;

/**
 * Whether a parameter that all sizes share should depend on the size, by Rao's score test.
 *
 * <p>With g and I the score and information of the wider family at the fitted point, gᵀI⁺g is χ²
 * with one degree of freedom for each coordinate added. It is divided by the dispersion that the
 * wider family would leave, so that fills that come in bursts are not taken for an effect of size.
 */
final class SizeDependence {
  private static final double SIGNIFICANCE = 1e-3;

  private SizeDependence() {}

  /** Names the sizes that borrow their parameters, and the parameter that most needs its own. */
  static List<String> warnings(
      KernelFamily family, List<RungQuotes> rungs, KernelMaximum maximum, GoodnessOfFit goodness) {
    List<String> warnings = new ArrayList<>();
    if (family.free.stream().anyMatch(coordinate -> coordinate.size().isPresent())) {
      for (RungQuotes rung : rungs) {
        if (family.lender(rung.size) != rung.size) {
          warnings.add(
              "size %s has under %d fills or one offset only, so it takes the kernel of size %s"
                  .formatted(
                      FlowWarnings.text(rung.size),
                      KernelFamily.LEAST_FILLS,
                      FlowWarnings.text(family.lender(rung.size))));
        }
      }
    }
    int added = family.ownSizes.size() - 1;
    if (added < 1 || !maximum.isStationary()) {
      return warnings;
    }
    String strongest = "";
    double greatest = 0;
    for (Coordinate coordinate : family.free) {
      String name = coordinate.parameter().name();
      double statistic = coordinate.size().isEmpty() ? statistic(family, rungs, maximum, name) : 0;
      if (statistic > greatest) {
        strongest = name;
        greatest = statistic;
      }
    }
    int left = goodness.degreesOfFreedom() - added;
    double dispersion = left > 0 ? Math.max(1, (goodness.chiSquare() - greatest) / left) : 1;
    double p = Gamma.regularizedGammaQ(added / 2.0, greatest / dispersion / 2);
    if (p < SIGNIFICANCE) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "%s differs between the sizes (p %s); give each its own with --kernel-by-size %s",
              strongest,
              p < 1e-9 ? "< 1e-9" : String.format(Locale.ROOT, "= %.1e", p),
              strongest));
    }
    return warnings;
  }

  private static double statistic(
      KernelFamily family, List<RungQuotes> rungs, KernelMaximum maximum, String name) {
    KernelFamily wider = family.bySize(List.of(name));
    double[] point = wider.embed(family, maximum.point);
    var likelihood = new ProfileLikelihood(wider, rungs);
    var inverse = new InformationPseudoInverse(likelihood.modelAt(point), likelihood, point);
    return 2 * inverse.fullStepGain();
  }
}
