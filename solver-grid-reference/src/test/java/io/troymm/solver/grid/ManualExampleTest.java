package io.troymm.solver.grid;

import static org.assertj.core.api.Assertions.assertThat;

import io.troymm.api.Policy;
import io.troymm.api.Progress;
import io.troymm.fixtures.Models;
import io.troymm.solver.Model;
import io.troymm.solver.riccati.RiccatiSolver;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The code that docs/validation.md shows. */
class ManualExampleTest {
  @Test
  void aMoreCautiousRiccatiPolicyLosesLess() {
    Model model = Models.gold();

    GridSolver grid = GridSolver.of(GridPreset.COARSE);
    Validation validation =
        Validation.run(model, grid, Map.of("riccati", new RiccatiSolver()), Progress.NONE);
    double loss = validation.assessments().get(0).loss();

    Policy cautious = new RiccatiSolver().solve(model.toBuilder().riskAversion(2e-3).build());
    Estimate worth = grid.certaintyEquivalent(model, cautious);

    // An independent simulation gives about 2,320 bp·oz.
    assertThat(worth.value()).isBetween(2200.0, 2450.0);
    assertThat(validation.optimum().value() - worth.value()).isLessThan(loss / 5);
  }
}
