package io.troymm.cli.command;

import io.troymm.analysis.format.OptionValues;
import io.troymm.analysis.warning.FactorRange;
import io.troymm.analysis.warning.PositionRange;
import io.troymm.api.Days;
import io.troymm.api.InvalidInputException;
import io.troymm.api.State;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The options that describe a state: positions, factors and time. */
public final class StateOptions {
  @Option(
      names = "--position",
      order = 1,
      paramLabel = "NAME=QUANTITY",
      description = "A position, such as spot=1000; negative when short. Default: 0.")
  private List<String> positions = new ArrayList<>();

  @Option(
      names = "--factor",
      order = 2,
      paramLabel = "NAME=BP",
      description = "A factor, such as efp=5. Default: its long-run mean.")
  private List<String> factors = new ArrayList<>();

  @Option(
      names = "--time",
      order = 3,
      paramLabel = "DURATION",
      description = "The time since the start of the horizon, such as 30m. Default: 0.")
  private String time = "0";

  /** Returns the state. */
  public State resolve(Model model) {
    State state = model.flat().withTime(elapsed(model));
    for (Map.Entry<String, Double> position :
        Arguments.named("--position", positions, "instrument", model.layout().instruments())
            .entrySet()) {
      state = state.withPosition(position.getKey(), position.getValue());
    }
    for (Map.Entry<String, Double> factor : factors(model).entrySet()) {
      state = state.withFactor(factor.getKey(), factor.getValue());
    }
    return state;
  }

  /** Returns a warning for each position or factor that is far outside the model's range. */
  public List<String> warnings(Model model) {
    List<String> warnings = new ArrayList<>(PositionRange.warnings(model, resolve(model)));
    factors(model)
        .forEach(
            (name, value) ->
                new FactorRange(model, model.layout().factors().indexOf(name))
                    .warning(value)
                    .ifPresent(warnings::add));
    return warnings;
  }

  /** Returns the factors that were given. */
  public Map<String, Double> factors(Model model) {
    return Arguments.named("--factor", factors, "factor", model.layout().factors());
  }

  private double elapsed(Model model) {
    double days = OptionValues.days("--time", time);
    if (days > model.horizon()) {
      throw new InvalidInputException(
          "--time", time + " is past the model's horizon of " + Days.format(model.horizon()));
    }
    return days;
  }
}
