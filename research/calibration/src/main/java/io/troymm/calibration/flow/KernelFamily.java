package io.troymm.calibration.flow;

import io.troymm.api.InvalidInputException;
import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Parameters;
import io.troymm.api.plugin.Range;
import io.troymm.intensity.FillKernel;
import io.troymm.intensity.KernelProvider;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A kernel plugin seen as a function of the vector of its free parameters. */
final class KernelFamily {
  /** How close to a bound that is not itself allowed a parameter may come. */
  private static final double NEAREST = 1e-9;

  private final KernelProvider provider;
  private final Map<String, Object> fixed;
  final List<Parameter> free;

  KernelFamily(KernelProvider provider, Map<String, ?> fixed) {
    this.provider = provider;
    this.fixed = Map.copyOf(fixed);
    free =
        provider.parameters().stream()
            .filter(p -> p.isEstimated() && !fixed.containsKey(p.name()))
            .toList();
  }

  int size() {
    return free.size();
  }

  /** Returns each parameter's typical value, or else its default, or else a point in its range. */
  double[] start() {
    return free.stream()
        .mapToDouble(
            p ->
                p.typical()
                    .orElseGet(
                        () ->
                            p.defaultValue()
                                .map(Double.class::cast)
                                .orElseGet(() -> inside(p.range()))))
        .toArray();
  }

  private static double inside(Range range) {
    double middle = range.lower() / 2 + range.upper() / 2;
    return Double.isFinite(middle)
        ? middle
        : Math.min(Math.max(1, range.lower() + 1), range.upper() - 1);
  }

  double lowest(int j) {
    Range range = free.get(j).range();
    return range.includesLower() ? range.lower() : inward(range.lower(), 1);
  }

  double highest(int j) {
    Range range = free.get(j).range();
    return range.includesUpper() ? range.upper() : inward(range.upper(), -1);
  }

  private static double inward(double bound, int direction) {
    return Double.isFinite(bound)
        ? bound + direction * NEAREST * Math.max(1, Math.abs(bound))
        : -direction * Double.MAX_VALUE;
  }

  /**
   * Returns a copy of the point with one parameter moved as near to a value as its range allows.
   */
  double[] moved(double[] point, int j, double value) {
    double[] moved = point.clone();
    moved[j] = Math.max(lowest(j), Math.min(highest(j), value));
    return moved;
  }

  Parameters parameters(double[] point) {
    Map<String, Object> values = new HashMap<>(fixed);
    for (int j = 0; j < point.length; j++) {
      values.put(free.get(j).name(), point[j]);
    }
    return Parameters.of(provider.parameters(), values);
  }

  FillKernel kernel(double[] point) {
    return provider.create(parameters(point));
  }

  /** Returns the kernel, unless the plugin says that the values do not go together. */
  Optional<FillKernel> tryKernel(double[] point) {
    try {
      return Optional.of(kernel(point));
    } catch (InvalidInputException refused) {
      return Optional.empty();
    }
  }
}
