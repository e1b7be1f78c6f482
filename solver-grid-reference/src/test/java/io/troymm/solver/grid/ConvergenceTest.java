package io.troymm.solver.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.ou.Ou;
import io.troymm.fixtures.Models;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.Model;
import io.troymm.solver.grid.linear.Workers;
import io.troymm.solver.grid.mesh.Mesh;
import io.troymm.solver.grid.mesh.Scales;
import io.troymm.solver.grid.scheme.Bdf2Stepper;
import io.troymm.solver.grid.scheme.Controls;
import io.troymm.solver.grid.scheme.Quoting;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The observed orders, and whether the stated error holds. */
class ConvergenceTest {
  private static final double VOLATILITY = 1;
  private static final double ARRIVALS = 0.9;
  private static final double DECAY = 0.3;
  private static final double GAMMA = 0.01;
  private static final double HORIZON = 30;
  private static final Model GUEANT = Models.gueant(VOLATILITY, ARRIVALS, DECAY, GAMMA, HORIZON);

  /** v = exp(kθ) solves a linear system on the whole numbers (arXiv:1105.3115); sum its series. */
  private static double exactGueant() {
    int limit = 40;
    int steps = 3000;
    double risk = DECAY * GAMMA * VOLATILITY * VOLATILITY / 2;
    double trade = ARRIVALS * Math.pow(1 + GAMMA / DECAY, -(1 + DECAY / GAMMA));
    double[] v = new double[2 * limit + 3];
    Arrays.fill(v, 1, v.length - 1, 1);
    for (int step = 0; step < steps; step++) {
      double[] term = v.clone();
      for (int order = 1; order <= 8; order++) {
        double[] next = new double[v.length];
        for (int i = 1; i < v.length - 1; i++) {
          double q = i - 1 - limit;
          next[i] =
              HORIZON
                  / steps
                  / order
                  * (trade * (term[i - 1] + term[i + 1]) - risk * q * q * term[i]);
          v[i] += next[i];
        }
        term = next;
      }
    }
    return Math.log(v[limit + 1]) / DECAY;
  }

  @Test
  void timeStepsAloneConvergeAtSecondOrder() {
    double ratio = (evenSteps(20) - evenSteps(10)) / (evenSteps(40) - evenSteps(20));
    assertThat(Math.log(ratio) / Math.log(2)).isCloseTo(2, within(0.2));
  }

  /** The mesh is fine, so that the error of order spacing times step stays out of the way. */
  private static double evenSteps(int steps) {
    Scales scales = Meshes.scales(GUEANT);
    Mesh mesh = scales.mesh(16, 1);
    Workers one = new Workers(1);
    Controls controls = Controls.optimal(GUEANT, Quoting.optimal(GUEANT)).on(mesh, 1, one);
    Bdf2Stepper stepper = new Bdf2Stepper(GUEANT, scales, mesh, controls, one);
    for (int step = 1; step <= steps; step++) {
      stepper.advanceTo(HORIZON * step / steps);
    }
    return mesh.atCentre(stepper.theta());
  }

  @Test
  void aSmoothProblemConvergesAtSecondOrderOrBetter() {
    double exact = exactGueant();
    double ratio = (Meshes.optimum(GUEANT, 2) - exact) / (Meshes.optimum(GUEANT, 8) - exact);
    assertThat(Math.log(Math.abs(ratio)) / Math.log(4)).isGreaterThan(1.7);
  }

  @Test
  void soDoesOneWithAKink() {
    Model hedged =
        Models.gold().toBuilder().withoutHedge("futures").dynamics(Dynamics.brownian(140)).build();
    double limit = Meshes.optimum(hedged, 10);
    double ratio = (Meshes.optimum(hedged, 1) - limit) / (Meshes.optimum(hedged, 4) - limit);
    assertThat(Math.log(Math.abs(ratio)) / Math.log(4)).isGreaterThan(1.7);
  }

  @ParameterizedTest
  @EnumSource(GridPreset.class)
  void theStatedErrorHoldsAnExactValue(GridPreset preset) {
    Estimate optimum = GridSolver.of(preset).solve(GUEANT).optimum();
    assertThat(optimum.value()).isCloseTo(exactGueant(), within(optimum.error()));
    assertThat(optimum.error()).isLessThan(2e-3 * optimum.value());
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void thePresetsAgreeWithinTheirErrorsOnRandomModels(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    DoubleSupplier factor = () -> Math.pow(3, random.nextDouble(-1, 1));
    Model model =
        Models.gold(3e-4 * factor.getAsDouble()).toBuilder()
            .dynamics(
                Ou.of(
                    140 * factor.getAsDouble(),
                    5 * factor.getAsDouble(),
                    8 * factor.getAsDouble(),
                    random.nextDouble(-0.5, 0.5),
                    0))
            .tier(
                Models.goldTier(
                    "default", "spot", FillKernel.logistic(-0.8, 5 * factor.getAsDouble())))
            .hedge(
                "futures",
                ExecutionCost.linearQuadratic(
                    0.2 * factor.getAsDouble(), 3e-8 * factor.getAsDouble()))
            .build();
    Estimate fine = GridSolver.of(GridPreset.FINE).solve(model).optimum();
    for (GridPreset preset : new GridPreset[] {GridPreset.COARSE, GridPreset.STANDARD}) {
      Estimate rough = GridSolver.of(preset).solve(model).optimum();
      assertThat(rough.value()).isCloseTo(fine.value(), within(rough.error()));
    }
  }
}
