package io.troymm.solver.riccati.system;

import io.troymm.api.ComputationException;
import io.troymm.intensity.QuoteHamiltonian.Expansion;
import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import io.troymm.solver.riccati.system.NormalMean.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Quadratics that fit a model's Hamiltonians over the prices which their own policy meets.
 *
 * <p>Each round solves the Riccati system, finds the spread of every price at half the horizon from
 * the {@link ClosedLoop}, and replaces each curvature by the mean of the true one over a normal law
 * of that spread. For ψ|v| + ηv², 1/η becomes P(|p| &gt; ψ)/η.
 *
 * <p>The unknowns are the spreads, one for each instrument's quotes, one for each hedge, and one
 * for each flow with a markout. They move in logarithms, by a step that shortens when they
 * overshoot.
 */
public final class ConsistentFit {
  private static final int MAX_ROUNDS = 300;
  private static final NormalMean SMOOTH = new NormalMean(4, 4);
  private static final NormalMean KINKED = new NormalMean(60, 6);

  /** A spread below this, in bp, is as good as none, and keeps the difference quotients exact. */
  private static final double LEAST_SPREAD = 1e-6;

  /** No curvature falls below this share of the plain one, so every position stays controllable. */
  private static final double LEAST_SHARE = 1e-6;

  private final Model model;
  private final Model firstHalf;
  private final int instruments;
  private final double[] spreads;

  /** For each flow, the index of its spread. */
  private final int[] spreadOf;

  private final double[] fillRates;
  private Quadratics quadratics;
  private ClosedLoop loop;

  private ConsistentFit(Model model) {
    this.model = model;
    firstHalf = ClosedLoop.firstHalf(model);
    instruments = model.instrumentCount();
    quadratics = Quadratics.atZero(model);
    fillRates = ClosedLoop.fillRatesAtZero(model);
    // The paper's quadratics overrate what markouts let the dealer gain, and may have no solution.
    Model start =
        model.hasMarkouts()
            ? firstHalf.toBuilder().changeDemands(demand -> demand.withMarkouts(0)).build()
            : firstHalf;
    loop = new ClosedLoop(firstHalf, quadratics.system(start), fillRates);
    spreadOf = new int[fillRates.length];
    int count = instruments + model.hedges().size();
    for (int f = 0; f < spreadOf.length; f++) {
      Flow flow = model.flows().get(f);
      spreadOf[f] = flow.markout() == 0 ? flow.instrument() : count++;
    }
    spreads = spreadsMet(count);
  }

  /**
   * Iterates until no spread would move by more than a relative tolerance.
   *
   * @throws ComputationException if the spreads do not settle
   */
  public static ConsistentFit of(Model model, double tolerance) {
    ConsistentFit fit = new ConsistentFit(model);
    fit.settle(tolerance);
    return fit;
  }

  /** Returns the law of the state at half the horizon. */
  public ClosedLoop loop() {
    return loop;
  }

  /** Returns how many client trades there are in a day. */
  public double tradesPerDay() {
    return Arrays.stream(fillRates).sum();
  }

  /** Returns the Riccati system, with constants that give each quadratic the true mean. */
  public RiccatiSystem system() {
    RiccatiSystem system = quadratics.system(model);
    for (int f = 0; f < fillRates.length; f++) {
      Flow flow = model.flows().get(f);
      Expansion fitted = quadratics.flows().get(f);
      double centre = centre(flow);
      double spread = spreads[spreadOf[f]];
      double missing =
          SMOOTH.fit(flow.hamiltonian()::value, centre, spread).mean()
              - fitted.slope() * centre
              - fitted.curvature() * (centre * centre + spread * spread) / 2;
      system.c += flow.weightedDemand() * missing;
    }
    for (int h = 0; h < model.hedges().size(); h++) {
      Hedge hedge = model.hedges().get(h);
      double spread = spreads[instruments + h];
      double missing =
          KINKED.fit(hedge.cost()::hamiltonian, 0, spread).mean()
              - quadratics.hedges().get(h) * spread * spread / 4;
      system.c += model.weight(hedge.instrument()) * missing;
    }
    return system;
  }

  private void settle(double tolerance) {
    double[] steps = new double[spreads.length];
    double[] lastGaps = new double[spreads.length];
    Arrays.fill(steps, 0.5);
    for (int round = 0; round < MAX_ROUNDS; round++) {
      refit();
      double[] met = spreadsMet(spreads.length);
      double[] gaps = new double[spreads.length];
      Arrays.setAll(gaps, k -> Math.log(met[k] / spreads[k]));
      if (Arrays.stream(gaps).allMatch(gap -> Math.abs(gap) <= tolerance)) {
        return;
      }
      for (int k = 0; k < spreads.length; k++) {
        if (round > 0) {
          steps[k] = gaps[k] * lastGaps[k] < 0 ? steps[k] * 0.6 : Math.min(steps[k] * 1.2, 0.8);
        }
        spreads[k] *= Math.exp(steps[k] * gaps[k]);
      }
      lastGaps = gaps;
    }
    throw new ComputationException(
        "the self-consistent curvatures did not settle in "
            + MAX_ROUNDS
            + " rounds; use the solver grid if the model has at most four positions and factors,"
            + " or shorten the horizon");
  }

  /** Fits the quadratics to the spreads, and closes the loop with them. */
  private void refit() {
    List<Expansion> flows = new ArrayList<>();
    for (int f = 0; f < fillRates.length; f++) {
      Flow flow = model.flows().get(f);
      double centre = centre(flow);
      Line slope = SMOOTH.fit(flow.hamiltonian()::slope, centre, spreads[spreadOf[f]]);
      double curvature =
          Math.max(slope.slope(), LEAST_SHARE * flow.hamiltonian().atZero().curvature());
      flows.add(new Expansion(0, slope.mean() - curvature * centre, curvature));
      fillRates[f] = -slope.mean() * flow.arrivalsPerDay();
    }
    List<Double> hedges = new ArrayList<>();
    for (int h = 0; h < model.hedges().size(); h++) {
      Line rate =
          KINKED.fit(model.hedges().get(h).cost()::optimalRate, 0, spreads[instruments + h]);
      hedges.add(Math.max(2 * rate.slope(), LEAST_SHARE / model.hedges().get(h).curvature()));
    }
    quadratics = new Quadratics(flows, hedges);
    loop = new ClosedLoop(firstHalf, quadratics.system(firstHalf), fillRates);
  }

  private double centre(Flow flow) {
    return Quadratics.centre(flow, loop.a(flow.instrument(), flow.instrument()));
  }

  private double[] spreadsMet(int count) {
    double[] met = new double[count];
    for (int i = 0; i < instruments; i++) {
      met[i] = LEAST_SPREAD + loop.slopeScale(i);
    }
    for (int h = 0; h < model.hedges().size(); h++) {
      met[instruments + h] = LEAST_SPREAD + loop.priceScale(model.hedges().get(h));
    }
    for (int f = 0; f < spreadOf.length; f++) {
      if (spreadOf[f] >= instruments) {
        met[spreadOf[f]] = LEAST_SPREAD + loop.priceScale(model.flows().get(f));
      }
    }
    return met;
  }
}
