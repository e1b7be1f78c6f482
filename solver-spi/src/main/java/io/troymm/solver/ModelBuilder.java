package io.troymm.solver;

import io.troymm.api.Checks;
import io.troymm.api.Days;
import io.troymm.api.InvalidInputException;
import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.Dynamics;
import io.troymm.intensity.FillKernel;
import io.troymm.intensity.QuoteHamiltonian;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Describes a {@link Model}. It needs dynamics, a risk aversion, a horizon and at least one tier. A
 * second call for the same tier or instrument replaces the first. Not thread-safe.
 */
public final class ModelBuilder {
  /** The most rungs that a model can have, over all its tiers. */
  public static final int MAX_RUNGS = 2000;

  record HedgeTerms(ExecutionCost cost, OptionalDouble curvature) {}

  record Impact(String moved, String traded) {}

  record QuoteKey(FillKernel kernel, double g) {}

  String name = "model";
  String unit = "oz";
  String currency = "USD";
  double referencePrice = 1;
  Objective objective = Objective.EXPONENTIAL_UTILITY;
  double riskAversion = Double.NaN;
  double horizon = Double.NaN;
  @Nullable Dynamics dynamics;
  DeskTerms desk = DeskTerms.DEFAULT;
  final Map<String, Tier> tiers = new LinkedHashMap<>();
  final Map<String, HedgeTerms> hedges = new LinkedHashMap<>();
  final Map<String, Double> penalties = new LinkedHashMap<>();
  final Map<Impact, Double> impacts = new LinkedHashMap<>();
  final Map<String, InstrumentTerms> terms = new LinkedHashMap<>();
  final Map<String, BasisTerms> bases = new LinkedHashMap<>();
  final Map<String, ContractCalendar> contracts = new LinkedHashMap<>();

  /** The Hamiltonians of the model that this one started from, with their warm tables. */
  Map<QuoteKey, QuoteHamiltonian> hamiltonians = Map.of();

  ModelBuilder() {}

  /** Sets the name, for people. */
  public ModelBuilder name(String value) {
    name = value;
    return this;
  }

  /** Sets the name of the unit of quantity. The default is oz. */
  public ModelBuilder unit(String value) {
    unit = value;
    return this;
  }

  /** Sets the name of the currency. The default is USD. */
  public ModelBuilder currency(String value) {
    currency = value;
    return this;
  }

  /** Sets the price of one unit. The default is 1. */
  public ModelBuilder referencePrice(double value) {
    referencePrice = Checks.positive("reference_price", value);
    return this;
  }

  /**
   * Sets what the dealer maximises. The default is exponential utility.
   *
   * @since 0.2.0
   */
  public ModelBuilder objective(Objective value) {
    objective = Objects.requireNonNull(value, "objective");
    return this;
  }

  /** Sets γ, in 1/(bp·unit). */
  public ModelBuilder riskAversion(double value) {
    riskAversion = Checks.positive("risk_aversion", value);
    return this;
  }

  /** Sets T. */
  public ModelBuilder horizon(Duration value) {
    return horizonDays(Days.of(value));
  }

  /** Sets T, in days. */
  public ModelBuilder horizonDays(double value) {
    horizon = Checks.positive("horizon", value);
    return this;
  }

  /** Sets how prices and factors move, which also names the instruments. */
  public ModelBuilder dynamics(Dynamics value) {
    dynamics = value;
    return this;
  }

  /** Adds a tier of clients. */
  public ModelBuilder tier(Tier tier) {
    tiers.put(tier.name(), tier);
    return this;
  }

  /**
   * Changes the clients on both sides of every tier so far. For example, {@code demand ->
   * demand.withMarkouts(0)} removes all markouts.
   *
   * @since 0.2.0
   */
  public ModelBuilder changeDemands(UnaryOperator<Demand> change) {
    tiers.replaceAll(
        (key, tier) ->
            new Tier(
                key,
                tier.instrument(),
                tier.sizes(),
                change.apply(tier.bid()),
                change.apply(tier.ask())));
    return this;
  }

  /** Lets the dealer trade an instrument in the market. */
  public ModelBuilder hedge(String instrument, ExecutionCost cost) {
    hedges.put(instrument, new HedgeTerms(cost, OptionalDouble.empty()));
    return this;
  }

  /** Lets the dealer trade an instrument, and states its {@linkplain Hedge#curvature curvature}. */
  public ModelBuilder hedge(String instrument, ExecutionCost cost, double curvature) {
    hedges.put(
        instrument,
        new HedgeTerms(cost, OptionalDouble.of(Checks.positive("curvature", curvature))));
    return this;
  }

