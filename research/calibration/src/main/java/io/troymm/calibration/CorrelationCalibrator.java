package io.troymm.calibration;

import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;
import io.troymm.calibration.FittedParameter.Status;
import io.troymm.calibration.correlation.CorrelationRepair;
import io.troymm.calibration.correlation.ObservedDriver;
import io.troymm.calibration.correlation.TwoScalesCorrelation;
import io.troymm.dynamics.Dynamics;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Estimates the correlations between the underlyings of a book, each of which has been fitted by a
 * {@link Calibrator}. Set it up on one thread, then call {@link #fit}.
 *
 * <p>Each spot is paired with the other spots, and each basis with the other bases, on the rows
 * that their own fits kept. The rows need not be at the same times, nor equally far apart.
 * Correlations within one underlying stay as they were fitted, and hidden factors get none across
 * underlyings.
 *
 * <p>A basis is taken to move with another underlying's spot only through its own spot. Anything
 * more would tell the policy that one spot against another hedges the basis, and a few standard
 * errors of it, or a lag between two feeds, would make it run basis positions that are far too
 * large.
 *
 * @since 0.2.0
 */
public final class CorrelationCalibrator {
  /** A quarter of the range, as for any parameter. */
  private static final double LARGEST_ERROR = 0.5;

  /** An instrument or factor with noise of its own, and its place in its underlying's dynamics. */
  private record Variable(int part, Dynamics dynamics, int index) {}

  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final Map<String, ObservedDriver> observed = new LinkedHashMap<>();
  private final Set<String> spots = new HashSet<>();
  private final Map<Set<String>, FittedCorrelation> held = new LinkedHashMap<>();

  private CorrelationCalibrator() {}

  /** Starts a book with no underlying. */
  public static CorrelationCalibrator create() {
    return new CorrelationCalibrator();
  }

  /**
   * Adds an underlying.
   *
   * @param rename gives the book's name for each instrument and factor of the fit, such as {@code
   *     gold_spot} for {@code spot}
   * @throws InvalidInputException if another underlying has one of those names
   */
  public CorrelationCalibrator add(Calibration fit, UnaryOperator<String> rename) {
    Dynamics dynamics = fit.dynamics().physical();
    List<String> names = new ArrayList<>(dynamics.instruments());
    names.addAll(dynamics.factors());
    for (int i = 0; i < names.size(); i++) {
      String name = rename.apply(names.get(i));
      boolean isDerivative = i < dynamics.instruments().size() && dynamics.underlying(i) != i;
      if (!isDerivative
          && variables.putIfAbsent(name, new Variable(spots.size(), dynamics, i)) != null) {
        throw new InvalidInputException("the name \"" + name + "\" is in two underlyings");
      }
    }
    fit.drivers().forEach(driver -> observed.put(rename.apply(driver.name), driver));
    spots.add(rename.apply(names.get(dynamics.underlying(0))));
    return this;
  }

  /**
   * Holds a correlation at a value.
   *
   * @throws InvalidInputException unless the names are spots or factors of two underlyings that
   *     have been added, and the value is from −1 to 1
   */
  public CorrelationCalibrator hold(String first, String second, double value) {
    if (variable(first).part == variable(second).part || !(Math.abs(value) <= 1)) {
      throw new InvalidInputException(
          ("the correlation of " + first + " and " + second + " is held at " + value)
              + "; it must join two different underlyings and be from -1 to 1");
    }
    held.put(
        Set.of(first, second), new FittedCorrelation(first, second, value, value, 0, Status.HELD));
    return this;
  }

  /**
   * Returns the correlations: those of spots, those of bases, and then the rest.
   *
   * @throws InvalidInputException if two spot prices have too little time in common or are the same
   *     series, or if no valid matrix has the values that are held
   */
  public List<FittedCorrelation> fit() {
    List<FittedCorrelation> pairs = new ArrayList<>(held.values());
    List<String> names = List.copyOf(observed.keySet());
    for (int a = 0; a < names.size(); a++) {
      for (String second : names.subList(a + 1, names.size())) {
        String first = names.get(a);
        if (variable(first).part != variable(second).part
            && spots.contains(first) == spots.contains(second)
            && !held.containsKey(Set.of(first, second))) {
          pairs.add(measure(first, second));
        }
      }
    }
    for (FittedCorrelation pair : List.copyOf(pairs)) {
      if (spots.contains(pair.first()) && spots.contains(pair.second())) {
        pairs.addAll(implied(pair.second(), pair.first(), pair.value()));
        pairs.addAll(implied(pair.first(), pair.second(), pair.value()));
      }
    }
    pairs.sort(Comparator.comparingInt(this::rank));
    return repaired(pairs);
  }

  /** Returns the correlations of a spot's bases with another spot, which that spot passes on. */
  private List<FittedCorrelation> implied(String spot, String other, double betweenSpots) {
    List<FittedCorrelation> implied = new ArrayList<>();
    for (String basis : observed.keySet()) {
      double value = within(variable(spot), variable(basis)) * betweenSpots;
      if (!basis.equals(spot) && value != 0 && !held.containsKey(Set.of(basis, other))) {
        implied.add(new FittedCorrelation(other, basis, value, value, 0, Status.HELD));
      }
    }
    return implied;
  }

  private int rank(FittedCorrelation pair) {
    boolean isSpot = spots.contains(pair.first());
    return isSpot != spots.contains(pair.second()) ? 2 : isSpot ? 0 : 1;
  }

  private FittedCorrelation measure(String first, String second) {
    var estimate =
        new TwoScalesCorrelation(
            Objects.requireNonNull(observed.get(first)),
            Objects.requireNonNull(observed.get(second)));
    if (spots.contains(first) && spots.contains(second)) {
      if (estimate.windows < TwoScalesCorrelation.FEWEST_WINDOWS) {
        throw new InvalidInputException(
            (first
                    + " and "
                    + second
                    + " have "
                    + estimate.windows
                    + " moves at common times, and their")
                + (" correlation needs "
                    + TwoScalesCorrelation.FEWEST_WINDOWS
                    + "; give prices of the same days, or hold it"));
      }
      if (estimate.standardError < 1e-9) {
        throw new InvalidInputException(
            first + " and " + second + " move exactly alike; were the same prices read for both?");
      }
    }
    boolean isKnown = estimate.standardError <= LARGEST_ERROR;
    return new FittedCorrelation(
        first,
        second,
        isKnown ? estimate.value : 0,
        estimate.value,
        estimate.standardError,
        isKnown ? Status.ESTIMATED : Status.NOT_IDENTIFIED);
  }

  private List<FittedCorrelation> repaired(List<FittedCorrelation> pairs) {
    List<String> names = List.copyOf(variables.keySet());
    double[][] matrix = new double[names.size()][names.size()];
    double[][] errors = new double[names.size()][names.size()];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        matrix[i][j] =
            i == j
                ? 1
                : within(variable(names.get(Math.min(i, j))), variable(names.get(Math.max(i, j))));
      }
    }
    for (FittedCorrelation pair : pairs) {
      int i = names.indexOf(pair.first());
      int j = names.indexOf(pair.second());
      matrix[i][j] = pair.value();
      matrix[j][i] = pair.value();
      errors[i][j] = Math.min(LARGEST_ERROR, pair.standardError());
      errors[j][i] = errors[i][j];
    }
    double[][] valid =
        CorrelationRepair.repair(matrix, errors)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "the correlations that are held cannot all be true together with those within each underlying; hold fewer"));
    return pairs.stream()
        .map(
            pair ->
                new FittedCorrelation(
                    pair.first(),
                    pair.second(),
                    valid[names.indexOf(pair.first())][names.indexOf(pair.second())],
                    pair.measured(),
                    pair.standardError(),
                    pair.status()))
        .toList();
  }

  /** Returns the fitted correlation of two variables of one underlying, and otherwise 0. */
  private static double within(Variable x, Variable y) {
    if (x.part != y.part) {
      return 0;
    }
    Dynamics dynamics = x.dynamics;
    double scale =
        Math.sqrt(dynamics.covariance(x.index, x.index) * dynamics.covariance(y.index, y.index));
    return scale > 0 ? dynamics.covariance(x.index, y.index) / scale : 0;
  }

  private Variable variable(String name) {
    Variable variable = variables.get(name);
    if (variable == null) {
      throw new InvalidInputException(
          Checks.unknown("underlying or factor", name, variables.keySet()));
    }
    return variable;
  }
}
