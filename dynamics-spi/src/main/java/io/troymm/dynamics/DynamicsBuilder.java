package io.troymm.dynamics;

import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Describes {@link Dynamics} by name, in bp and days. Declare a name before you use it.
 *
 * <pre>{@code
 * Dynamics.builder()
 *     .instrument("spot", 140)
 *     .factor("efp", 5)
 *     .derivative("futures", "spot", "efp")
 *     .revertsTo("efp", 8, 0)
 *     .correlation("spot", "efp", -0.2)
 *     .build();
 * }</pre>
 */
public final class DynamicsBuilder {
  /** The most instruments and factors that dynamics can have, together. */
  public static final int MAX_VARIABLES = 256;

  private final Map<String, Variable> variables = new LinkedHashMap<>();

  DynamicsBuilder() {}

  /** Adds an instrument with noise of its own, of a volatility in bp/√day. */
  public DynamicsBuilder instrument(String name, double volatility) {
    return add(new Variable(name, false, Checks.nonNegative(name + " volatility", volatility)));
  }

  /** Adds a factor with a volatility in bp/√day. */
  public DynamicsBuilder factor(String name, double volatility) {
    return add(new Variable(name, true, Checks.nonNegative(name + " volatility", volatility)));
  }

  /** Adds an instrument whose price is an underlying's plus a factor, its {@link Basis}. */
  public DynamicsBuilder derivative(String name, String underlying, String basis) {
    Variable under = find(underlying);
    Variable factor = findFactor(basis);
    if (under.isFactor || factor.isBasis || factor.isFiltered) {
      throw new InvalidInputException(
          name, "needs an instrument as its underlying and an observed factor of its own as basis");
    }
    factor.isBasis = true;
    Variable derivative = new Variable(name, false, 0);
    derivative.parts = List.of(under, factor);
    return add(derivative);
  }

  /** Pulls a factor Y towards a level: adds rate · (level − Y) to its drift. */
  public DynamicsBuilder revertsTo(String factor, double rate, double level) {
    findFactor(factor).level = Checks.finite(factor + " level", level);
    return loading(factor, factor, -Checks.nonNegative(factor + " reversion", rate))
        .drift(factor, rate * level);
  }

  /** Pulls a factor Y towards another, Z: adds rate · (Z − Y) to its drift. */
  public DynamicsBuilder revertsTo(String factor, double rate, String target) {
    findFactor(factor).follows = findFactor(target);
    return loading(factor, factor, -Checks.nonNegative(factor + " reversion", rate))
        .loading(factor, target, rate);
  }

  /**
   * Replaces the volatility of an underlying or a factor, in bp/√day. Correlations stay.
   *
   * @since 0.2.0
   */
  public DynamicsBuilder volatility(String name, double volatility) {
    findDriver(name).volatility = Checks.nonNegative(name + " volatility", volatility);
    return this;
  }

  /** Adds a constant, in bp/day, to the drift of an instrument or factor. */
  public DynamicsBuilder drift(String name, double perDay) {
    findDriver(name).drift += Checks.finite(name + " drift", perDay);
    return this;
  }

  /** Adds a multiple of a factor, per day, to the drift of an instrument or factor. */
  public DynamicsBuilder loading(String name, String factor, double perDay) {
    findDriver(name)
        .loadings
        .merge(findFactor(factor), Checks.finite(name + " loading", perDay), Double::sum);
    return this;
  }

  /** Sets the correlation of the noise of two instruments or factors. The default is 0. */
  public DynamicsBuilder correlation(String first, String second, double correlation) {
    if (!(Math.abs(correlation) <= 1) || first.equals(second)) {
      throw new InvalidInputException(
          "the correlation of "
              + (first + " and " + second + " is " + correlation)
              + "; it must join two different names and be from -1 to 1");
    }
    findDriver(first).correlations.put(findDriver(second), correlation);
    findDriver(second).correlations.put(findDriver(first), correlation);
    return this;
  }

