package example;

import io.troymm.api.Decision;
import io.troymm.api.Policy;
import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.ou.Ou;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.Demand;
import io.troymm.solver.Model;
import io.troymm.solver.Tier;
import io.troymm.solver.riccati.RiccatiSolver;
import java.time.Duration;

/** Quotes gold with no Guice and no file. */
public final class WithBuilders {
  public static void main(String[] args) {
    double[] sizes = {100, 200, 500, 1000, 2000, 5000};
    Demand clients = Demand.of(FillKernel.logistic(-0.8, 5), 1600, 600, 1000, 600, 120, 80);
    Model gold =
        Model.builder()
            .referencePrice(2050)
            .riskAversion(3e-4)
            .horizon(Duration.ofHours(1))
            .dynamics(Ou.of(140, 5, 8))
            .tier(Tier.of("default", "spot", sizes, clients))
            .hedge("spot", ExecutionCost.linearQuadratic(0.4, 7e-8))
            .hedge("futures", ExecutionCost.linearQuadratic(0.2, 3e-8))
            .build();
    Policy policy = new RiccatiSolver().solve(gold);

    Decision decision = policy.decide(policy.flat().withPosition("spot", 1000));
    decision.quotes().forEach(System.out::println);
    System.out.println(decision.hedgeRates());
  }
}
