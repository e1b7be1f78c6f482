package io.troymm.benchmarks.solvers;

import io.troymm.api.InvalidInputException;
import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.DynamicsBuilder;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.Demand;
import io.troymm.solver.InstrumentTerms;
import io.troymm.solver.Model;
import io.troymm.solver.ModelBuilder;
import io.troymm.solver.Tier;
import java.time.Duration;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;

/**
 * A book of metals with no basis, each hedged at the cost of its futures. The first is gold, and
 * each other is gold, silver or platinum of the four-metal example. γ and each metal's variance,
 * flow, β, ψ and η are moved by their own factors, log-uniform from 1/3 to 3. The correlations are
 * uniform from −0.6 to 0.95, among those that are possible together.
 */
final class RandomBook {
  private record Metal(
      double price,
      double volatility,
      List<Double> sizes,
      List<Double> arrivals,
      double beta,
      double psi,
      double eta) {}

  private static final List<Metal> METALS =
      List.of(
          new Metal(
              2050,
              140,
              List.of(100.0, 200.0, 500.0, 1000.0, 2000.0, 5000.0),
              List.of(1600.0, 600.0, 1000.0, 600.0, 120.0, 80.0),
              5,
              0.2,
              3e-8),
          new Metal(
              23,
              220,
              List.of(5e3, 1e4, 2.5e4, 5e4, 1e5),
              List.of(900.0, 500.0, 400.0, 200.0, 60.0),
              1.2,
              1.1,
              3e-9),
          new Metal(
              950,
              190,
              List.of(50.0, 100.0, 250.0, 500.0, 1000.0),
              List.of(300.0, 200.0, 120.0, 60.0, 20.0),
              0.5,
              3,
              3e-6));

  private RandomBook() {}

  /** Returns the book of a seed. Every fourth has three metals, and the others two. */
  static Model of(int seed) {
    RandomGenerator random = RandomGeneratorFactory.of("L64X128MixRandom").create(seed);
    int count = seed % 4 == 0 ? 3 : 2;
    ModelBuilder book =
        Model.builder()
            .referencePrice(2050)
            .riskAversion(RandomModel.near(3e-4, random))
            .horizon(Duration.ofHours(1));
    DynamicsBuilder dynamics = Dynamics.builder();
    for (int k = 0; k < count; k++) {
      Metal metal = METALS.get(k == 0 ? 0 : random.nextInt(METALS.size()));
      String name = "metal" + k;
      dynamics.instrument(name, metal.volatility() * Math.sqrt(RandomModel.near(1, random)));
      FillKernel kernel = FillKernel.logistic(-0.8, RandomModel.near(metal.beta(), random));
      Demand demand =
          new Demand(kernel, metal.arrivals()).withArrivalsScaled(RandomModel.near(1, random));
      double psi = RandomModel.near(metal.psi(), random);
      book.terms(name, InstrumentTerms.of("oz", metal.price()))
          .tier(new Tier(name, name, metal.sizes(), demand, demand))
          .hedge(name, ExecutionCost.linearQuadratic(psi, RandomModel.near(metal.eta(), random)));
    }
    return book.dynamics(correlated(dynamics, count, random)).build();
  }

  private static Dynamics correlated(DynamicsBuilder dynamics, int count, RandomGenerator random) {
    for (int k = 0; k < count; k++) {
      for (int l = 0; l < k; l++) {
        dynamics.correlation("metal" + k, "metal" + l, random.nextDouble(-0.6, 0.95));
      }
    }
    try {
      return dynamics.build();
    } catch (InvalidInputException impossible) {
      return correlated(dynamics, count, random);
    }
  }
}