  /** Replaces a hidden factor by its estimate from a long history of prices. */
  public DynamicsBuilder filtered(String factor) {
    Variable hidden = findFactor(factor);
    if (hidden.isBasis) {
      throw new InvalidInputException(factor, "is read from prices, so it cannot be filtered");
    }
    hidden.isFiltered = true;
    return this;
  }

  /** Adds all of other dynamics under new names, to rename them or to build a book. */
  public DynamicsBuilder include(Dynamics other, UnaryOperator<String> rename) {
    Dynamics source = other.physical();
    int n = source.instruments().size();
    List<String> names = new ArrayList<>(source.instruments());
    names.addAll(source.factors());
    names.replaceAll(rename);
    List<Integer> drivers = new ArrayList<>();
    for (int j = 0; j < source.factors().size(); j++) {
      factor(names.get(n + j), Math.sqrt(source.covariance(n + j, n + j)));
      findFactor(names.get(n + j)).level = source.longRunMean(j);
      findFactor(names.get(n + j)).isFiltered = other.isFiltered(j);
      drivers.add(n + j);
    }
    for (int i = 0; i < n; i++) {
      if (source.underlying(i) == i) {
        instrument(names.get(i), Math.sqrt(source.covariance(i, i)));
        drivers.add(i);
      }
      for (Basis basis : source.bases()) {
        if (basis.derivative() == i) {
          derivative(names.get(i), names.get(basis.underlying()), names.get(n + basis.factor()));
        }
      }
    }
    for (int a : drivers) {
      drift(names.get(a), a < n ? source.drift(a) : source.factorDrift(a - n));
      for (int j = 0; j < source.factors().size(); j++) {
        double slope = a < n ? source.loading(a, j) : -source.reversion(a - n, j);
        loading(names.get(a), names.get(n + j), slope);
      }
      for (int b : drivers) {
        double scale = Math.sqrt(source.covariance(a, a)) * Math.sqrt(source.covariance(b, b));
        if (a < b && scale > 0) {
          double correlation = Math.max(-1, Math.min(1, source.covariance(a, b) / scale));
          correlation(names.get(a), names.get(b), correlation);
        }
      }
    }
    return this;
  }

  /**
   * Returns the dynamics.
   *
   * @throws InvalidInputException if there is no instrument, or the correlations are impossible
   */
  public Dynamics build() {
    return new Assembly(variables.values()).dynamics();
  }

  /** Leaves out all but some underlyings, their derivatives and the factors that move them. */
  DynamicsBuilder retain(Collection<String> underlyings) {
    List<String> known =
        variables.values().stream()
            .filter(variable -> !variable.isFactor && variable.parts.isEmpty())
            .map(variable -> variable.name)
            .toList();
    underlyings.forEach(name -> Checks.indexOf("underlying", name, known));
    Set<Variable> kept = new HashSet<>();
    for (Variable variable : variables.values()) {
      if (underlyings.contains(variable.root().name)) {
        variable.addWithCauses(kept);
      }
    }
    variables.values().retainAll(kept);
    return this;
  }

  private DynamicsBuilder add(Variable variable) {
    if (variable.name.isBlank() || variables.containsKey(variable.name)) {
      throw new InvalidInputException(
          "the name \"" + variable.name + "\" is blank or taken by another instrument or factor");
    }
    if (variables.size() == MAX_VARIABLES) {
      throw new InvalidInputException(
          "dynamics can have at most " + MAX_VARIABLES + " instruments and factors");
    }
    variables.put(variable.name, variable);
    return this;
  }

  private Variable find(String name) {
    Variable variable = variables.get(name);
    if (variable == null) {
      throw new InvalidInputException(
          Checks.unknown("instrument or factor", name, variables.keySet()));
    }
    return variable;
  }

  private Variable findFactor(String name) {
    Variable variable = find(name);
    if (!variable.isFactor) {
      throw new InvalidInputException("\"" + name + "\" is an instrument, not a factor");
    }
    return variable;
  }

  private Variable findDriver(String name) {
    Variable variable = find(name);
    if (!variable.parts.isEmpty()) {
      throw new InvalidInputException(
          "\"" + name + "\" moves as the sum of " + variable.parts + "; name one of those");
    }
    return variable;
  }
}
