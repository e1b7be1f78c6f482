package io.troymm.solver.riccati.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.troymm.api.Policy;
import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.ou.Ou;
import io.troymm.fixtures.Models;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.Demand;
import io.troymm.solver.Model;
import io.troymm.solver.Tier;
import io.troymm.solver.riccati.ConsistentRiccatiSolver;
import io.troymm.solver.riccati.RiccatiSolver;
import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsistentFitTest {
  private static final ConsistentRiccatiSolver SOLVER = new ConsistentRiccatiSolver();

  @Test
  void aHedgeCountsForTheShareOfTheTimeThatItIsActive() {
    Model gold = Models.gold();
    ConsistentFit fit = ConsistentFit.of(gold, 1e-9);
    double spread = fit.loop().priceScale(gold.hedges().get(1));
    double active = Erf.erfc(0.2 / spread / Math.sqrt(2));
    assertThat(active).isBetween(0.05, 0.5);
    assertThat(fit.system().m.get(1, 1)).isCloseTo(active / 3e-8, withinPercentage(0.5));
  }

  @Test
  void theClosedLoopHasTheVariancesOfOrnsteinUhlenbeckProcesses() {
    Model model = Models.gueant(0.3, 0.9, 0.3, 0.01, 1e5);
    RiccatiSystem system = Quadratics.atZero(model).system(model);
    ClosedLoop loop = new ClosedLoop(model, system, new double[] {0.4, 0.4});
    double reversion = system.m.get(0, 0) * loop.a(0, 0);
    assertThat(loop.moment(0, 0)).isCloseTo(0.8 / (2 * reversion), withinPercentage(1e-7));

    Model neutral = Models.gold(1e-12).toBuilder().dynamics(Ou.of(140, 5, 8, 0, 3)).build();
    loop = new ClosedLoop(neutral, Quadratics.atZero(neutral).system(neutral), new double[12]);
    assertThat(loop.moment(2, 2))
        .isCloseTo(-25 * Math.expm1(-16.0 / 24) / 16, withinPercentage(1e-3));
  }

  @Test
  void withNoSpreadsAndNoClientsItIsThePlainApproximation() {
    Demand rare = Demand.of(FillKernel.logistic(-0.8, 5), 1e-9);
    Model model =
        Models.gold().toBuilder()
            .tier(Tier.of("default", "spot", new double[] {1000}, rare))
            .hedge("spot", ExecutionCost.linearQuadratic(0, 7e-8))
            .hedge("futures", ExecutionCost.linearQuadratic(0, 3e-8))
            .build();
    double[] x = {2500, -700, 4};
    assertThat(SOLVER.solve(model).value(0, x))
        .isCloseTo(new RiccatiSolver().solve(model).value(0, x), withinPercentage(1e-6));
  }

  @Test
  void uncorrelatedMetalsAreQuotedAsIfAlone() {
    Policy book = SOLVER.solve(Models.book(2, 0));
    Policy alone = SOLVER.solve(Models.gold());
    double[] both = book.flat().withPosition("spot0", 800).withPosition("spot1", -3000).toVector();
    for (int flow = 0; flow < 12; flow++) {
      assertThat(book.offset(0, both, flow))
          .isCloseTo(alone.offset(0, new double[] {800, 0, 0}, flow), within(1e-5));
    }
  }

  @ParameterizedTest
  @CsvSource({"1e-8,1e-5,1", "1e-8,365,1", "1,1e-5,1", "1,365,1", "0.01,1,3", "3e-4,0.04,16"})
  void itSettlesInEveryCornerAndLeansAgainstItsPosition(double gamma, double days, int metals) {
    Policy policy =
        SOLVER.solve(
            Models.book(metals, 0.6).toBuilder().riskAversion(gamma).horizonDays(days).build());
    double[] x = policy.flat().withPosition("spot0", 1e5).toVector();
    assertThat(policy.offset(0, x, 0)).isFinite().isGreaterThan(policy.offset(0, x, 1));
  }
}
