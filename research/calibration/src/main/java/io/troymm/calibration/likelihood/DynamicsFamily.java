package io.troymm.calibration.likelihood;

import io.troymm.api.InvalidInputException;
import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Parameters;
import io.troymm.api.plugin.Range;
import io.troymm.calibration.Calibration;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.DynamicsProvider;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The dynamics that a plugin can make, and the observation noise, as a function of a vector. */
public final class DynamicsFamily {
  static final Parameter NOISE =
      Parameter.number(
              Calibration.OBSERVATION_NOISE, "bp", Range.NON_NEGATIVE, "white noise on the basis")
          .withTypical(0.5);

  public final DynamicsProvider provider;
  public final boolean hasBasis;

  /** The highest rate of reversion to search, per day. */
  public final double fastest;

  /** The parameters that the search moves. A point has one value for each. */
  public final List<ParameterTransform> free = new ArrayList<>();

  /** The parameters that only shift the basis. The likelihood cannot tell them from carry. */
  final List<ParameterTransform> levels = new ArrayList<>();

  /** The held values, and a start for all the others. */
  private final Map<String, Object> given = new HashMap<>();

  public DynamicsFamily(DynamicsProvider provider, Map<String, Object> held, double fastest) {
    this.fastest = fastest;
    this.provider = provider;
    List<ParameterTransform> open = new ArrayList<>();
    for (Parameter parameter : provider.parameters()) {
      if (parameter.isEstimated() && !held.containsKey(parameter.name())) {
        ParameterTransform coordinate = new ParameterTransform(parameter, fastest);
        open.add(coordinate);
        given.put(parameter.name(), coordinate.start);
      } else if (parameter.defaultValue().isEmpty()) {
        parameter.typical().ifPresent(typical -> given.put(parameter.name(), typical));
      }
    }
    given.putAll(held);
    Dynamics start = dynamics(given);
    hasBasis = !start.bases().isEmpty();
    if (start.instruments().size() != (hasBasis ? 2 : 1)) {
      throw new InvalidInputException(
          ("the dynamics \"" + provider.id() + "\" have the instruments " + start.instruments())
              + "; a price file calibrates one underlying and at most one derivative of it");
    }
    for (ParameterTransform coordinate : open) {
      boolean isLevel = hasBasis && onlyShiftsBasis(coordinate, start);
      (isLevel ? levels : free).add(coordinate);
      if (isLevel && coordinate.parameter.range().contains(0)) {
        given.put(coordinate.parameter.name(), 0.0);
      }
    }
    if (held.containsKey(NOISE.name())) {
      given.put(NOISE.name(), NOISE.accept(held.get(NOISE.name())));
    } else if (hasBasis) {
      free.add(new ParameterTransform(NOISE, fastest));
    }
  }

  /** Returns the values at a point, by name. */
  Map<String, Object> values(double[] point) {
    Map<String, Object> values = new HashMap<>(given);
    for (int i = 0; i < point.length; i++) {
      values.put(free.get(i).parameter.name(), point[i]);
    }
    return values;
  }

  /** Returns the plugin's share of the values, checked and with its defaults. */
  public Parameters parameters(Map<String, Object> values) {
    Map<String, Object> own = new HashMap<>(values);
    own.remove(NOISE.name());
    return Parameters.of(provider.parameters(), own);
  }

  public Dynamics dynamics(Map<String, Object> values) {
    return provider.create(parameters(values));
  }

  public static double noise(Map<String, Object> values) {
    return (Double) values.getOrDefault(NOISE.name(), 0.0);
  }

  /** Returns how far the basis's mean moves for one unit of a level, in bp. */
  double shiftPerUnit(ParameterTransform level, Map<String, Object> values) {
    String name = level.parameter.name();
    double value = level.valueIn(values);
    Map<String, Object> moved = new HashMap<>(values);
    double other = level.inwards(value, 1);
    moved.put(name, other);
    return (basisMean(dynamics(moved)) - basisMean(dynamics(values))) / (other - value);
  }

  /** Returns the value of a level that moves the basis's mean by some bp, if there is one. */
  OptionalDouble shifted(ParameterTransform level, Map<String, Object> values, double shift) {
    String name = level.parameter.name();
    double value = level.valueIn(values) + shift / shiftPerUnit(level, values);
    if (!level.parameter.range().contains(value)) {
      return OptionalDouble.empty();
    }
    Map<String, Object> moved = new HashMap<>(values);
    moved.put(name, value);
    double reached = basisMean(dynamics(moved)) - basisMean(dynamics(values));
    return Math.abs(reached - shift) < 1e-6 ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  private boolean onlyShiftsBasis(ParameterTransform coordinate, Dynamics before) {
    Map<String, Object> moved = new HashMap<>(given);
    double u = coordinate.toSearch(coordinate.start);
    moved.put(coordinate.parameter.name(), coordinate.toValue(coordinate.clamp(u + 1e-3)));
    Dynamics after = dynamics(moved);
    int n = before.instruments().size();
    int size = n + before.factors().size();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        if (before.covariance(i, j) != after.covariance(i, j)
            || (j >= n && slope(before, i, j - n) != slope(after, i, j - n))) {
          return false;
        }
      }
    }
    return basisMean(before) != basisMean(after);
  }

  private static double slope(Dynamics dynamics, int variable, int factor) {
    int n = dynamics.instruments().size();
    return variable < n
        ? dynamics.loading(variable, factor)
        : dynamics.reversion(variable - n, factor);
  }

  private static double basisMean(Dynamics dynamics) {
    return dynamics.longRunMean(dynamics.bases().get(0).factor());
  }
}
