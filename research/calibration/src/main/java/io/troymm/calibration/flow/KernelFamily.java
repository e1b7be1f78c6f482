package io.troymm.calibration.flow;

import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;
import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Parameters;
import io.troymm.api.plugin.Range;
import io.troymm.intensity.FillKernel;
import io.troymm.intensity.KernelProvider;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A kernel plugin seen as a function of the vector of its free parameters.
 *
 * <p>A parameter that depends on the size has one coordinate for each rung with enough evidence.
 * Any other rung takes the value of the nearest such rung, in the ratio of their sizes.
 */
final class KernelFamily {
  /** A rung with fewer fills has no parameters of its own. */
  static final int LEAST_FILLS = 30;

  /** How close to a bound that is not itself allowed a parameter may come. */
  private static final double NEAREST = 1e-9;

  /** One entry of the vector: a parameter of all sizes, or of one. */
  record Coordinate(Parameter parameter, OptionalDouble size) {}

  private final KernelProvider provider;
  private final Map<String, Object> fixed;
  private final List<RungQuotes> rungs;
  private final Set<String> bySize;

  /** The sizes that have enough evidence for parameters of their own. */
  final List<Double> ownSizes;

  final List<Coordinate> free = new ArrayList<>();

  /** For each rung, the coordinates on which its kernel depends. */
  private final int[][] used;

  KernelFamily(
      KernelProvider provider,
      Map<String, ?> fixed,
      List<RungQuotes> rungs,
      Collection<String> bySize) {
    this.provider = provider;
    this.fixed = Map.copyOf(fixed);
    this.rungs = rungs;
    this.bySize = Set.copyOf(bySize);
    ownSizes =
        rungs.stream()
            .filter(rung -> rung.fills >= LEAST_FILLS && rung.hasSeveralOffsets())
            .map(rung -> rung.size)
            .toList();
    List<Parameter> estimated =
        provider.parameters().stream()
            .filter(p -> p.isEstimated() && !fixed.containsKey(p.name()))
            .toList();
    List<String> names = estimated.stream().map(Parameter::name).toList();
    bySize.forEach(name -> Checks.indexOf("estimated parameter of " + provider.id(), name, names));
    if (!bySize.isEmpty() && ownSizes.isEmpty()) {
      throw new InvalidInputException(
          "no size has %d fills and quotes at several offsets, so nothing can be fitted by size"
              .formatted(LEAST_FILLS));
    }
    for (Parameter parameter : estimated) {
      if (bySize.contains(parameter.name())) {
        ownSizes.forEach(size -> free.add(new Coordinate(parameter, OptionalDouble.of(size))));
      } else {
        free.add(new Coordinate(parameter, OptionalDouble.empty()));
      }
    }
    used = rungs.stream().map(this::coordinatesOf).toArray(int[][]::new);
  }

  private int[] coordinatesOf(RungQuotes rung) {
    double lender = lender(rung.size);
    return IntStream.range(0, free.size())
        .filter(j -> free.get(j).size().orElse(lender) == lender)
        .toArray();
  }

  /** Returns the size whose parameters a size takes: itself, if it has enough evidence. */
  double lender(double size) {
    return ownSizes.stream()
        .min(Comparator.comparingDouble(own -> Math.abs(Math.log(own / size))))
        .orElse(size);
  }

  /** Returns this family with more parameters that depend on the size. */
  KernelFamily bySize(Collection<String> more) {
    Set<String> all = new HashSet<>(bySize);
    all.addAll(more);
    return new KernelFamily(provider, fixed, rungs, all);
  }

  /** Returns the point of this family that gives the same kernels as a narrower family's point. */
  double[] embed(KernelFamily narrower, double[] point) {
    double[] embedded = new double[size()];
    for (int j = 0; j < embedded.length; j++) {
      int own = narrower.free.indexOf(free.get(j));
      Coordinate shared = new Coordinate(free.get(j).parameter(), OptionalDouble.empty());
      embedded[j] = point[own >= 0 ? own : narrower.free.indexOf(shared)];
    }
    return embedded;
  }

  /** Returns the coordinates on which a rung's kernel depends. */
  int[] coordinates(int rung) {
    return used[rung];
  }

  int size() {
    return free.size();
  }

  /** Returns each parameter's typical value, or else its default, or else a point in its range. */
  double[] start() {
    return free.stream()
        .map(Coordinate::parameter)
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
    Range range = free.get(j).parameter().range();
    return range.includesLower() ? range.lower() : inward(range.lower(), 1);
  }

  double highest(int j) {
    Range range = free.get(j).parameter().range();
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

  Parameters parameters(double[] point, int rung) {
    Map<String, Object> values = new HashMap<>(fixed);
    for (int j : used[rung]) {
      values.put(free.get(j).parameter().name(), point[j]);
    }
    return Parameters.of(provider.parameters(), values);
  }

  FillKernel kernel(double[] point, int rung) {
    return provider.create(parameters(point, rung));
  }

  /** Returns the kernel of each rung. */
  List<FillKernel> kernels(double[] point) {
    List<FillKernel> kernels = new ArrayList<>();
    for (int rung = 0; rung < used.length; rung++) {
      kernels.add(rung > 0 && bySize.isEmpty() ? kernels.get(0) : kernel(point, rung));
    }
    return kernels;
  }

  /** Returns the kernels, unless the plugin says that the values do not go together. */
  Optional<List<FillKernel>> tryKernels(double[] point) {
    return attempt(() -> kernels(point));
  }

  Optional<FillKernel> tryKernel(double[] point, int rung) {
    return attempt(() -> kernel(point, rung));
  }

  private static <T> Optional<T> attempt(Supplier<T> creation) {
    try {
      return Optional.of(creation.get());
    } catch (InvalidInputException refused) {
      return Optional.empty();
    }
  }
}