  /** Stops the dealer from trading an instrument in the market. */
  public ModelBuilder withoutHedge(String instrument) {
    Checks.indexOf("instrument", instrument, requiredDynamics().instruments());
    hedges.remove(instrument);
    return this;
  }

  /** Sets the K, in bp/unit, in the cost K q² of a position left at the horizon. */
  public ModelBuilder terminalPenalty(String instrument, double value) {
    penalties.put(instrument, Checks.nonNegative("terminal_penalty", value));
    return this;
  }

  /** Sets the bp by which one price rises for good for each unit of a hedge that is bought. */
  public ModelBuilder impact(String moved, String traded, double value) {
    impacts.put(new Impact(moved, traded), Checks.finite("impact", value));
    return this;
  }

  /**
   * Sets an instrument's terms. By default it has the unit and price of its underlying or model.
   */
  public ModelBuilder terms(String instrument, InstrumentTerms value) {
    terms.put(instrument, value);
    return this;
  }

  /** Sets the carry and noise of a factor that is a basis. */
  public ModelBuilder basisTerms(String factor, BasisTerms value) {
    bases.put(factor, value);
    return this;
  }

  /**
   * Sets the guards and limits of the desk that runs the model.
   *
   * @since 0.2.0
   */
  public ModelBuilder desk(DeskTerms value) {
    desk = value;
    return this;
  }

  /**
   * Sets the calendar of the futures whose basis a factor is.
   *
   * @since 0.2.0
   */
  public ModelBuilder contract(String factor, ContractCalendar value) {
    contracts.put(factor, value);
    return this;
  }

  /**
   * Keeps only some underlyings of a book, with their derivatives, factors, clients, hedges and
   * terms. The model's unit, reference price and objective stay, so values remain comparable.
   *
   * @param underlyings names of instruments that are not derivatives, such as {@code gold_spot}
   * @since 0.2.0
   */
  public ModelBuilder restrictTo(Collection<String> underlyings) {
    Dynamics kept = requiredDynamics().restrictedTo(underlyings);
    List<String> instruments = kept.instruments();
    List<String> basisNames =
        kept.bases().stream().map(basis -> kept.factors().get(basis.factor())).toList();
    dynamics = kept;
    desk = desk.restrictedTo(instruments);
    tiers.values().removeIf(tier -> !instruments.contains(tier.instrument()));
    hedges.keySet().retainAll(instruments);
    penalties.keySet().retainAll(instruments);
    impacts.keySet().removeIf(on -> !instruments.containsAll(List.of(on.moved(), on.traded())));
    terms.keySet().retainAll(instruments);
    bases.keySet().retainAll(basisNames);
    contracts.keySet().retainAll(basisNames);
    return this;
  }

  /**
   * Returns the model.
   *
   * @throws InvalidInputException if a part is missing, or names what the dynamics do not have
   */
  public Model build() {
    if (Double.isNaN(riskAversion) || Double.isNaN(horizon) || tiers.isEmpty()) {
      String missing =
          tiers.isEmpty() ? "a tier" : Double.isNaN(horizon) ? "a horizon" : "a risk aversion";
      throw new InvalidInputException("the model needs " + missing);
    }
    ModelBuilder frozen = copy();
    Model model = new Model(frozen, new Resolution(frozen));
    desk.check(model);
    return model;
  }

  double utilityRiskAversion() {
    return switch (objective) {
      case EXPONENTIAL_UTILITY -> riskAversion;
      case RUNNING_PENALTY -> 0;
    };
  }

  Dynamics requiredDynamics() {
    if (dynamics == null) {
      throw new InvalidInputException("the model needs dynamics");
    }
    return dynamics;
  }

  ModelBuilder copy() {
    ModelBuilder copy = new ModelBuilder();
    copy.name = name;
    copy.unit = unit;
    copy.currency = currency;
    copy.referencePrice = referencePrice;
    copy.objective = objective;
    copy.riskAversion = riskAversion;
    copy.horizon = horizon;
    copy.dynamics = dynamics;
    copy.desk = desk;
    copy.tiers.putAll(tiers);
    copy.hedges.putAll(hedges);
    copy.penalties.putAll(penalties);
    copy.impacts.putAll(impacts);
    copy.terms.putAll(terms);
    copy.bases.putAll(bases);
    copy.contracts.putAll(contracts);
    copy.hamiltonians = hamiltonians;
    return copy;
  }
}
