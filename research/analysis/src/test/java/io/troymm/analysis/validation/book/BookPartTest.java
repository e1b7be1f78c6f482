package io.troymm.analysis.validation.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.DynamicsBuilder;
import io.troymm.fixtures.Models;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.Model;
import io.troymm.solver.Tier;
import io.troymm.solver.grid.Estimate;
import io.troymm.solver.grid.GridPreset;
import io.troymm.solver.grid.GridSolver;
import java.util.List;
import org.junit.jupiter.api.Test;

class BookPartTest {
  private static final GridSolver GRID = GridSolver.of(GridPreset.COARSE).withThreads(1);

  @Test
  void oneMergedPositionIsWorthAsMuchAsTwoWithAStillBasis() {
    Dynamics still =
        Dynamics.builder()
            .include(Models.gold().dynamics(), name -> name)
            .volatility("efp", 0)
            .build();
    Model apart =
        Models.gold().toBuilder()
            .dynamics(still)
            .hedge("spot", ExecutionCost.linearQuadratic(0.25, 3e-8))
            .tier(Models.goldTier("listed", "futures", FillKernel.logistic(-0.8, 8)))
            .build();
    Model merged = FixedBases.of(apart);

    Estimate two = GRID.solve(apart).optimum();
    Estimate one = GRID.solve(merged).optimum();
    Estimate futuresOnly =
        GRID.solve(FixedBases.of(apart.toBuilder().withoutHedge("spot").build())).optimum();

    double error = one.error() + two.error();
    assertThat(merged.dimension()).isEqualTo(1);
    assertThat(one.value()).isCloseTo(two.value(), within(error));
    assertThat(futuresOnly.value()).isLessThan(two.value() - error);
  }

  @Test
  void aPairKeepsItsCorrelationAndOnlyTheHedgesThatItHas() {
    Model book =
        Models.book(3, -0.4).toBuilder().withoutHedge("spot2").withoutHedge("futures2").build();
    BookPart part = BookPart.of(book, List.of("spot0", "spot2")).withFixedBases();

    assertThat(part.label()).isEqualTo("spot0+spot2, bases fixed");
    assertThat(part.isApproximate()).isFalse();
    assertThat(part.model().dynamics().covariance(0, 1)).isCloseTo(-0.4 * 140 * 140, within(1e-9));
    assertThat(part.model().tiers()).extracting(Tier::name).containsExactly("tier0", "tier2");
    assertThat(part.model().hedges())
        .singleElement()
        .satisfies(hedge -> assertThat(hedge.curvature()).isCloseTo(2.1e-8, within(1e-15)));
  }

  @Test
  void penaltiesAndImpactAreCarriedOverAndFlagged() {
    Model book = Models.book(2, 0.5);
    List<String> both = List.of("spot0", "spot1");
    BookPart penalised =
        BookPart.of(book.toBuilder().terminalPenalty("spot1", 1e-3).build(), both).withFixedBases();
    BookPart moving =
        BookPart.of(book.toBuilder().impact("spot0", "futures0", 1e-5).build(), both)
            .withFixedBases();

    assertThat(penalised.model().terminalPenalty(1)).isEqualTo(1e-3);
    assertThat(moving.model().impact(0, 0)).isCloseTo(0.7e-5, within(1e-15));
    assertThat(List.of(penalised, moving)).allMatch(BookPart::isApproximate);
  }

  @Test
  void aLargeBookIsCheckedWhereDemandAndCorrelationAreGreatest() {
    Model book = Models.book(10, 0.1);
    DynamicsBuilder dynamics = Dynamics.builder().include(book.dynamics(), name -> name);
    dynamics.correlation("spot7", "spot9", -0.5).instrument("index", 100);
    PartSelection selection =
        new PartSelection(
            book.toBuilder()
                .dynamics(dynamics.build())
                .tier(Models.goldTier("more", "futures9", FillKernel.logistic(-0.8, 5)))
                .build(),
            GRID);

    assertThat(selection.parts())
        .extracting(BookPart::name)
        .hasSize(PartSelection.MAX_UNDERLYINGS + PartSelection.MAX_PAIRS)
        .contains("spot9", "spot7+spot9")
        .doesNotContain("spot8", "index");
    assertThat(String.join("\n", selection.omissions()))
        .contains("no clients is not checked alone: index", "of 10 underlyings", "of 55 pairs");
  }
}
