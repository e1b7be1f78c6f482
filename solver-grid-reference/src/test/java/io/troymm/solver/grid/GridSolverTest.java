package io.troymm.solver.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.troymm.api.ComputationException;
import io.troymm.api.InvalidInputException;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.DynamicsBuilder;
import io.troymm.fixtures.Allocation;
import io.troymm.fixtures.Models;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.Model;
import io.troymm.solver.ModelBuilder;
import io.troymm.solver.grid.linear.Workers;
import io.troymm.solver.grid.mesh.Mesh;
import io.troymm.solver.grid.scheme.Controls;
import io.troymm.solver.grid.scheme.HjbEquation;
import io.troymm.solver.grid.scheme.Quoting;
import io.troymm.solver.riccati.RiccatiSolver;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Threads, memory, progress and refusals. */
class GridSolverTest {
  private static final GridSolver COARSE = GridSolver.of(GridPreset.COARSE);
  private static final Model GOLD = Models.gold();

  @Test
  void noDigitDependsOnTheNumberOfThreads() {
    GridPolicy alone = COARSE.withThreads(1).solve(GOLD);
    GridPolicy shared = COARSE.withThreads(3).solve(GOLD);
    double[] state = {700, -300, 0.4};
    assertThat(shared.optimum().levels()).isEqualTo(alone.optimum().levels());
    assertThat(shared.offset(0.01, state, 3)).isEqualTo(alone.offset(0.01, state, 3));
  }

  @Test
  void neitherASweepNorAQuoteAllocates() {
    Workers one = new Workers(1);
    Mesh mesh = Meshes.scales(GOLD).mesh(1, 1);
    double[][] theta = mesh.newField();
    double[] out = new double[mesh.lineLength()];
    for (Controls.Factory factory :
        List.of(
            Controls.optimal(GOLD, Quoting.optimal(GOLD)),
            Controls.fixed(GOLD, new RiccatiSolver().solve(GOLD)))) {
      HjbEquation equation = HjbEquation.of(GOLD, mesh, factory.on(mesh, 1, one), one);
      Runnable sweep =
          () -> {
            for (int line = 0; line < mesh.lines(); line++) {
              equation.evaluate(0, theta, line, out);
            }
          };
      assertThat(Allocation.bytes(sweep)).isZero();
    }

    GridPolicy policy = COARSE.solve(GOLD);
    double[] state = {700, -300, 0.4};
    double[] offsets = new double[12];
    double[] rates = new double[2];
    assertThat(Allocation.bytes(() -> policy.controls(0.01, state, offsets, rates))).isZero();
  }

  @Test
  void controlsStayFiniteAndPullInFarBeyondTheMesh() {
    GridPolicy policy = COARSE.solve(GOLD);
    double[] offsets = new double[12];
    double[] rates = new double[2];
    policy.controls(0, new double[] {1e6, 0, 0}, offsets, rates);
    assertThat(offsets[0]).isFinite().isGreaterThan(10);
    assertThat(rates[0] + rates[1]).isFinite().isNegative();
  }

  @Test
  void progressRisesToOne() {
    List<Double> fractions = new ArrayList<>();
    COARSE.solve(GOLD, (task, fraction) -> fractions.add(fraction));
    assertThat(fractions).hasSizeGreaterThan(10).isSorted().endsWith(1.0);
  }

  @Test
  void anInterruptStopsASolve() {
    try {
      assertThatThrownBy(
              () -> COARSE.solve(GOLD, (task, fraction) -> Thread.currentThread().interrupt()))
          .isInstanceOf(ComputationException.class)
          .hasMessageContaining("interrupted");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void tooManyDimensionsAreRefused() {
    assertThat(COARSE.refusal(GOLD)).isEmpty();
    assertThat(COARSE.refusal(Models.book(2, 0.8))).get().asString().contains("has 6", "two-scale");
  }

  @Test
  void aGridThatIsTooLargeIsRefusedWithItsSizeBeforeMemoryIsTaken() {
    DynamicsBuilder dynamics = Dynamics.builder();
    ModelBuilder book = Model.builder().riskAversion(3e-4).horizonDays(0.1);
    for (String metal : List.of("a", "b", "c", "d")) {
      dynamics.instrument(metal, 140);
      book.tier(Models.goldTier(metal, metal, FillKernel.logistic(-0.8, 5)));
      book.hedge(metal, GOLD.hedges().get(0).cost());
    }
    Model model = book.dynamics(dynamics.build()).build();
    Runnable refusal =
        () ->
            assertThatThrownBy(() -> GridSolver.of(GridPreset.FINE).solve(model))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageMatching(
                    "the grid would have (\\d+ x ){3}\\d+ = [\\d,]+ nodes and need .* GB.*");
    assertThat(Allocation.bytes(refusal)).isLessThan(5_000_000);
  }
}
