package io.troymm.desk.conditions;

import io.troymm.desk.journal.StateCodec;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.DynamicsBuilder;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The state of the market that a policy is solved for, as if it would last. That is nearly exact,
 * because net risk relaxes in seconds and volatility moves in minutes.
 *
 * @param volatilities for each instrument, in bp/√day: an underlying's own, or a derivative's
 *     basis's
 * @param flowScale multiplies every rate at which clients arrive
 */
public record Conditions(List<Double> volatilities, double flowScale) {
  /** Returns a model's own conditions. */
  public static Conditions of(Model model) {
    Dynamics dynamics = model.dynamics().physical();
    return new Conditions(
        IntStream.range(0, model.instrumentCount())
            .map(i -> driver(dynamics, i))
            .mapToObj(driver -> Math.sqrt(dynamics.covariance(driver, driver)))
            .toList(),
        1);
  }

  /** Returns the index in a state vector of what moves an instrument: itself, or its basis. */
  static int driver(Dynamics dynamics, int instrument) {
    return dynamics.bases().stream()
        .filter(basis -> basis.derivative() == instrument)
        .map(basis -> dynamics.instruments().size() + basis.factor())
        .findFirst()
        .orElse(instrument);
  }

  /** Writes these conditions, or reads others for as many instruments. */
  public Conditions exchange(StateCodec codec) {
    List<Double> exchanged = new ArrayList<>();
    volatilities.forEach(volatility -> exchanged.add(codec.number(volatility.doubleValue())));
    return new Conditions(List.copyOf(exchanged), codec.number(flowScale));
  }

  /** Returns a model in these conditions. */
  Model applyTo(Model model) {
    Dynamics dynamics = model.dynamics();
    DynamicsBuilder moved = Dynamics.builder().include(dynamics, name -> name);
    int n = volatilities.size();
    for (int i = 0; i < n; i++) {
      int driver = driver(dynamics, i);
      moved.volatility(
          driver < n ? dynamics.instruments().get(driver) : dynamics.factors().get(driver - n),
          volatilities.get(i));
    }
    return model.toBuilder()
        .dynamics(moved.build())
        .changeDemands(demand -> demand.withArrivalsScaled(flowScale))
        .build();
  }
}
