package io.troymm.solver;

import io.troymm.api.Checks;
import io.troymm.api.Layout;
import io.troymm.api.State;
import io.troymm.dynamics.Dynamics;
import io.troymm.solver.contract.ContractWarnings;
import io.troymm.solver.contract.MarkPushing;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A dealer's problem: dynamics, client flows, hedges and an objective. Immutable.
 *
 * <p>With positions q, factors Y, and W the diagonal matrix of {@linkplain #weight weights}, the
 * value θ solves
 *
 * <pre>
 * 0 = ∂ₜθ + (Wq)ᵀ(μ + GY) + (c − KY)ᵀ∇θ + ½ Tr(Σ_YY ∇²θ) − (γ/2) eᵀΣe + flows + hedges
 * </pre>
 *
 * <p>where ∇ is in Y, the exposure e is (Wq, ∇θ), each {@link Flow} and {@link Hedge} gives its own
 * term, and θ at the horizon is {@link #terminalValue}. θ and P&amp;L are in bp times the model's
 * unit, which for gold is bp·oz.
 *
 * <p>Under a running penalty the exposure is (Wq, 0). Both objectives are covered by giving γ to
 * the {@linkplain #runningPenalty terms of eᵀΣe without ∇θ}, and {@link #utilityRiskAversion} to
 * those with it.
 */
public final class Model {
  static {
    // Maven tests a modular plugin with this module on the module path and the test kit on the
    // class path, which a qualified export cannot name.
    Model.class
        .getModule()
        .addExports(
            "io.troymm.solver.contract", ClassLoader.getSystemClassLoader().getUnnamedModule());
  }

  private final ModelBuilder source;
  private final Dynamics dynamics;
  private final double riskAversion;
  private final double horizon;
  private final int instrumentCount;
  private final int dimension;
  private final State flat;
  private final List<InstrumentTerms> terms;
  private final double[] weights;
  private final double[] penalties;
  private final double[][] impact;
  private final List<Flow> flows;
  private final List<Hedge> hedges;
  private volatile @Nullable List<String> warnings;

  Model(ModelBuilder source, Resolution resolved) {
    this.source = source;
    dynamics = resolved.dynamics;
    riskAversion = source.riskAversion;
    horizon = source.horizon;
    terms = resolved.terms;
    weights = resolved.weights;
    penalties = resolved.penalties();
    impact = resolved.impact();
    flows = resolved.flows();
    hedges = resolved.hedges(flows, impact);
    flat = resolved.flat(flows);
    instrumentCount = weights.length;
    dimension = flat.layout().dimension();
  }

  /** Starts a model. */
  public static ModelBuilder builder() {
    return new ModelBuilder();
  }

  /** Starts a model from this one. Work that a change does not touch is not done again. */
  public ModelBuilder toBuilder() {
    return source.copy();
  }

  /** Returns the name, for people. */
  public String name() {
    return source.name;
  }

  /** Returns the name of the unit of quantity in which P&amp;L and γ are stated. */
  public String unit() {
    return source.unit;
  }

  /** Returns the name of the currency of the reference prices. */
  public String currency() {
    return source.currency;
  }

  /** Returns the price of one unit. A P&amp;L of 1 bp·unit is 10⁻⁴ of it. */
  public double referencePrice() {
    return source.referencePrice;
  }

  /** Returns a P&amp;L given in bp·unit as an amount of the currency. */
  public double inCurrency(double pnl) {
    return pnl * referencePrice() * 1e-4;
  }

  /** Returns γ, in 1/(bp·unit). */
  public double riskAversion() {
    return riskAversion;
  }

  /**
   * Returns what the dealer maximises.
   *
   * @since 0.2.0
   */
  public Objective objective() {
    return source.objective;
  }

  /**
   * Returns the risk aversion of the utility: γ under exponential utility, and zero under a running
   * penalty. It applies to the randomness of client trades and of θ's moves with the factors, which
   * a running penalty does not charge for.
   *
   * @since 0.2.0
   */
  public double utilityRiskAversion() {
    return source.utilityRiskAversion();
  }

  /**
   * Returns (γ/2) (Wq)ᵀ Σ_PP (Wq), what the price risk of a state vector's positions costs a day.
   * The term stands in the equation under either objective.
   *
   * @since 0.2.0
   */
  public double runningPenalty(double[] state) {
    double variance = 0;
    for (int i = 0; i < instrumentCount; i++) {
      for (int j = 0; j < instrumentCount; j++) {
        variance += weights[i] * state[i] * dynamics.covariance(i, j) * weights[j] * state[j];
      }
    }
    return riskAversion / 2 * variance;
  }

  /**
   * Returns the features that this model uses, in a new set.
   *
   * @since 0.2.0
   */
  public Set<Feature> features() {
    Set<Feature> used = EnumSet.noneOf(Feature.class);
    if (hasMarkouts()) {
      used.add(Feature.MARKOUTS);
    }
    for (Tier tier : source.tiers.values()) {
      if (Stream.of(tier.bid(), tier.ask()).anyMatch(d -> Set.copyOf(d.kernels()).size() > 1)) {
        used.add(Feature.KERNELS_BY_SIZE);
      }
    }
    if (objective() == Objective.RUNNING_PENALTY) {
      used.add(Feature.RUNNING_PENALTY);
    }
    return used;
  }

  /** Returns T, in days. */
  public double horizon() {
    return horizon;
  }

  /** Returns how prices and factors move. */
  public Dynamics dynamics() {
    return dynamics;
  }

  /** Returns the order of state vectors and controls. */
  public Layout layout() {
    return flat.layout();
  }

  /** Returns the state at time 0 with no position and every factor at its long-run mean. */
  public State flat() {
    return flat;
  }

  /** Returns n. */
  public int instrumentCount() {
    return instrumentCount;
  }

  /** Returns n + k, the length of a state vector. */
  public int dimension() {
    return dimension;
  }

  /** Returns the client tiers as they were given. */
  public List<Tier> tiers() {
    return List.copyOf(source.tiers.values());
  }

  /** Returns every flow, in the layout's order. */
  public List<Flow> flows() {
    return flows;
  }

  /**
   * Returns a hedge for each instrument that is traded in the market, in the instruments' order.
   */
  public List<Hedge> hedges() {
    return hedges;
  }

  /** Returns an instrument's unit, reference price, tick, lot and limit. */
  public InstrumentTerms terms(int instrument) {
    return terms.get(instrument);
  }

  /** Returns the carry and noise of a factor that is a basis. */
  public BasisTerms basisTerms(String factor) {
    Checks.indexOf("factor", factor, dynamics.factors());
    return source.bases.getOrDefault(factor, BasisTerms.NONE);
  }

  /**
   * Returns the guards and limits that were chosen for the desk.
   *
   * @since 0.2.0
   */
  public DeskTerms desk() {
    return source.desk;
  }

  /**
   * Returns the calendar of the futures whose basis a factor is, if the model has one.
   *
   * @since 0.2.0
   */
  public Optional<ContractCalendar> contract(String factor) {
    Checks.indexOf("factor", factor, dynamics.factors());
    return Optional.ofNullable(source.contracts.get(factor));
  }

  /**
   * Returns w, the instrument's reference price over the model's: the P&amp;L of one unit of it on
   * a move of 1 bp. It is 1 except in a book of several underlyings.
   */
  public double weight(int instrument) {
    return weights[instrument];
  }

  /** Returns the K in the cost w K q² of a position left at the horizon, in bp/unit. */
  public double terminalPenalty(int instrument) {
    return penalties[instrument];
  }

  /** Returns θ at the horizon: minus the penalties on the positions of a state vector. */
  public double terminalValue(double[] state) {
    double value = 0;
    for (int i = 0; i < instrumentCount; i++) {
      value -= weights[i] * penalties[i] * state[i] * state[i];
    }
    return value;
  }

  /**
   * Returns Γ: the bp by which one price rises for good for each unit of a hedge that is bought.
   */
  public double impact(int moved, int traded) {
    return impact[moved][traded];
  }

  /**
   * Returns whether any client trade moves the price.
   *
   * @since 0.2.0
   */
  public boolean hasMarkouts() {
    for (Flow flow : flows) {
      if (flow.markout() != 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether any hedge has permanent impact. */
  public boolean hasImpact() {
    for (Hedge hedge : hedges) {
      for (double[] row : impact) {
        if (row[hedge.instrument()] != 0) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Returns a sentence for each kernel or cost that breaks the contract on which the numerics rely,
   * such as a kernel with two best offsets or a cost that is not convex. It names the tier or
   * hedge. There is also one for each underlying whose markouts let the dealer gain more by pushing
   * up its own mark than the position costs in risk.
   *
   * <p>The checks of contracts are those of the test kit. They run at the first call, and only on
   * kernels and costs that are not built in.
   *
   * @since 0.2.0
   */
  public List<String> warnings() {
    List<String> found = warnings;
    if (found == null) {
      found =
          Stream.of(ContractWarnings.of(this), MarkPushing.warnings(this))
              .flatMap(List::stream)
              .toList();
      warnings = found;
    }
    return found;
  }

  @Override
  public String toString() {
    return "Model[" + name() + ", " + dynamics + "]";
  }
}
