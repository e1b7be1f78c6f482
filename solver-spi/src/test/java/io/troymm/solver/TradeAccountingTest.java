package io.troymm.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.Dynamics;
import io.troymm.intensity.FillKernel;
import org.junit.jupiter.api.Test;

/** What {@link Flow} and {@link Hedge} say of a trade, against a ledger in dollars. */
class TradeAccountingTest {
  private static final double[] PRICES = {2000, 25};
  private static final double[] POSITIONS = {700, -40_000};
  private static final double PSI = 1.5;
  private static final double ETA = 2e-8;
  private static final double[] IMPACT = {3e-6, 4e-5};

  private final Model book =
      Model.builder()
          .dynamics(Dynamics.builder().instrument("gold", 140).instrument("silver", 250).build())
          .referencePrice(PRICES[0])
          .terms("silver", InstrumentTerms.of("oz", PRICES[1]))
          .riskAversion(3e-4)
          .horizonDays(1)
          .tier(
              Tier.of(
                  "all", "silver", new double[] {5000}, Demand.of(FillKernel.exponential(1), 9)))
          .hedge("silver", ExecutionCost.linearQuadratic(PSI, ETA))
          .impact("gold", "silver", IMPACT[0])
          .impact("silver", "silver", IMPACT[1])
          .build();

  @Test
  void aClientTradeEarnsItsCashPlusTheMetalAtMid() {
    double offset = 2.5;
    double[] bought = {5000, -5000};
    double[] paid = {25 * (1 - 2.5e-4), 25 * (1 + 2.5e-4)};
    for (int side = 0; side < 2; side++) {
      Flow flow = book.flows().get(side);
      double[] state = POSITIONS.clone();
      flow.applyTo(state);
      assertThat(state).containsExactly(700, -40_000 + bought[side]);
      double dollars = bought[side] * (25 - paid[side]);
      assertThat(book.inCurrency(flow.pnl(offset))).isCloseTo(dollars, withinPercentage(1e-8));
      assertThat(flow.reservationPrice(-dollars / book.inCurrency(1)))
          .isCloseTo(offset, withinPercentage(1e-8));
      assertThat(flow.fillRate(offset)).isCloseTo(9 * Math.exp(-2.5), withinPercentage(1e-8));
    }
  }

  @Test
  void aHedgePaysItsSlippageAndMovesEveryPositionsPrice() {
    Hedge hedge = book.hedges().get(0);
    double rate = -3e7;
    double price = 25 * (1 + 1e-4 * (-PSI + ETA * rate));
    assertThat(25 * (1 + 1e-4 * hedge.slippage(rate))).isCloseTo(price, withinPercentage(1e-10));
    assertThat(book.inCurrency(hedge.costPerDay(rate)))
        .isCloseTo(rate * (price - 25), withinPercentage(1e-8));
    double dollars = 0;
    for (int i = 0; i < 2; i++) {
      dollars += POSITIONS[i] * PRICES[i] * 1e-4 * IMPACT[i];
    }
    assertThat(book.inCurrency(hedge.impactGain(POSITIONS)))
        .isCloseTo(dollars, withinPercentage(1e-8));
  }

  @Test
  void theBestRateEarnsMoreThanItsNeighbours() {
    Hedge hedge = book.hedges().get(0);
    double slope = 0.08;
    double price = hedge.price(slope, POSITIONS);
    double best = hedge.rate(slope, POSITIONS);
    assertThat(hedge.earnings(best, price))
        .isGreaterThan(hedge.earnings(0.99 * best, price))
        .isGreaterThan(hedge.earnings(1.01 * best, price))
        .isCloseTo(
            best * (slope + hedge.impactGain(POSITIONS)) - hedge.costPerDay(best),
            withinPercentage(1e-8));
  }
}
