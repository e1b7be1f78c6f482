package io.troymm.benchmarks.solvers;

import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.nestedou.NestedOu;
import io.troymm.dynamics.ou.Ou;
import io.troymm.fixtures.Models;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.Demand;
import io.troymm.solver.Model;
import io.troymm.solver.Tier;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;

/**
 * Gold with each parameter moved by its own factor, log-uniform from 1/3 to 3, and a correlation of
 * spot and EFP that is uniform from −0.5 to 0.5.
 */
final class RandomModel {
  private final RandomGenerator random;

  private RandomModel(int seed) {
    random = RandomGeneratorFactory.of("L64X128MixRandom").create(seed);
  }

  /** Returns the model of a seed. Every fifth is nested, and every tenth is filtered as well. */
  static Model of(int seed) {
    return new RandomModel(seed).draw(seed % 5 == 0, seed % 10 == 0);
  }

  private Model draw(boolean nested, boolean filtered) {
    Model gold = Models.gold();
    Tier tier = gold.tiers().get(0);
    double flow = near(1);
    Demand demand =
        new Demand(
            FillKernel.logistic(-0.8, near(5)),
            tier.bid().arrivalsPerDay().stream().map(rate -> flow * rate).toList());
    return gold.toBuilder()
        .riskAversion(near(gold.riskAversion()))
        .tier(new Tier(tier.name(), tier.instrument(), tier.sizes(), demand, demand))
        .hedge("spot", ExecutionCost.linearQuadratic(near(0.4), near(7e-8)))
        .hedge("futures", ExecutionCost.linearQuadratic(near(0.2), near(3e-8)))
        .dynamics(dynamics(nested, filtered))
        .build();
  }

  private Dynamics dynamics(boolean nested, boolean filtered) {
    double correlation = random.nextDouble(-0.5, 0.5);
    return nested
        ? NestedOu.builder(near(140), near(5), near(8))
            .mean(near(5), near(0.2))
            .correlation("spot", "efp", correlation)
            .filtered(filtered)
            .build()
        : Ou.of(near(140), near(5), near(8), correlation, 0);
  }

  private double near(double value) {
    return near(value, random);
  }

  /** Returns a value times a factor that is log-uniform from 1/3 to 3. */
  static double near(double value, RandomGenerator random) {
    return value * StrictMath.pow(3, random.nextDouble(-1, 1));
  }
}
