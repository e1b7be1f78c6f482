package io.troymm.solver.twoscale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.troymm.intensity.FillKernel;
import io.troymm.intensity.QuoteHamiltonian;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumericsTest {
  private final GradedMesh mesh = GradedMesh.graded(12, 5, 10_000);
  private final Random random = new Random(5);

  @Test
  void aGradedMeshHasItsFirstWidthAndItsReach() {
    assertThat(mesh.node(13)).isEqualTo(5);
    assertThat(mesh.node(0)).isCloseTo(-10_000, withinPercentage(1e-6));
  }

  @Test
  void everyPointFindsItsCell() {
    for (int trial = 0; trial < 2000; trial++) {
      double x = Math.sinh(random.nextDouble(-11, 11));
      int expected = 0;
      while (expected < mesh.size() - 2 && mesh.node(expected + 1) <= x) {
        expected++;
      }
      assertThat(mesh.cell(x)).isEqualTo(expected);
    }
  }

  @Test
  void stencilsAreExactOnAParabola() {
    double[] values = new double[mesh.size()];
    Arrays.setAll(values, i -> mesh.node(i) * (3 - mesh.node(i)));
    assertThat(ThreePointStencil.value(mesh, 777).of(values, 0, 1))
        .isCloseTo(-777 * 774, within(1e-6));
    assertThat(ThreePointStencil.slope(mesh, 15, 13, 15).of(values, 0, 1))
        .isCloseTo(3 - 2 * mesh.node(15), within(1e-9));
    assertThat(ThreePointStencil.curvature(mesh, 4).of(values, 0, 1)).isCloseTo(-2, within(1e-9));
  }

  @Test
  void aBandMatrixSolvesItsSystem() {
    double[] solution = random.doubles(40).toArray();
    double[] known = new double[40];
    BandMatrix matrix = new BandMatrix(40, 40, 6);
    for (int i = 0; i < 40; i++) {
      double[] row = matrix.clearedRow(i);
      for (int j = Math.max(i - 6, 0); j <= Math.min(i + 6, 39); j++) {
        row[j] = i == j ? 13 : -random.nextDouble();
        known[i] += row[j] * solution[j];
      }
    }
    matrix.factor();
    matrix.solve(known);
    assertThat(known).containsExactly(solution, within(1e-13));
  }

  @Test
  void theTableFollowsTheHamiltonianInsideAndBeyondItsCells() {
    QuoteHamiltonian exact = QuoteHamiltonian.of(FillKernel.logistic(-0.8, 5), 0.3);
    LazyHamiltonianTable table = new LazyHamiltonianTable(exact);
    for (int trial = 0; trial < 500; trial++) {
      double p = Math.sinh(random.nextDouble(-5, 5));
      assertThat(table.value(p)).isCloseTo(exact.value(p), within(2e-5));
      assertThat(table.lastSlope()).isCloseTo(exact.slope(p), within(1e-3));
    }
  }
}
