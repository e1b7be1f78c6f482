package io.troymm.solver.contract;

import io.troymm.api.ComputationException;
import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/**
 * Finds where markouts pay a dealer to hold a position and push up its own mark.
 *
 * <p>A long dealer gains from each sale to an informed client, and can buy the quantity back where
 * that moves the price less. If it holds the net position n steady in this way, it earns a day
 *
 * <pre>
 * r(n) = min over y of [Σ w z λ H(p) + Σ w 𝓗(y)] − (γ/2) (w σ n)²
 * </pre>
 *
 * <p>where θ has the slope w y and no curvature. At the minimum, purchases and sales balance.
 * Pushing pays if the mean of r(n) and r(−n) is above r(0); the mean leaves out the small lean that
 * unlike sides call for.
 */
public final class MarkPushing {
  /** The positions that are tried reach this multiple of the largest size. */
  private static final double REACH = 64;

  /** The slope is sought this many quotes beyond the prices that the markouts give. */
  private static final double MARGIN_IN_QUOTES = 20;

  private static final int BISECTIONS = 40;

  private final List<Flow> flows;
  private final List<Hedge> hedges;
  private final double weight;
  private final double costOfOneUnit;

  private MarkPushing(Model model, int underlying) {
    flows =
        model.flows().stream()
            .filter(flow -> model.dynamics().underlying(flow.instrument()) == underlying)
            .filter(flow -> flow.arrivalsPerDay() > 0)
            .toList();
    hedges =
        model.hedges().stream()
            .filter(hedge -> model.dynamics().underlying(hedge.instrument()) == underlying)
            .toList();
    weight = model.weight(underlying);
    double[] oneUnit = new double[model.dimension()];
    oneUnit[underlying] = 1;
    costOfOneUnit = model.runningPenalty(oneUnit);
  }

  /** Returns a sentence for each underlying in which pushing the mark outweighs the risk. */
  public static List<String> warnings(Model model) {
    List<String> warnings = new ArrayList<>();
    for (int i = 0; model.hasMarkouts() && i < model.instrumentCount(); i++) {
      OptionalDouble position =
          model.dynamics().underlying(i) == i
              ? new MarkPushing(model, i).leastPosition()
              : OptionalDouble.empty();
      if (position.isPresent()) {
        warnings.add(
            String.format(
                Locale.ROOT,
                "With a net position of %,.0f %s in %s, the dealer gains more by pushing up its own"
                    + " mark, through trades with a markout, than the position costs in risk. The"
                    + " optimum may then be unbounded, or rest on gains that could not be cashed."
                    + " Raise risk_aversion, or lower the markouts of the small sizes.",
                position.getAsDouble(),
                model.terms(i).unit(),
                model.layout().instruments().get(i)));
      }
    }
    return warnings;
  }

  private OptionalDouble leastPosition() {
    if (flows.stream().allMatch(flow -> flow.markout() == 0)) {
      return OptionalDouble.empty();
    }
    DoubleSummaryStatistics sizes = flows.stream().mapToDouble(Flow::size).summaryStatistics();
    try {
      double flat = earnings(0);
      for (double n = sizes.getMin(); n <= REACH * sizes.getMax(); n *= 2) {
        if (!((earnings(n) + earnings(-n)) / 2 - costOfOneUnit * n * n <= flat * (1 + 1e-6))) {
          return OptionalDouble.of(n);
        }
      }
      return OptionalDouble.empty();
    } catch (ComputationException brokenPlugin) {
      // The checks of kernels and costs say what is wrong.
      return OptionalDouble.empty();
    }
  }

  /** Returns the minimum in r(n). */
  private double earnings(double n) {
    double high = 0;
    for (Flow flow : flows) {
      high = Math.max(high, Math.abs(price(flow, n, 0)) + MARGIN_IN_QUOTES * flow.offset(0));
    }
    double low = -high;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      if (boughtPerDay(n, middle) > 0) {
        high = middle;
      } else {
        low = middle;
      }
    }
    double sum = 0;
    for (Flow flow : flows) {
      sum += flow.weightedDemand() * flow.hamiltonian().value(price(flow, n, low));
    }
    for (Hedge hedge : hedges) {
      sum += weight * hedge.cost().hamiltonian(low);
    }
    return sum;
  }

  private double boughtPerDay(double n, double y) {
    double sum = 0;
    for (Flow flow : flows) {
      sum -= flow.arrivalsPerDay() * flow.quantity() * flow.hamiltonian().slope(price(flow, n, y));
    }
    for (Hedge hedge : hedges) {
      sum += hedge.cost().optimalRate(y);
    }
    return sum;
  }

  private double price(Flow flow, double n, double y) {
    return flow.reservationPrice(weight * y * flow.quantity() + flow.markoutPnl(n));
  }
}
