package io.troymm.solver.twoscale;

import static io.troymm.solver.twoscale.TwoScaleSolverTest.offsets;
import static io.troymm.solver.twoscale.TwoScaleSolverTest.rates;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.troymm.api.Policy;
import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.DynamicsBuilder;
import io.troymm.fixtures.Allocation;
import io.troymm.fixtures.Models;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.Flow;
import io.troymm.solver.GreedyPolicy;
import io.troymm.solver.InstrumentTerms;
import io.troymm.solver.Model;
import io.troymm.solver.ModelBuilder;
import io.troymm.solver.riccati.RiccatiSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BookTest {
  private static final TwoScaleSolver SOLVER = new TwoScaleSolver();

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-9})
  void uncorrelatedMetalsGiveTheControlsThatEachHasAlone(double correlation) {
    Model book = inLots(Models.book(2, correlation));
    Model alone = book.toBuilder().restrictTo(List.of("spot1")).build();
    double[] state = {900, -300, -1700, 400, 1, -3};
    double[] own = {-1700, 400, -3};
    for (Policy[] pair :
        new Policy[][] {{SOLVER.solve(book), SOLVER.solve(alone)}, {traded(book), traded(alone)}}) {
      for (double time : new double[] {0, 0.02, 0.0416}) {
        assertThat(Arrays.copyOfRange(offsets(pair[0], time, state), 12, 24))
            .containsExactly(offsets(pair[1], time, own), within(1e-6));
        assertThat(Arrays.copyOfRange(rates(pair[0], time, state), 2, 4))
            .containsExactly(rates(pair[1], time, own), within(10.0));
      }
    }
  }

  @Test
  void aMetalThatIsUncorrelatedWithTheRestOfABookKeepsItsOwnQuotes() {
    Model book =
        changed(Models.book(3, 0), dynamics -> dynamics.correlation("spot0", "spot1", 0.8))
            .withoutHedge("spot2")
            .withoutHedge("futures2")
            .build();
    Policy alone = SOLVER.solve(book.toBuilder().restrictTo(List.of("spot2")).build());
    double[] inBook = offsets(SOLVER.solve(book), 0, 900, 0, -300, 0, 1200, 0, 1, 0, 0);

    assertThat(Arrays.copyOfRange(inBook, 24, 36))
        .containsExactly(offsets(alone, 0, 1200, 0, 0), within(1e-6));
  }

  /** With no spreads and next to no clients every Hamiltonian is quadratic. */
  @Test
  void quadraticHamiltoniansGiveTheRiccatiPolicyWithEveryCrossEffect() {
    ModelBuilder builder =
        changed(
                Models.book(2, 0.7),
                dynamics ->
                    dynamics
                        .correlation("efp0", "efp1", 0.5)
                        .correlation("spot0", "efp1", 0.2)
                        .loading("spot1", "efp0", 30)
                        .drift("spot0", 400))
            .changeDemands(demand -> demand.withArrivalsScaled(1e-12))
            .impact("spot0", "futures1", 1e-5)
            .terminalPenalty("futures0", 1e-3);
    for (String instrument : Models.book(2, 0).layout().instruments()) {
      builder.hedge(instrument, ExecutionCost.linearQuadratic(0, 1e-8 * instrument.length()));
    }
    Model model = builder.build();
    Policy actual = SOLVER.solve(model);
    Policy expected = new RiccatiSolver().solve(model);
    double[] x = {2500, -700, -400, 1500, 4, -2};

    assertThat(offsets(actual, 0, x)).containsExactly(offsets(expected, 0, x), within(1e-3));
    assertThat(rates(actual, 0, x)[3]).isCloseTo(rates(expected, 0, x)[3], withinPercentage(0.1));
    assertThat(actual.value(0, x)).isCloseTo(expected.value(0, x), withinPercentage(0.5));
  }

  /** Far out the spreads add a constant to each slope, so its change is the Riccati matrix's. */
  @Test
  void farFromFlatOneMetalSkewsTheOtherAsThePlainRiccatiMatrixDoes() {
    Model model = Models.twoMetals(3e-4, 0.75);
    Policy actual = SOLVER.solve(model);
    Policy plain = new RiccatiSolver().solve(model);
    double[] near = {20_000, 2e6};
    double[] far = {20_000, 4e6};

    assertThat(rates(actual, 0, far)[0] - rates(actual, 0, near)[0])
        .isCloseTo(rates(plain, 0, far)[0] - rates(plain, 0, near)[0], withinPercentage(1));
  }

  @Test
  void theCorrelationsSignOnlyMirrorsTheOtherMetal() {
    double[] together = offsets(SOLVER.solve(Models.twoMetals(3e-4, 0.6)), 0, 200, 30_000);
    double[] against = offsets(SOLVER.solve(Models.twoMetals(3e-4, -0.6)), 0, 200, -30_000);
    double[] apart = offsets(SOLVER.solve(Models.twoMetals(3e-4, 0)), 0, 200, 30_000);

    assertThat(Arrays.copyOf(against, 12))
        .containsExactly(Arrays.copyOf(together, 12), within(1e-9));
    assertThat(together[0]).isGreaterThan(apart[0] + 0.02);
  }

  /** Quotes that are the differences of one function cannot be arbitraged. */
  @Test
  void theQuotesFollowTheValue() {
    Model model = Models.twoMetals(3e-4, 0.75);
    Policy policy = SOLVER.solve(model);
    for (double[] state : new double[][] {{0, 0}, {-300, 40_000}, {900, 9000}, {-3000, 2e5}}) {
      for (int f : new int[] {0, 1, 12, 13}) {
        Flow flow = model.flows().get(f);
        double[] after = state.clone();
        flow.applyTo(after);
        double greedy = flow.offset(policy.value(0, after) - policy.value(0, state));
        assertThat(policy.offset(0, state, f)).isCloseTo(greedy, withinPercentage(12));
      }
    }
  }

  @Test
  void aMetalWithNoClientsHedgesTheOthers() {
    Model book = Models.book(2, 0.6);
    Dynamics withProxy =
        Dynamics.builder()
            .include(book.dynamics(), name -> name)
            .instrument("proxy", 140)
            .instrument("idle", 0)
            .correlation("proxy", "spot0", 0.9)
            .correlation("proxy", "spot1", 0.6)
            .build();
    Model model =
        book.toBuilder()
            .dynamics(withProxy)
            .hedge("proxy", ExecutionCost.linearQuadratic(0.05, 3e-8))
            .terms("proxy", InstrumentTerms.of("oz", 2050).withLotSize(10))
            .build();

    assertThat(SOLVER.solve(model).warnings(model.flat()))
        .noneMatch(warning -> warning.contains("below zero"));
    for (Policy policy : List.of(SOLVER.solve(model), traded(model))) {
      assertThat(rates(policy, 0, 3000, 0, 0, 0, 0, 0, 0, 0)[4]).isNegative();
      assertThat(rates(policy, 0, 0, 0, 0, 0, -2000, 0, 0, 0)[4]).isPositive();
      assertThat(rates(policy, 0, new double[8])).containsOnly(0);
    }
  }

  @Test
  void perfectlyCorrelatedMetalsOffsetEachOther() {
    Policy policy = SOLVER.solve(Models.book(2, 1));
    double[] offset = offsets(policy, 0, 1000, 0, -1000, 0, 0, 0);
    double[] added = offsets(policy, 0, 1000, 0, 1000, 0, 0, 0);

    assertThat(Math.abs(offset[0] - offset[1])).isLessThan(0.25 * (added[0] - added[1]));
    assertThat(policy.warnings(policy.flat())).anyMatch(each -> each.contains("perfectly"));
  }

  @Test
  void aLadderAllocatesNothingAndEqualsItsSingleQuotes() {
    Model model =
        inLots(Models.book(3, 0.6)).toBuilder()
            .tier(Models.goldTier("funds", "futures1", FillKernel.logistic(0, 8)))
            .build();
    double[] x = {300, -100, 50, 700, -2000, 0, 2, -1, 0};
    double[] offsets = new double[model.flows().size()];
    double[] rates = new double[6];
    for (Policy policy : List.of(SOLVER.solve(model), traded(model))) {
      Runnable ladders =
          () -> {
            policy.value(0.01, x);
            policy.controls(0, x, offsets, rates);
            policy.controls(0.04, x, offsets, rates);
          };
      assertThat(Allocation.bytes(ladders)).isZero();
      for (int flow = 0; flow < offsets.length; flow++) {
        assertThat(policy.offset(0.04, x, flow)).isEqualTo(offsets[flow]);
      }
      assertThat(rates(policy, 0.04, x)).containsExactly(rates);
    }
  }

  @Test
  void atTheHorizonOnlyThePenaltiesCount() {
    Model model = Models.book(2, 0.8).toBuilder().terminalPenalty("spot1", 1e-3).build();
    Policy policy = SOLVER.solve(model);
    double[] x = {900, -2000, 700, 100, 3, 0};

    assertThat(policy.value(model.horizon(), x)).isCloseTo(model.terminalValue(x), within(1e-6));
    assertThat(offsets(policy, model.horizon(), x))
        .containsExactly(
            offsets(new RiccatiSolver().solve(model), model.horizon(), x), within(1e-6));
  }

  @Test
  void aFarStateIsWarnedOfByItsUnderlying() {
    Model model = Models.book(2, 0.5);
    Policy policy = SOLVER.solve(model);

    assertThat(policy.warnings(model.flat())).isEmpty();
    assertThat(policy.warnings(model.flat().withPosition("spot1", 1e6)))
        .singleElement()
        .asString()
        .startsWith("for spot1, this state is beyond");
    assertThatThrownBy(() -> rates(policy, 0, 0, 0, Double.NaN, 0, 0, 0))
        .hasMessageContaining("NaN");
  }

  /** There it claims 105% of the policy's worth, which is 91% of the optimum. */
  @Test
  void aHedgeThatIsNearlyAllSpreadIsWarnedOfOnlyInACorrelatedBook() {
    ExecutionCost wide = ExecutionCost.linearQuadratic(6, 1e-10);
    Model tied = Models.twoMetals(3e-4, 0.75).toBuilder().hedge("silver", wide).build();
    Model loose = Models.twoMetals(3e-4, 0.02).toBuilder().hedge("silver", wide).build();

    assertThat(SOLVER.solve(tied).warnings(tied.flat()))
        .singleElement()
        .asString()
        .contains("for silver", "in this book");
    assertThat(SOLVER.solve(loose).warnings(loose.flat())).isEmpty();
  }

  @Test
  void aSolveReportsItsProgress() {
    List<Double> fractions = new ArrayList<>();
    SOLVER.solve(Models.book(3, 0.5), (task, fraction) -> fractions.add(fraction));

    assertThat(fractions).hasSizeGreaterThan(3).endsWith(1.0);
  }

  private static ModelBuilder changed(Model model, UnaryOperator<DynamicsBuilder> change) {
    DynamicsBuilder dynamics = Dynamics.builder().include(model.dynamics(), name -> name);
    return model.toBuilder().dynamics(change.apply(dynamics).build());
  }

  private static Model inLots(Model book) {
    ModelBuilder builder = book.toBuilder();
    for (String name : book.layout().instruments()) {
      InstrumentTerms ounce = InstrumentTerms.of("oz", 2050).withTickSize(0.01);
      builder.terms(name, ounce.withLotSize(name.startsWith("spot") ? 10 : 100));
    }
    return builder.build();
  }

  private static Policy traded(Model model) {
    return ((GreedyPolicy) SOLVER.solve(model)).asTraded(model);
  }
}
