package io.troymm.cli.validate;

import io.troymm.api.Policy;
import io.troymm.api.Rung;
import io.troymm.api.Side;
import io.troymm.cli.html.Axis;
import io.troymm.cli.html.Chart;
import io.troymm.cli.html.Page;
import io.troymm.cli.html.Series;
import io.troymm.cli.output.Numbers;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import io.troymm.solver.Tier;
import io.troymm.solver.grid.Assessment;
import io.troymm.solver.grid.Validation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** Charts of every policy beside the optimal one, as one entry of the flat state moves. */
final class Overlays {
  private static final int POINTS_EACH_WAY = 60;
  private static final double MINUTES_PER_DAY = 1440;
  private static final int MAX_TIERS = 4;
  private static final int COLORS = 8;

  /** Charts span this many root-mean-square moves of the optimal dealer's states. */
  private static final double SPAN = 3;

  private final Validation validation;
  private final Model model;
  private final int entry;
  private final Axis axis;
  private final double[] places;

  private Overlays(Validation validation, int entry, Axis axis, double reach) {
    this.validation = validation;
    this.model = validation.model();
    this.entry = entry;
    this.axis = axis;
    double centre = model.flat().toVector()[entry];
    places =
        IntStream.rangeClosed(-POINTS_EACH_WAY, POINTS_EACH_WAY)
            .mapToDouble(point -> centre + reach * point / POINTS_EACH_WAY)
            .toArray();
  }

  static void add(Page page, Validation validation) {
    Model model = validation.model();
    List<String> quoted = model.tiers().stream().map(Tier::instrument).distinct().toList();
    for (String instrument : quoted) {
      int i = model.layout().positionIndex(instrument);
      double smallest =
          model.flows().stream()
              .filter(f -> f.instrument() == i)
              .mapToDouble(f -> f.size())
              .min()
              .orElseThrow();
      Axis axis = Axis.linear("Position in " + instrument, model.terms(i).unit());
      page.section("Policies against the position in " + instrument)
          .note("At time 0, with every other position flat. The solid line is the optimum.");
      new Overlays(validation, i, axis, SPAN * Math.max(smallest, typicalMove(validation, i)))
          .againstPosition(page, instrument);
    }
    for (String factor : model.layout().factors()) {
      int entry = model.layout().factorIndex(factor);
      double move = typicalMove(validation, entry);
      if (move > 0) {
        page.section("Policies against " + factor).note("At time 0, with a flat book.");
        new Overlays(validation, entry, Axis.linear(factor, "bp"), SPAN * move).againstFactor(page);
      }
    }
  }

  private static double typicalMove(Validation validation, int entry) {
    double centre = validation.model().flat().toVector()[entry];
    return Math.sqrt(
        validation.visitedStates().stream()
            .mapToDouble(state -> Math.pow(state.toVector()[entry] - centre, 2))
            .average()
            .orElse(0));
  }

  private void againstPosition(Page page, String instrument) {
    for (int rung : shownRungs()) {
      if (model.layout().rungs().get(rung).instrument().equals(instrument)) {
        page.figure(offsets(rung, Side.BID)).figure(offsets(rung, Side.ASK));
      }
    }
    for (Hedge hedge : model.hedges()) {
      page.figure(hedgeRates(hedge.instrument()));
    }
    page.figure(value());
  }

  private void againstFactor(Page page) {
    page.figure(offsets(0, Side.BID)).figure(value());
  }

  /** The smallest and the middle size of the first few tiers. */
  private List<Integer> shownRungs() {
    List<Integer> shown = new ArrayList<>();
    int first = 0;
    for (Tier tier : model.tiers().subList(0, Math.min(MAX_TIERS, model.tiers().size()))) {
      shown.add(first);
      if (tier.sizes().size() > 1) {
        shown.add(first + tier.sizes().size() / 2);
      }
      first += tier.sizes().size();
    }
    return shown;
  }

  private Chart offsets(int index, Side side) {
    Rung rung = model.layout().rungs().get(index);
    int flow = model.layout().flowIndex(index, side);
    String unit = model.terms(model.layout().positionIndex(rung.instrument())).unit();
    String tier = model.tiers().size() > 1 ? ", " + rung.tier() : "";
    return chart(
        (side == Side.BID ? "Bid for " : "Ask for ")
            + Numbers.plain(rung.size())
            + " "
            + unit
            + tier,
        Axis.linear("Offset from mid", "bp"),
        (policy, state) -> policy.offset(0, state, flow));
  }

  private Chart hedgeRates(int instrument) {
    double[] rates = new double[model.instrumentCount()];
    return chart(
        "Hedging in " + model.layout().instruments().get(instrument),
        Axis.linear("Rate of buying", model.terms(instrument).unit() + "/min"),
        (policy, state) -> {
          policy.hedgeRates(0, state, rates);
          return rates[instrument] / MINUTES_PER_DAY;
        });
  }

  private Chart value() {
    return chart(
        "Each solver's own value, less that of the flat state",
        Axis.linear("Change in value", "bp·" + model.unit()),
        (policy, state) -> policy.value(0, state) - policy.value(model.flat()));
  }

  private Chart chart(String title, Axis y, ToDoubleBiFunction<Policy, double[]> measure) {
    Chart chart = new Chart(title, axis, y);
    chart.add(line(Findings.OPTIMUM, validation.optimalPolicy(), measure).color(0));
    int color = 0;
    for (Assessment solver : validation.assessments()) {
      chart.add(line(solver.solver(), solver.policy(), measure).dashed().color(++color % COLORS));
    }
    return chart;
  }

  private Series line(String name, Policy policy, ToDoubleBiFunction<Policy, double[]> measure) {
    double[] state = model.flat().toVector();
    double[] values = new double[places.length];
    Arrays.setAll(
        values,
        point -> {
          state[entry] = places[point];
          return measure.applyAsDouble(policy, state);
        });
    return Series.line(name, places, values);
  }
}
