package io.troymm.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.troymm.api.InvalidInputException;
import io.troymm.dynamics.Dynamics;
import io.troymm.intensity.FillKernel;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Markouts, kernels by size and the objective, in the model and in its copies. */
class MarkoutTest {
  private static final FillKernel STEEP = FillKernel.exponential(4);
  private static final FillKernel FLAT = FillKernel.exponential(1);
  private static final Demand DEMAND =
      Demand.of(FLAT, 9, 30).withKernels(FLAT, STEEP).withMarkouts(2, 0.5);

  /** Gold, silver, silver futures and silver's basis. */
  private static final double[] STATE = {700, -40_000, 15_000, 3};

  private final Model book =
      Model.builder()
          .dynamics(
              Dynamics.builder()
                  .instrument("gold", 140)
                  .instrument("silver", 250)
                  .factor("efp", 5)
                  .derivative("futures", "silver", "efp")
                  .build())
          .referencePrice(2000)
          .terms("silver", InstrumentTerms.of("oz", 25))
          .objective(Objective.RUNNING_PENALTY)
          .riskAversion(3e-4)
          .horizonDays(1)
          .tier(Tier.of("all", "silver", new double[] {5000, 1000}, DEMAND))
          .build();

  @Test
  void theMoveFallsOnEveryPositionInTheUnderlyingAndOnTheTrade() {
    // The flows are in rising size, so these are the bid and the ask for 5,000 oz.
    double[] after = {-20_000, -30_000};
    double[] price = {25 * (1 - 2e-4), 25 * (1 + 2e-4)};
    for (int side = 0; side < 2; side++) {
      Flow flow = book.flows().get(2 + side);
      double dollars = after[side] * (price[side] - 25);
      assertThat(25 * (1 + 1e-4 * flow.priceMove())).isCloseTo(price[side], within(1e-12));
      assertThat(book.inCurrency(flow.markoutPnl(STATE))).isCloseTo(dollars, within(1e-9));
      // At the reservation price, the spread, the move and the change in θ add up to nothing.
      double spread = flow.pnl(flow.reservationPrice(-70, STATE));
      assertThat(spread + flow.markoutPnl(STATE) - 70).isCloseTo(0, within(1e-9));
      assertThat(flow.offset(-70, STATE)).isCloseTo(spread / 62.5 + 1, within(1e-7));
      assertThat(flow.offset(-70)).isCloseTo(70 / 62.5 + 1, within(1e-7));
      for (int j = 0; j < STATE.length; j++) {
        double[] more = STATE.clone();
        more[j]++;
        assertThat(flow.markoutPnlPerUnit(j))
            .isCloseTo(flow.markoutPnl(more) - flow.markoutPnl(STATE), within(1e-9));
      }
    }
  }

  @Test
  void theRunningPenaltyIsHalfOfGammaTimesTheVarianceOfTheBook() {
    double variance =
        Math.pow(700 * 140, 2) + Math.pow(25_000 * 250 / 80.0, 2) + Math.pow(15_000 * 5 / 80.0, 2);
    assertThat(book.runningPenalty(STATE)).isCloseTo(1.5e-4 * variance, within(1e-6));
    assertThat(book.utilityRiskAversion()).isZero();
  }

  @Test
  void aPartOfABookWithMoreFlowKeepsEveryFeature() {
    Model part =
        book.toBuilder()
            .restrictTo(List.of("silver"))
            .changeDemands(demand -> demand.withArrivalsScaled(2))
            .build();
    assertThat(part.features()).containsExactly(Feature.values());
    Flow smallest = part.flows().get(0);
    assertThat(smallest.kernel()).isEqualTo(STEEP);
    assertThat(smallest.markout()).isEqualTo(0.5);
    assertThat(smallest.arrivalsPerDay()).isEqualTo(60);
  }

  /** Fails for a field that is added to the builder and left out of its copy. */
  @Test
  void aCopyOfABuilderHasEveryField() throws ReflectiveOperationException {
    ModelBuilder original =
        book.toBuilder()
            .name("book")
            .unit("g")
            .currency("EUR")
            .desk(DeskTerms.DEFAULT.withVolatilityTracking(true))
            .hedge("gold", rate -> rate * rate)
            .terminalPenalty("gold", 1)
            .impact("gold", "gold", 1)
            .basisTerms("efp", new BasisTerms(1, 1))
            .contract("efp", ContractCalendar.of("SI"));
    for (Field field : ModelBuilder.class.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers())) {
        assertThat(field.get(original.copy()))
            .as(field.getName())
            .isEqualTo(field.get(original))
            .isNotEqualTo(field.get(Model.builder()));
      }
    }
  }

  @Test
  void theReleasedConstructorMeansOneKernelAndNoMarkout() {
    Demand plain = new Demand(FLAT, List.of(9.0, 30.0));
    assertThat(plain).isEqualTo(DEMAND.withKernels(FLAT).withMarkouts(0));
    assertThat(plain.kernel()).isEqualTo(FLAT);
    assertThatThrownBy(() -> plain.withMarkouts(1, 2, 3))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("markout: has 3 entries");
    assertThatThrownBy(() -> plain.withMarkouts(Double.NaN)).hasMessageContaining("is NaN");
  }
}
