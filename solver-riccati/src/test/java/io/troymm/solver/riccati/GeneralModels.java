package io.troymm.solver.riccati;

import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.DynamicsBuilder;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.Demand;
import io.troymm.solver.InstrumentTerms;
import io.troymm.solver.Model;
import io.troymm.solver.ModelBuilder;
import io.troymm.solver.Objective;
import io.troymm.solver.Tier;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded models that use every term of the general equation. */
final class GeneralModels {
  private GeneralModels() {}

  /**
   * Odd seeds have sides that differ, and every third seed has permanent impact. From 60 on there
   * are markouts and a derivative, and every fifth seed has a running penalty.
   */
  static Model random(int seed) {
    Random random = new Random(seed * 7919L);
    int n = 1 + random.nextInt(3);
    ModelBuilder model =
        Model.builder()
            .dynamics(dynamics(random, n, random.nextInt(3)))
            .referencePrice(100)
            .riskAversion(random.nextDouble(1e-4, 1e-3))
            .horizonDays(random.nextDouble(0.005, 0.05));
    for (int i = 0; i < n; i++) {
      String name = "p" + i;
      model.terms(name, InstrumentTerms.of("oz", random.nextDouble(30, 300)));
      model.terminalPenalty(name, random.nextDouble(1e-4, 1e-3));
      if (i == 0 || random.nextBoolean()) {
        Demand bid = demand(random);
        model.tier(
            new Tier(
                "t" + i, name, List.of(700.0, 100.0), bid, seed % 2 == 0 ? bid : demand(random)));
      }
      if (random.nextInt(4) > 0) {
        model.hedge(name, ExecutionCost.linearQuadratic(0.3, random.nextDouble(1e-7, 1e-6)));
      }
      for (int moved = 0; seed % 3 == 0 && moved < n; moved++) {
        model.impact("p" + moved, name, random.nextDouble(2e-5));
      }
    }
    if (seed >= 60) {
      Dynamics plain = model.build().dynamics();
      model
          .dynamics(
              Dynamics.builder()
                  .include(plain, name -> name)
                  .factor("basis", 5)
                  .derivative("futures", "p0", "basis")
                  .build())
          .hedge("futures", ExecutionCost.linearQuadratic(0.2, 1e-6))
          .terminalPenalty("futures", 1e-4)
          .objective(seed % 5 == 0 ? Objective.RUNNING_PENALTY : Objective.EXPONENTIAL_UTILITY)
          .changeDemands(
              demand -> demand.withMarkouts(demand.arrivalsPerDay().get(0) / 4000, -0.01));
    }
    return model.build();
  }

  static double[] state(Model model, Random random) {
    double[] x = new double[model.dimension()];
    for (int i = 0; i < x.length; i++) {
      x[i] = random.nextGaussian() * (i < model.instrumentCount() ? 1000 : 4);
    }
    return x;
  }

  private static Demand demand(Random random) {
    FillKernel kernel =
        random.nextBoolean()
            ? FillKernel.logistic(random.nextDouble(-1, 1), random.nextDouble(2, 8))
            : FillKernel.exponential(random.nextDouble(2, 8));
    return Demand.of(kernel, random.nextDouble(100, 900), random.nextDouble(500, 2000));
  }

  private static Dynamics dynamics(Random random, int n, int k) {
    DynamicsBuilder builder = Dynamics.builder();
    List<String> names = new ArrayList<>();
    for (int a = 0; a < n + k; a++) {
      names.add(a < n ? "p" + a : "y" + (a - n));
      if (a < n) {
        builder.instrument(names.get(a), random.nextDouble(20, 150));
      } else {
        builder.factor(names.get(a), random.nextDouble(8));
        builder.revertsTo(names.get(a), random.nextDouble(10), random.nextGaussian());
      }
    }
    for (int a = 0; a < n + k; a++) {
      builder.drift(names.get(a), 10 * random.nextGaussian());
      for (int b = 0; b < a; b++) {
        builder.correlation(names.get(a), names.get(b), random.nextDouble(-0.24, 0.24));
      }
      for (int j = 0; j < k; j++) {
        builder.loading(names.get(a), "y" + j, 3 * random.nextGaussian());
      }
    }
    return builder.build();
  }
}
