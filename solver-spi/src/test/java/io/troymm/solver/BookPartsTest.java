package io.troymm.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.Dynamics;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.internal.Books;
import java.util.List;
import org.junit.jupiter.api.Test;

class BookPartsTest {
  private static final Demand DEMAND = Demand.of(FillKernel.exponential(3), 10);
  private static final ExecutionCost COST = ExecutionCost.linearQuadratic(0.2, 1e-7);

  private static final Model BOOK =
      Model.builder()
          .referencePrice(2000)
          .dynamics(
              Dynamics.builder()
                  .instrument("gold", 100)
                  .instrument("silver", 200)
                  .factor("efp", 5)
                  .factor("mean", 2)
                  .derivative("futures", "silver", "efp")
                  .revertsTo("mean", 0.2, 3)
                  .revertsTo("efp", 8, "mean")
                  .correlation("gold", "silver", 0.7)
                  .correlation("gold", "efp", 0.1)
                  .correlation("silver", "efp", -0.3)
                  .build())
          .riskAversion(1e-3)
          .horizonDays(1)
          .tier(Tier.of("g", "gold", new double[] {100}, DEMAND))
          .tier(Tier.of("s", "silver", new double[] {5000}, DEMAND))
          .terms("silver", InstrumentTerms.of("oz", 20))
          .hedge("gold", COST)
          .hedge("futures", COST)
          .impact("gold", "futures", 1e-6)
          .terminalPenalty("gold", 0.1)
          .desk(DeskTerms.DEFAULT.with(DeskSetting.NET_LIMIT, "gold", 500))
          .build();

  @Test
  void anUnderlyingKeepsItsDerivativeItsHiddenFactorAndItsWeight() {
    Model silver = BOOK.toBuilder().restrictTo(List.of("silver")).build();
    assertThat(silver.layout().instruments()).containsExactly("silver", "futures");
    assertThat(silver.layout().factors()).containsExactly("efp", "mean");
    assertThat(silver.tiers()).extracting(Tier::name).containsExactly("s");
    assertThat(silver.hedges()).extracting(Hedge::instrument).containsExactly(1);
    assertThat(silver.weight(0)).isEqualTo(0.01);
    assertThat(silver.dynamics().longRunMean("efp")).isEqualTo(3);
    assertThat(silver.dynamics().covariance(0, 2)).isCloseTo(-0.3 * 200 * 5, within(1e-9));
    assertThat(BOOK.toBuilder().restrictTo(List.of("gold")).build().dimension()).isEqualTo(1);
  }

  @Test
  void aDerivativeIsNoUnderlying() {
    assertThatThrownBy(() -> BOOK.toBuilder().restrictTo(List.of("futures")))
        .hasMessageContaining("underlying")
        .hasMessageContaining("futures");
  }

  @Test
  void separateDealersKeepOnlyTheCorrelationsWithinAnUnderlying() {
    Model apart = Books.uncorrelated(BOOK);
    assertThat(apart.layout()).isEqualTo(BOOK.layout());
    assertThat(apart.dynamics().covariance(0, 1)).isZero();
    assertThat(apart.dynamics().covariance(0, 3)).isZero();
    assertThat(apart.dynamics().covariance(1, 3)).isCloseTo(-0.3 * 200 * 5, within(1e-9));
  }
}
