package io.troymm.config;

import io.troymm.api.InvalidInputException;
import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Parameter.Kind;
import io.troymm.api.plugin.Plugin;
import io.troymm.api.plugin.Range;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.Demand;
import io.troymm.solver.Tier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one {@code [flow.NAME]}, whose {@code bid} and {@code ask} tables can differ from it. */
final class TierReader {
  private static final String ARRIVALS = "arrivals_per_day";
  private static final Parameter MARKOUT = Parameter.number("markout", "bp", Demand.MARKOUTS, "");
  private static final Set<String> SHARED = Set.of("instrument", "sizes", "bid", "ask");

  private TierReader() {}

  /** Returns the tier, or null after noting why there is none. */
  static @Nullable Tier read(Section flow, @Nullable String instrument, Plugins plugins) {
    List<Double> sizes = flow.requiredNumbers("sizes", "", Range.POSITIVE);
    Section bidSection = flow.table("bid");
    Section askSection = flow.table("ask");
    Demand both = demand(flow, sizes, plugins);
    if (both == null) {
      return null;
    }
    Demand bid =
        bidSection.keys().isEmpty() ? both : demand(merged(bidSection, flow), sizes, plugins);
    Demand ask =
        askSection.keys().isEmpty() ? both : demand(merged(askSection, flow), sizes, plugins);
    if (instrument == null || sizes == null || bid == null || ask == null) {
      return null;
    }
    try {
      return new Tier(flow.name(), instrument, sizes, bid, ask);
    } catch (InvalidInputException e) {
      flow.note(e);
      return null;
    }
  }

  /** A side with a kernel of another type inherits only the arrivals and the markout. */
  private static Section merged(Section side, Section flow) {
    Set<String> inherited = new HashSet<>(flow.keys());
    inherited.removeAll(SHARED);
    Set<String> ofAnyKernel = new HashSet<>(inherited);
    ofAnyKernel.retainAll(Set.of(ARRIVALS, MARKOUT.name()));
    Object type = side.raw("type");
    return side.inheriting(
        flow, type == null || type.equals(flow.raw("type")) ? inherited : ofAnyKernel);
  }

  private static @Nullable Demand demand(
      Section section, @Nullable List<Double> sizes, Plugins plugins) {
    List<Double> arrivals = section.requiredNumbers(ARRIVALS, "1/day", Range.NON_NEGATIVE);
    Plugin<FillKernel> plugin = section.provider(plugins, Service.KERNEL);
    // A kernel of the first release may have a key of this name, which then stays its own.
    boolean isTaken =
        plugin != null
            && plugin.parameters().stream().anyMatch(each -> each.name().equals(MARKOUT.name()));
    List<Double> markouts =
        isTaken || !section.has(MARKOUT.name()) ? List.of(0.0) : bySize(section, MARKOUT, sizes);
    List<FillKernel> kernels = plugin == null ? null : kernels(section, plugin, sizes, plugins);
    if (arrivals != null && sizes != null && arrivals.size() != sizes.size()) {
      section.fault(
          ARRIVALS,
          "has "
              + arrivals.size()
              + " entries and sizes has "
              + sizes.size()
              + "; the two lists must have the same length");
      return null;
    }
    return arrivals == null || kernels == null || markouts == null
        ? null
        : new Demand(kernels, arrivals, markouts);
  }

  /** Returns one kernel, or one for each size if a numeric key is given as a list. */
  private static @Nullable List<FillKernel> kernels(
      Section section, Plugin<FillKernel> plugin, @Nullable List<Double> sizes, Plugins plugins) {
    Map<String, Object> written = section.valuesFor(plugin);
    Map<String, List<Double>> lists = new HashMap<>();
    int count = 1;
    for (Parameter parameter : plugin.parameters()) {
      if (parameter.kind() == Kind.NUMBER && written.get(parameter.name()) instanceof List) {
        List<Double> values = bySize(section, parameter, sizes);
        count = values == null || count == 0 ? 0 : values.size();
        lists.put(parameter.name(), values == null ? List.of() : values);
      }
    }
    // Sizes with equal values share a kernel, as a plugin need not define equality.
    Map<Map<String, Object>, FillKernel> created = new HashMap<>();
    List<FillKernel> kernels = new ArrayList<>();
    while (kernels.size() < count) {
      Map<String, Object> values = new LinkedHashMap<>(written);
      lists.forEach((key, list) -> values.put(key, list.get(kernels.size())));
      FillKernel kernel =
          created.computeIfAbsent(values, given -> section.create(plugins, plugin, given));
      if (kernel == null) {
        return null;
      }
      kernels.add(kernel);
    }
    return kernels.isEmpty() ? null : kernels;
  }

  /** Reads a key that holds one number, or one for each size. */
  private static @Nullable List<Double> bySize(
      Section section, Parameter key, @Nullable List<Double> sizes) {
    if (!(section.raw(key.name()) instanceof List)) {
      Double value = section.number(key.name(), key.unit(), key.range());
      return value == null ? null : List.of(value);
    }
    List<Double> values = section.requiredNumbers(key.name(), key.unit(), key.range());
    if (values == null || sizes == null) {
      return null;
    }
    if (values.size() != sizes.size()) {
      section.fault(
          key.name(),
          ("has " + values.size() + " entries and sizes has " + sizes.size())
              + "; it must be one number, or a list with one for each size");
      return null;
    }
    return values;
  }
}
