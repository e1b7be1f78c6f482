package io.troymm.solver.riccati;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.troymm.api.ComputationException;
import io.troymm.api.Policy;
import io.troymm.fixtures.Allocation;
import io.troymm.fixtures.Models;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Both Riccati solvers on clients whose trades move the price. */
class MarkoutsTest {
  static Stream<Solver> solvers() {
    return Stream.of(new RiccatiSolver(), new ConsistentRiccatiSolver());
  }

  /** In a book of copies of gold, the markout of one must not fall on the position in another. */
  @ParameterizedTest
  @MethodSource("solvers")
  void uncorrelatedMetalsAreQuotedAsEachAlone(Solver solver) {
    Policy book = solver.solve(informed(Models.book(2, 0)));
    Policy alone = solver.solve(informed(Models.gold()));
    double[] state =
        book.flat()
            .withPosition("spot0", -4000)
            .withPosition("spot1", 3000)
            .withPosition("futures1", -1800)
            .toVector();
    double[] offsets = new double[24];
    double[] rates = new double[4];
    book.controls(0, state, offsets, rates);
    for (int f = 0; f < 12; f++) {
      assertThat(offsets[12 + f])
          .isCloseTo(alone.offset(0, new double[] {3000, -1800, 0}, f), within(1e-5));
    }
    assertThat(Allocation.bytes(() -> book.controls(0, state, offsets, rates))).isZero();
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void pushingTheMarkWithNoRiskToCheckItHasNoSolution(Solver solver) {
    Model bold = Models.informed(3).toBuilder().riskAversion(1e-6).build();
    assertThatThrownBy(() -> solver.solve(bold))
        .isInstanceOf(ComputationException.class)
        .hasMessageContainingAll("pushing up its own mark", "Raise risk_aversion");
  }

  private static Model informed(Model model) {
    return model.toBuilder().changeDemands(demand -> demand.withMarkouts(0.1)).build();
  }
}
