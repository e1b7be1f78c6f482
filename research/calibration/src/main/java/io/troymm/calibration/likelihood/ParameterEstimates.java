package io.troymm.calibration.likelihood;

import io.troymm.api.plugin.Parameter;
import io.troymm.calibration.Accrual;
import io.troymm.calibration.Carry;
import io.troymm.calibration.FittedParameter;
import io.troymm.calibration.FittedParameter.Status;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Reads a maximum as a value, an error and a status for each parameter, and a carry. */
public final class ParameterEstimates {
  /** The switch with which a plugin replaces its hidden factors by their estimates. */
  private static final String FILTERED = "filtered";

  private static final Carry NO_CARRY = new Carry(Accrual.NONE, 0, 0, 0, 0);

  /** The values of the plugin's parameters and of the noise, by name. */
  public final Map<String, Object> values;

  public final Carry carry;

  private final DynamicsFamily family;
  private final Map<String, FittedParameter> byName = new HashMap<>();

  public ParameterEstimates(
      LocalMaximum maximum,
      FilterDiagnostics diagnostics,
      boolean rolled,
      Map<String, Object> held) {
    family = maximum.likelihood.family;
    values = family.values(maximum.point());
    estimateFree(maximum);
    carry =
        family.hasBasis
            ? shareLevel(diagnostics.carries[diagnostics.carries.length - 1], rolled)
            : NO_CARRY;
    for (Parameter parameter : family.provider.parameters()) {
      if (parameter.name().equals(FILTERED) && parameter.kind() == Parameter.Kind.FLAG) {
        values.put(FILTERED, held.getOrDefault(FILTERED, true));
      }
    }
  }

  public boolean isFitted(String name) {
    return byName.containsKey(name);
  }

  public List<FittedParameter> list() {
    Map<String, Object> all = family.parameters(values).toMap();
    List<FittedParameter> list = new ArrayList<>();
    for (Parameter parameter : family.provider.parameters()) {
      if (all.get(parameter.name()) instanceof Double value) {
        list.add(estimateOrHeld(parameter, value));
      }
    }
    if (family.hasBasis) {
      list.add(estimateOrHeld(DynamicsFamily.NOISE, DynamicsFamily.noise(values)));
    }
    return List.copyOf(list);
  }

  private void estimateFree(LocalMaximum maximum) {
    double[] point = maximum.point();
    double[] errors = StandardErrors.at(maximum);
    for (int i = 0; i < point.length; i++) {
      ParameterTransform free = family.free.get(i);
      Status status =
          maximum.isAtBound(i) && Double.isFinite(errors[i])
              ? Status.AT_BOUND
              : free.isVague(point[i], errors[i]) ? Status.NOT_IDENTIFIED : Status.ESTIMATED;
      put(free.parameter, point[i], errors[i], status);
    }
  }

  /**
   * Gives a level that never changes to the plugin's mean, if it has one, and any other to carry.
   */
  private Carry shareLevel(Carry fitted, boolean rolled) {
    Carry left = fitted;
    boolean isConstant = fitted.accrual() == Accrual.NONE && !rolled;
    for (ParameterTransform level : family.levels) {
      String name = level.parameter.name();
      double error = fitted.levelError() / Math.abs(family.shiftPerUnit(level, values));
      OptionalDouble value =
          isConstant ? family.shifted(level, values, fitted.level()) : OptionalDouble.empty();
      if (value.isPresent()) {
        values.put(name, value.getAsDouble());
        put(level.parameter, value.getAsDouble(), error, Status.ESTIMATED);
        left = NO_CARRY;
        isConstant = false;
      } else if (left.equals(NO_CARRY)) {
        put(
            level.parameter,
            level.valueIn(values),
            Double.POSITIVE_INFINITY,
            Status.NOT_IDENTIFIED);
      } else {
        put(level.parameter, level.valueIn(values), error, Status.IN_CARRY);
      }
    }
    return left;
  }

  private void put(Parameter parameter, double value, double error, Status status) {
    byName.put(
        parameter.name(),
        new FittedParameter(parameter.name(), parameter.unit(), value, error, status));
  }

  private FittedParameter estimateOrHeld(Parameter parameter, double value) {
    return byName.getOrDefault(
        parameter.name(),
        new FittedParameter(parameter.name(), parameter.unit(), value, 0, Status.HELD));
  }
}
