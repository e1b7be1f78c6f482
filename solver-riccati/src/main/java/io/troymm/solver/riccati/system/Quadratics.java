package io.troymm.solver.riccati.system;

import io.troymm.dynamics.Dynamics;
import io.troymm.intensity.QuoteHamiltonian.Expansion;
import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.List;

/**
 * The quadratics that stand in for a model's Hamiltonians, and the Riccati system they lead to.
 *
 * <p>With blocks ordered (positions, factors), N = diag(1/η), and prices scaled by their weights:
 *
 * <pre>
 * M = [[N + diag(Σ 2 z λ α₂), 0], [0, −2γ Σ_YY]]
 * U = [[−½ N Γᵀ, 0], [γ Σ_YP, K]]
 * R = [[−(γ/2) Σ_PP + ¼ Γ N Γᵀ, ½ G], [½ Gᵀ, 0]]
 * V = (Σ 2 s z λ (α₁ + α₂ z Aᵢᵢ), −2c),    W = (μ, 0)
 * </pre>
 *
 * <p>Under a running penalty γ is zero in M and U. Markouts enter U, R and W as permanent impact
 * does, with each flow in the place of a hedge.
 *
 * @param flows for each flow, the α₀, α₁ and α₂ of H(p) ≈ α₀ + α₁ p + ½ α₂ p²
 * @param hedges for each hedge, the 1/η of 𝓗(p) ≈ p² / (4η)
 */
public record Quadratics(List<Expansion> flows, List<Double> hedges) {
  /** Returns the paper's choice: Taylor expansions at zero, and costs without their spreads. */
  public static Quadratics atZero(Model model) {
    List<Expansion> flows = new ArrayList<>();
    for (Flow flow : model.flows()) {
      flows.add(flow.hamiltonian().atZero());
    }
    List<Double> hedges = new ArrayList<>();
    for (Hedge hedge : model.hedges()) {
      hedges.add(1 / hedge.curvature());
    }
    return new Quadratics(flows, hedges);
  }

  /** Returns the system whose solution solves the model's HJB equation with these quadratics. */
  public RiccatiSystem system(Model model) {
    RiccatiSystem system = new RiccatiSystem(model.dimension(), model.horizon());
    addPrices(model, system);
    addFactors(model, system);
    addFlows(model, system);
    addHedges(model, system);
    system.causeOfPole = causeOfPole(model, system);
    return system;
  }

  /** Returns α₀ + α₁ p + ½ α₂ p². */
  public static double at(Expansion alpha, double p) {
    return alpha.value() + p * (alpha.slope() + p * alpha.curvature() / 2);
  }

  private static String causeOfPole(Model model, RiccatiSystem system) {
    for (int i = 0; i < model.instrumentCount(); i++) {
      if (system.m.get(i, i) < 0) {
        return "at this risk aversion the Hamiltonians of the quotes in "
            + model.layout().instruments().get(i)
            + " are concave, so their quadratic approximation has no solution."
            + " Lower risk_aversion, or add a hedge in that instrument";
      }
    }
    if (model.hasMarkouts()) {
      return "in the quadratic approximation the dealer gains more by pushing up its own mark,"
          + (" through trades with a markout" + (model.hasImpact() ? " or permanent impact" : ""))
          + ", than the position costs in risk, so it has no solution."
          + " Raise risk_aversion or lower the markouts; troy validate tells whether the full problem has one";
    }
    return model.hasImpact()
        ? "permanent impact lets the dealer mark up its own position without limit."
            + " Lower the impact, or add a terminal_penalty of at least half of it"
        : "";
  }

