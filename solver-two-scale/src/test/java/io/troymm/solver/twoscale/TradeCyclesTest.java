package io.troymm.solver.twoscale;

import static org.assertj.core.api.Assertions.assertThat;

import io.troymm.api.Policy;
import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.Dynamics;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.Demand;
import io.troymm.solver.Flow;
import io.troymm.solver.GreedyPolicy;
import io.troymm.solver.Model;
import io.troymm.solver.ModelBuilder;
import io.troymm.solver.Tier;
import io.troymm.solver.ValueFunction;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A client who trades round a cycle, and so leaves the dealer's positions as they were, must pay
 * for it. The Bellman–Ford algorithm tries every cycle on a lattice of positions at once.
 */
class TradeCyclesTest {
  private static final double STEP = 100;
  private static final int REACH = 40;
  private static final int SIDE = 2 * REACH + 1;

  static IntStream seeds() {
    return IntStream.rangeClosed(1, 24);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noCycleOfTradesEarnsMoney(int seed) {
    Model model = book(seed);
    double time = seed % 4 == 0 ? 0.98 * model.horizon() : 0;

    assertThat(canBeArbitraged(model, new TwoScaleSolver().solve(model), time)).isFalse();
  }

  @Test
  void theSearchFindsTheCycleInSlopesThatAreNoGradient() {
    Model model = book(1);
    ValueFunction oneWay =
        new ValueFunction() {
          @Override
          public double value(double time, double[] state) {
            return 0;
          }

          @Override
          public double slope(double time, double[] state, int instrument) {
            return instrument == 0 ? -2e-3 * state[1] : 0;
          }

          @Override
          public double change(double time, double[] state, int instrument, double quantity) {
            return quantity * slope(time, state, instrument);
          }
        };
    Model keen =
        model.toBuilder().changeDemands(d -> d.withKernels(FillKernel.exponential(5))).build();

    assertThat(canBeArbitraged(keen, new GreedyPolicy(keen, oneWay), 0)).isTrue();
  }

  /** Hedges' spreads reach ten times the dealer's margin, which is where a cycle could pay. */
  private static Model book(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Dynamics dynamics =
        Dynamics.builder()
            .instrument("a", near(150, random))
            .instrument("b", near(150, random))
            .correlation("a", "b", random.nextDouble(0.6, 0.98) * (seed % 2 == 0 ? 1 : -1))
            .build();
    ModelBuilder book =
        Model.builder().dynamics(dynamics).riskAversion(near(3e-4, random)).horizonDays(0.04);
    for (String name : dynamics.instruments()) {
      double decay = near(4, random);
      FillKernel kernel =
          seed % 3 == 0 ? FillKernel.exponential(decay) : FillKernel.logistic(-0.8, decay);
      Demand demand = Demand.of(kernel, 1600, 1000, 300).withArrivalsScaled(near(1, random));
      book.tier(Tier.of(name, name, new double[] {STEP, 3 * STEP, 10 * STEP}, demand));
      if (seed % 7 != 0 || name.equals("a")) {
        book.hedge(name, ExecutionCost.linearQuadratic(near(0.5, random), near(3e-8, random)));
      }
    }
    return book.build();
  }

  private static double near(double value, SplittableRandom random) {
    return value * Math.pow(3, random.nextDouble(-1, 1));
  }

  private static boolean canBeArbitraged(Model model, Policy policy, double time) {
    double[][] offsets = new double[SIDE * SIDE][];
    for (int node = 0; node < offsets.length; node++) {
      double[] state = {STEP * (node % SIDE - REACH), STEP * (node / SIDE - REACH)};
      offsets[node] = TwoScaleSolverTest.offsets(policy, time, state);
    }
    double[] cheapest = new double[offsets.length];
    // Prices that settle prove that no cycle pays. Those that do not are taken to mean that one
    // does.
    for (int round = 0; round < 4 * SIDE; round++) {
      boolean isSettled = true;
      for (int node = 0; node < offsets.length; node++) {
        for (int f = 0; f < offsets[node].length; f++) {
          Flow flow = model.flows().get(f);
          int next = after(node, flow);
          double cost = cheapest[node] + flow.pnl(offsets[node][f]);
          if (next >= 0 && cost < cheapest[next] - 1e-6) {
            cheapest[next] = cost;
            isSettled = false;
          }
        }
      }
      if (isSettled) {
        return false;
      }
    }
    return true;
  }

  /** Returns the node that a trade leads to, or −1 if that is beyond the lattice. */
  private static int after(int node, Flow flow) {
    int[] place = {node % SIDE, node / SIDE};
    int moved = place[flow.instrument()] += (int) (flow.quantity() / STEP);
    return moved < 0 || moved >= SIDE ? -1 : place[0] + SIDE * place[1];
  }
}
