package io.troymm.solver;

import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Layout;
import io.troymm.api.Rung;
import io.troymm.api.Side;
import io.troymm.api.State;
import io.troymm.dynamics.Basis;
import io.troymm.dynamics.Dynamics;
import io.troymm.intensity.QuoteHamiltonian;
import io.troymm.solver.ModelBuilder.HedgeTerms;
import io.troymm.solver.ModelBuilder.QuoteKey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Checks the names in a description against its dynamics, and turns them into indices. */
final class Resolution {
  final Dynamics dynamics;
  final List<InstrumentTerms> terms;
  final double[] weights;

  private final ModelBuilder source;
  private final int n;

  Resolution(ModelBuilder source) {
    this.source = source;
    dynamics = source.requiredDynamics();
    n = dynamics.instruments().size();
    source.terms.keySet().forEach(this::index);
    source.hedges.keySet().forEach(this::index);
    List<String> bases = new ArrayList<>();
    for (Basis basis : dynamics.bases()) {
      bases.add(dynamics.factors().get(basis.factor()));
    }
    for (String factor : source.bases.keySet()) {
      Checks.indexOf("basis", factor, bases);
    }
    for (String factor : source.contracts.keySet()) {
      Checks.indexOf("basis", factor, bases);
    }
    List<InstrumentTerms> resolved = new ArrayList<>();
    weights = new double[n];
    for (int i = 0; i < n; i++) {
      int underlying = dynamics.underlying(i);
      InstrumentTerms inherited =
          underlying == i
              ? InstrumentTerms.of(source.unit, source.referencePrice)
              : InstrumentTerms.of(
                  resolved.get(underlying).unit(), resolved.get(underlying).referencePrice());
      resolved.add(source.terms.getOrDefault(dynamics.instruments().get(i), inherited));
      weights[i] = resolved.get(i).referencePrice() / source.referencePrice;
      if (weights[i] != weights[underlying]) {
        throw new InvalidInputException(
            "instrument." + dynamics.instruments().get(i) + ".reference_price",
            "must equal that of its underlying, "
                + dynamics.instruments().get(underlying)
                + ": the two are counted in one unit, and a contract's size is its lot_size");
      }
    }
    terms = List.copyOf(resolved);
  }

  double[] penalties() {
    double[] penalties = new double[n];
    source.penalties.forEach((name, value) -> penalties[index(name)] = value);
    return penalties;
  }

  double[][] impact() {
    double[][] impact = new double[n][n];
    source.impacts.forEach((on, value) -> impact[index(on.moved())][index(on.traded())] = value);
    return impact;
  }

  /** Returns the flows, and leaves their Hamiltonians with the description for the next model. */
  List<Flow> flows() {
    List<Flow> flows = new ArrayList<>();
    Map<QuoteKey, QuoteHamiltonian> used = new HashMap<>();
    for (Tier tier : source.tiers.values()) {
      if (flows.size() / 2 + tier.sizes().size() > ModelBuilder.MAX_RUNGS) {
        throw new InvalidInputException(
            "flow." + tier.name() + ".sizes",
            "a model can quote at most " + ModelBuilder.MAX_RUNGS + " sizes over all its tiers");
      }
      int i = index(tier.instrument());
      int[] moved =
          IntStream.range(0, n)
              .filter(j -> dynamics.underlying(j) == dynamics.underlying(i))
              .toArray();
      List<Double> rising = new ArrayList<>(tier.sizes());
      Collections.sort(rising);
      for (double size : rising) {
        Rung rung = new Rung(tier.name(), tier.instrument(), size);
        int place = tier.sizes().indexOf(size);
        double g = source.utilityRiskAversion() * weights[i] * size;
        for (Side side : Side.values()) {
          Demand demand = tier.demand(side);
          QuoteKey key = new QuoteKey(demand.kernels().get(place), g);
          QuoteHamiltonian hamiltonian = used.computeIfAbsent(key, this::hamiltonian);
          flows.add(new Flow(rung, i, side, demand, place, hamiltonian, weights[i], moved));
        }
      }
    }
    source.hamiltonians = used;
    return List.copyOf(flows);
  }

  private QuoteHamiltonian hamiltonian(QuoteKey key) {
    QuoteHamiltonian known = source.hamiltonians.get(key);
    if (known != null) {
      return known;
    }
    return source.utilityRiskAversion() == 0
        ? QuoteHamiltonian.riskNeutral(key.kernel())
        : QuoteHamiltonian.of(key.kernel(), key.g());
  }

  List<Hedge> hedges(List<Flow> flows, double[][] impact) {
    List<Hedge> hedges = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      String name = dynamics.instruments().get(i);
      HedgeTerms hedge = source.hedges.get(name);
      if (hedge == null) {
        continue;
      }
      double curvature =
          hedge.curvature().isPresent()
              ? hedge.curvature().getAsDouble()
              : hedge.cost().quadraticCoefficient(typicalRate(i, flows));
      if (!(curvature > 0 && Double.isFinite(1 / curvature + curvature))) {
        throw new InvalidInputException(
            "hedge." + name,
            "its cost has a curvature of "
                + curvature
                + " at the rate of client flow;"
                + " state a positive one as `curvature`");
      }
      double[] gains = new double[n];
      boolean moves = false;
      for (int j = 0; j < n; j++) {
        gains[j] = weights[j] * impact[j][i];
        moves |= gains[j] != 0;
      }
      hedges.add(new Hedge(i, hedge.cost(), curvature, weights[i], moves ? gains : new double[0]));
    }
    return List.copyOf(hedges);
  }

  /** Returns the quantity a day that clients ask for in the same underlying, or else in any. */
  private double typicalRate(int instrument, List<Flow> flows) {
    double same = 0;
    double any = 0;
    for (Flow flow : flows) {
      double rate = flow.weightedDemand() / weights[instrument];
      any += rate;
      same += dynamics.underlying(flow.instrument()) == dynamics.underlying(instrument) ? rate : 0;
    }
    return same > 0 ? same : any;
  }

  State flat(List<Flow> flows) {
    List<Rung> rungs = new ArrayList<>();
    for (int flow = 0; flow < flows.size(); flow += 2) {
      rungs.add(flows.get(flow).rung());
    }
    Layout layout = new Layout(dynamics.instruments(), dynamics.factors(), rungs);
    double[] vector = new double[layout.dimension()];
    for (int j = n; j < vector.length; j++) {
      vector[j] = dynamics.longRunMean(j - n);
    }
    return State.of(layout, 0, vector);
  }

  private int index(String instrument) {
    return Checks.indexOf("instrument", instrument, dynamics.instruments());
  }
}