  private static void addPrices(Model model, RiccatiSystem system) {
    Dynamics dynamics = model.dynamics();
    double gamma = model.riskAversion();
    int n = model.instrumentCount();
    for (int i = 0; i < n; i++) {
      double weight = model.weight(i);
      system.terminal.set(i, i, weight * model.terminalPenalty(i));
      system.w[i] = weight * dynamics.drift(i);
      for (int j = 0; j < n; j++) {
        system.r.set(i, j, -gamma / 2 * weight * model.weight(j) * dynamics.covariance(i, j));
      }
      for (int y = n; y < system.size; y++) {
        system.u.set(y, i, model.utilityRiskAversion() * weight * dynamics.covariance(y, i));
        system.r.set(i, y, weight * dynamics.loading(i, y - n) / 2);
        system.r.set(y, i, system.r.get(i, y));
      }
    }
  }

  private static void addFactors(Model model, RiccatiSystem system) {
    Dynamics dynamics = model.dynamics();
    int n = model.instrumentCount();
    for (int y = n; y < system.size; y++) {
      system.v[y] = -2 * dynamics.factorDrift(y - n);
      for (int other = n; other < system.size; other++) {
        system.m.set(y, other, -2 * model.utilityRiskAversion() * dynamics.covariance(y, other));
        system.u.set(y, other, dynamics.reversion(y - n, other - n));
        system.cLinear.set(y, other, -dynamics.covariance(y, other));
      }
    }
  }

  /**
   * A trade of the quantity q has the price p₀ + κ q (Aᵢᵢ q − ∂θ/∂qᵢ − gᵀx), where −κ is the flow's
   * price for a unit of value and g is its {@link #markoutSlope}. A rung's bid and ask come one
   * after the other, so that like sides cancel exactly in V.
   */
  private void addFlows(Model model, RiccatiSystem system) {
    for (int f = 0; f < flows.size(); f++) {
      Flow flow = model.flows().get(f);
      int i = flow.instrument();
      double q = flow.quantity();
      double kq = -flow.pricePerValue() * q;
      double p0 = centre(flow, 0);
      Expansion alpha = flows.get(f);
      double linear = flow.weightedDemand() * (alpha.slope() + p0 * alpha.curvature()) * kq;
      double square = flow.weightedDemand() * alpha.curvature() * kq * kq;
      system.m.add(i, i, 2 * square);
      system.v[i] += 2 * linear;
      system.vSlope[i] += 2 * square * q;
      system.c += flow.weightedDemand() * at(alpha, p0);
      system.cLinear.add(i, i, linear * q);
      system.cSquare[i] += square * q * q / 2;
      for (int a = 0; flow.markout() != 0 && a < model.instrumentCount(); a++) {
        double g = markoutSlope(flow, a);
        system.u.add(i, a, -square * g);
        system.w[a] -= linear * g;
        system.wSlope.add(a, i, -square * q * g);
        for (int b = 0; g != 0 && b < model.instrumentCount(); b++) {
          system.r.add(a, b, square * g * markoutSlope(flow, b) / 2);
        }
      }
    }
  }

  /** Returns what a flow's markout adds to ∂θ/∂qᵢ in its price, for each unit of a position. */
  static double markoutSlope(Flow flow, int position) {
    return flow.markoutPnlPerUnit(position) / flow.quantity();
  }

  /** Returns a flow's reservation price, given Aᵢᵢ, at a flat book where θ has no slope. */
  static double centre(Flow flow, double a) {
    return flow.reservationPrice(
        RiccatiSolution.change(0, a, flow.quantity()) + flow.markoutPnl(0));
  }

  private void addHedges(Model model, RiccatiSystem system) {
    boolean hasImpact = model.hasImpact();
    int n = model.instrumentCount();
    for (int h = 0; h < hedges.size(); h++) {
      Hedge hedge = model.hedges().get(h);
      int i = hedge.instrument();
      double inverseEta = hedges.get(h) / model.weight(i);
      system.m.add(i, i, inverseEta);
      for (int a = 0; hasImpact && a < n; a++) {
        double impact = hedge.impactGainPerUnit(a);
        system.u.add(i, a, -inverseEta * impact / 2);
        for (int b = 0; b < n; b++) {
          system.r.add(a, b, inverseEta * impact * hedge.impactGainPerUnit(b) / 4);
        }
      }
    }
  }
}
