package io.troymm.analysis.validation;

import io.troymm.analysis.sampled.Curve;
import io.troymm.analysis.validation.PolicyProfile.HedgeRates;
import io.troymm.analysis.validation.PolicyProfile.Offsets;
import io.troymm.analysis.validation.PolicyProfile.PolicyCurve;
import io.troymm.api.Policy;
import io.troymm.api.Side;
import io.troymm.solver.Model;
import io.troymm.solver.Tier;
import io.troymm.solver.grid.Assessment;
import io.troymm.solver.grid.Validation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** Samples every policy of a validation, as one entry of the flat state moves. */
public final class PolicySampler {
  private static final int POINTS_EACH_WAY = 60;
  private static final double MINUTES_PER_DAY = 1440;
  private static final int MAX_TIERS = 4;

  /** Profiles span this many root-mean-square moves of the optimal dealer's states. */
  private static final double SPAN = 3;

  private final Validation validation;
  private final Model model;
  private final int entry;

  private final double[] places;

  private PolicySampler(Validation validation, int entry, double reach) {
    this.validation = validation;
    this.model = validation.model();
    this.entry = entry;

    double centre = model.flat().toVector()[entry];
    places =
        IntStream.rangeClosed(-POINTS_EACH_WAY, POINTS_EACH_WAY)
            .mapToDouble(point -> centre + reach * point / POINTS_EACH_WAY)
            .toArray();
  }

  /** Returns a profile for each quoted instrument, and then for each factor that moves. */
  public static List<PolicyProfile> profiles(Validation validation) {
    List<PolicyProfile> profiles = new ArrayList<>();
    Model model = validation.model();
    List<String> quoted = model.tiers().stream().map(Tier::instrument).distinct().toList();
    for (String instrument : quoted) {
      int i = model.layout().positionIndex(instrument);
      double smallest =
          model.flows().stream()
              .filter(f -> f.instrument() == i)
              .mapToDouble(f -> f.size())
              .min()
              .orElseThrow();
      double reach = SPAN * Math.max(smallest, typicalMove(validation, i));
      profiles.add(new PolicySampler(validation, i, reach).againstPosition(instrument));
    }
    for (String factor : model.layout().factors()) {
      int entry = model.layout().factorIndex(factor);
      double move = typicalMove(validation, entry);
      if (move > 0) {
        profiles.add(new PolicySampler(validation, entry, SPAN * move).againstFactor(factor));
      }
    }
    return profiles;
  }

  private static double typicalMove(Validation validation, int entry) {
    double centre = validation.model().flat().toVector()[entry];
    return Math.sqrt(
        validation.visitedStates().stream()
            .mapToDouble(state -> Math.pow(state.toVector()[entry] - centre, 2))
            .average()
            .orElse(0));
  }

  private PolicyProfile againstPosition(String instrument) {
    List<Offsets> offsets = new ArrayList<>();
    for (int rung : shownRungs()) {
      if (model.layout().rungs().get(rung).instrument().equals(instrument)) {
        offsets.add(offsets(rung, Side.BID));
        offsets.add(offsets(rung, Side.ASK));
      }
    }
    List<HedgeRates> rates =
        model.hedges().stream().map(hedge -> hedgeRates(hedge.instrument())).toList();
    return new PolicyProfile(instrument, true, offsets, rates, values());
  }

  private PolicyProfile againstFactor(String factor) {
    return new PolicyProfile(factor, false, List.of(offsets(0, Side.BID)), List.of(), values());
  }

  /** The smallest and the middle size of the first few tiers. */
  private List<Integer> shownRungs() {
    List<Integer> shown = new ArrayList<>();
    int first = 0;
    for (Tier tier : model.tiers().subList(0, Math.min(MAX_TIERS, model.tiers().size()))) {
      shown.add(first);
      if (tier.sizes().size() > 1) {
        shown.add(first + tier.sizes().size() / 2);
      }
      first += tier.sizes().size();
    }
    return shown;
  }

  private Offsets offsets(int rung, Side side) {
    int flow = model.layout().flowIndex(rung, side);
    return new Offsets(
        model.layout().rungs().get(rung),
        side,
        curves((policy, state) -> policy.offset(0, state, flow)));
  }

  private HedgeRates hedgeRates(int instrument) {
    double[] rates = new double[model.instrumentCount()];
    return new HedgeRates(
        instrument,
        curves(
            (policy, state) -> {
              policy.hedgeRates(0, state, rates);
              return rates[instrument] / MINUTES_PER_DAY;
            }));
  }

  private List<PolicyCurve> values() {
    return curves((policy, state) -> policy.value(0, state) - policy.value(model.flat()));
  }

  private List<PolicyCurve> curves(ToDoubleBiFunction<Policy, double[]> measure) {
    List<PolicyCurve> curves = new ArrayList<>();
    curves.add(
        new PolicyCurve(ValidationFindings.OPTIMUM, curve(validation.optimalPolicy(), measure)));
    for (Assessment solver : validation.assessments()) {
      curves.add(new PolicyCurve(solver.solver(), curve(solver.policy(), measure)));
    }
    return curves;
  }

  private Curve curve(Policy policy, ToDoubleBiFunction<Policy, double[]> measure) {
    double[] state = model.flat().toVector();
    return Curve.of(
        places,
        place -> {
          state[entry] = place;
          return measure.applyAsDouble(policy, state);
        });
  }
}
