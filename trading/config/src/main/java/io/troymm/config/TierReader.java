package io.troymm.config;

import io.troymm.api.InvalidInputException;
import io.troymm.api.plugin.Range;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.Demand;
import io.troymm.solver.Tier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one {@code [flow.NAME]}, whose {@code bid} and {@code ask} tables can differ from it. */
final class TierReader {
  private static final String ARRIVALS = "arrivals_per_day";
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

  /** A side with a kernel of another type inherits only the arrivals. */
  private static Section merged(Section side, Section flow) {
    Set<String> inherited = new HashSet<>(flow.keys());
    inherited.removeAll(SHARED);
    Object type = side.raw("type");
    return side.inheriting(
        flow, type == null || type.equals(flow.raw("type")) ? inherited : Set.of(ARRIVALS));
  }

  private static @Nullable Demand demand(
      Section section, @Nullable List<Double> sizes, Plugins plugins) {
    List<Double> arrivals = section.requiredNumbers(ARRIVALS, "1/day", Range.NON_NEGATIVE);
    FillKernel kernel = section.plugin(plugins, Service.KERNEL);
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
    return arrivals == null || kernel == null ? null : new Demand(kernel, arrivals);
  }
}
