package io.troymm.solver.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.troymm.api.ComputationException;
import io.troymm.api.Quote;
import io.troymm.fixtures.Models;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.Model;
import io.troymm.solver.Objective;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Markouts and the running penalty, against stored reference values and a published table. */
class InformedClientsTest {
  private static final GridSolver GRID = GridSolver.of(GridPreset.STANDARD).withThreads(1);

  /** The stored values come from a solver on a lattice, and are good to about 0.5%. */
  @ParameterizedTest
  @CsvSource({
    "0, 3372,  3372, 0.405, 0.662, 0.978, -0.024",
    "1, 2062,  1586, 0.448, 0.846, 1.510, -0.128",
    "3,  885, -2261, 0.540, 1.228, 2.580, -0.258"
  })
  void markoutsGiveTheReferenceValues(
      double multiple,
      double optimum,
      double ignoring,
      double flatSmall,
      double flatLarge,
      double longBid,
      double longAsk) {
    Model model = Models.informed(multiple);
    GridPolicy best = GRID.solve(model);
    assertThat(best.optimum().value()).isCloseTo(optimum, withinPercentage(1));
    assertThat(GRID.certaintyEquivalent(model, GRID.solve(Models.informed(0))).value())
        .isCloseTo(ignoring, withinPercentage(1));
    List<Quote> flat = best.decide(model.flat()).quotes();
    Quote isLong = best.decide(model.flat().withPosition("spot", 1000)).quotes().get(0);
    assertThat(
            new double[] {
              flat.get(0).bidOffset(),
              flat.get(3).bidOffset(),
              isLong.bidOffset(),
              isLong.askOffset()
            })
        .containsExactly(new double[] {flatSmall, flatLarge, longBid, longAsk}, within(0.005));
    assertThat(model.warnings()).isEmpty();
  }

  /** Table 1 of arXiv:2603.07752, first row, to its printed digits. */
  @Test
  void theRunningPenaltyGivesThePublishedSpreadAndValue() {
    Model model = Models.runningPenalty();
    GridPolicy best = GRID.solve(model);
    assertThat(best.decide(model.flat()).quotes().get(0).spread()).isCloseTo(0.69, within(0.005));
    assertThat(best.optimum().value()).isCloseTo(235.4, within(0.05));
    Estimate followed = GRID.certaintyEquivalent(model, best);
    assertThat(followed.value())
        .isCloseTo(best.optimum().value(), within(followed.error() + best.optimum().error()));
  }

  /**
   * Markouts cost an honest dealer money, so an optimum above that without them is a pushed mark.
   */
  @ParameterizedTest
  @CsvSource({"1e-4, false", "3e-5, false", "1e-5, true"})
  void theModelWarnsWhereItsOptimumPushesTheMark(double riskAversion, boolean pushes) {
    Model model = Models.informed(3).toBuilder().riskAversion(riskAversion).build();
    Model honest = Models.informed(0).toBuilder().riskAversion(riskAversion).build();
    assertThat(GRID.solve(model).optimum().value() > GRID.solve(honest).optimum().value())
        .isEqualTo(pushes);
    assertThat(model.warnings())
        .hasSize(pushes ? 1 : 0)
        .allMatch(warning -> warning.contains("pushing up its own mark"));
  }

  @Test
  void anUnboundedKernelLetsTheDealerPushWithoutLimit() {
    Model model =
        Models.informed(1).toBuilder()
            .objective(Objective.RUNNING_PENALTY)
            .changeDemands(demand -> demand.withKernels(FillKernel.exponential(4)))
            .build();
    assertThat(model.warnings()).singleElement().asString().contains("may then be unbounded");
    assertThatThrownBy(() -> GRID.solve(model))
        .isInstanceOf(ComputationException.class)
        .hasMessageContaining("push up its own mark");
  }
}
