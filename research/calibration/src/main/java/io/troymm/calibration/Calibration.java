package io.troymm.calibration;

import io.troymm.api.Progress;
import io.troymm.calibration.correlation.ObservedDriver;
import io.troymm.calibration.likelihood.DynamicsFamily;
import io.troymm.calibration.likelihood.FilterDiagnostics;
import io.troymm.calibration.likelihood.LocalMaximum;
import io.troymm.calibration.likelihood.MultiStartSearch;
import io.troymm.calibration.likelihood.Observations;
import io.troymm.calibration.likelihood.ParameterEstimates;
import io.troymm.carry.events.Dislocation;
import io.troymm.carry.screening.Screening;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.DynamicsProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The dynamics fitted to a price series, and what was set aside to fit them. Immutable. */
public final class Calibration {
  /** The name of the standard deviation of the white noise on the basis, in bp. */
  public static final String OBSERVATION_NOISE = "observation_noise";

  private final LocalMaximum maximum;
  private final DynamicsFamily family;
  private final Observations rows;
  private final ScreenedPrices screened;
  private final Map<String, Object> held;
  private final FilterDiagnostics diagnostics;
  private final ParameterEstimates estimates;
  private final Carry carry;
  private final Dynamics dynamics;

  Calibration(LocalMaximum maximum, ScreenedPrices screened, Map<String, Object> held) {
    this.maximum = maximum;
    this.screened = screened;
    this.held = Map.copyOf(held);
    family = maximum.likelihood.family;
    rows = maximum.likelihood.rows;
    diagnostics = new FilterDiagnostics(maximum);
    estimates =
        new ParameterEstimates(maximum, diagnostics, !screened.screening().rolls().isEmpty(), held);
    carry = estimates.carry;
    dynamics = family.dynamics(estimates.values);
  }

  /** Returns the id of the plugin. */
  public String dynamicsId() {
    return family.provider.id();
  }

  /** Returns the fitted dynamics. A plugin's {@code filtered} switch is on, unless it was held. */
  public Dynamics dynamics() {
    return dynamics;
  }

  /** Returns the value of each of the plugin's parameters, as a model file has them. */
  public Map<String, Object> values() {
    return family.parameters(estimates.values).toMap();
  }

  /** Returns the plugin's numbers in their declared order, then the noise if there is a basis. */
  public List<FittedParameter> estimates() {
    return estimates.list();
  }

  /** Returns the standard deviation of the noise on the basis, in bp. */
  public double observationNoise() {
    return DynamicsFamily.noise(estimates.values);
  }

  /** Returns the carry at the last row. The fitted basis is net of it. */
  public Carry carry() {
    return carry;
  }

  /** Returns the changes of contract, in order. */
  public List<Roll> rolls() {
    return IntStream.range(0, screened.screening().rolls().size()).mapToObj(this::roll).toList();
  }

  /** The jump is the fitted one, unless no row of the new contract is fitted. */
  private Roll roll(int index) {
    Screening.Roll roll = screened.screening().rolls().get(index);
    double fitted =
        index + 1 < diagnostics.jumps.length ? diagnostics.jumps[index + 1] : Double.NaN;
    return new Roll(
        screened.prices().time(roll.row()),
        Double.isNaN(fitted) ? roll.jump() : fitted,
        roll.flickerRows(),
        roll.source());
  }

  /** Returns the spikes, in order. */
  public List<Spike> spikes() {
    return screened.screening().spikes().stream()
        .map(
            run -> new Spike(screened.prices().time(run.from()), run.size(), run.to() - run.from()))
        .toList();
  }

  /**
   * Returns the dislocations, in order. They are real moves, so their rows are fitted.
   *
   * @since 0.2.0
   */
  public List<Dislocation> dislocations() {
    return screened.screening().dislocations(0);
  }

  /**
   * Fits the same plugin, with the same clock of carry, to the rows outside the dislocations. The
   * result is empty if there are no dislocations, or too few other rows.
   *
   * @since 0.2.0
   */
  public Optional<Calibration> withoutDislocations(Progress progress) {
    ScreenedPrices calm = screened.withoutDislocations();
    if (calm.keptRows() == screened.keptRows() || calm.keptRows() < Calibrator.LEAST_ROWS) {
      return Optional.empty();
    }
    MultiStartSearch search = new MultiStartSearch(family, calm.observations(), progress);
    return Optional.of(new Calibration(search.with(carry.accrual()), calm, held));
  }

  /** Returns the number of rows fitted. */
  public int rows() {
    return rows.size;
  }

  /** Returns whether the search ended at a maximum. If not, do not use the estimates. */
  public boolean converged() {
    return maximum.converged;
  }

  /** Returns the log density, per bp, of spot and the basis, with carry integrated out. */
  public double logLikelihood() {
    return maximum.logLikelihood;
  }

  /** Returns Akaike's criterion. Less is better, among a fit and its {@link #alternative}s. */
  public double aic() {
    int carryTerms =
        family.hasBasis
            ? diagnostics.carries.length + (carry.accrual() == Accrual.NONE ? 0 : 1)
            : 0;
    return 2 * (family.free.size() + carryTerms - logLikelihood());
  }

  /**
   * Fits another plugin to the same rows, with the same clock of carry, for comparison. Noise that
   * was held stays held.
   */
  public Calibration alternative(DynamicsProvider other, Progress progress) {
    Map<String, Object> noise =
        estimates.isFitted(OBSERVATION_NOISE)
            ? Map.of()
            : Map.of(OBSERVATION_NOISE, observationNoise());
    DynamicsFamily rival = new DynamicsFamily(other, noise, family.fastest);
    if (rival.hasBasis != family.hasBasis) {
      throw new IllegalArgumentException(
          other.id()
              + " and "
              + dynamicsId()
              + " describe different prices, so they do not compare");
    }
    return new Calibration(
        new MultiStartSearch(rival, rows, progress).with(carry.accrual()), screened, noise);
  }

  /** Returns the diagnostics of the underlying's residuals, then of the basis's. */
  public List<Residuals> residuals() {
    List<String> names = new ArrayList<>();
    names.add(dynamics.instruments().get(dynamics.underlying(0)));
    dynamics.bases().forEach(basis -> names.add(dynamics.factors().get(basis.factor())));
    return IntStream.range(0, names.size())
        .mapToObj(i -> Residuals.of(names.get(i), diagnostics.residuals.get(i)))
        .toList();
  }

  /** Returns the fitted rows with their carry and factors. The dynamics must have a basis. */
  public FittedPath path() {
    if (!family.hasBasis) {
      throw new IllegalStateException(dynamicsId() + " has no basis");
    }
    // Where a parameter took the level, the filter's carry still holds it.
    double taken = diagnostics.carryAt(rows.size - 1) - carry.level();
    double[] carries =
        IntStream.range(0, rows.size)
            .mapToDouble(row -> diagnostics.carryAt(row) - taken)
            .toArray();
    return new FittedPath(rows, carries, dynamics, observationNoise());
  }

  /** Returns the underlying, and then its basis net of carry, each at its own times. */
  List<ObservedDriver> drivers() {
    Dynamics physical = dynamics.physical();
    List<ObservedDriver> drivers = new ArrayList<>(List.of(ObservedDriver.spot(physical, rows)));
    if (family.hasBasis) {
      FittedPath path = path();
      drivers.add(
          ObservedDriver.basis(
              physical,
              rows,
              path::net,
              observationNoise(),
              days -> Math.pow(path.expectedMove(days), 2)));
    }
    return drivers;
  }

  /** Returns what a user should know before trusting the fit, one sentence or two for each. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (family.hasBasis) {
      BackAdjustment.warning(this, rows).ifPresent(warnings::add);
    }
    warnings.addAll(screened.screening().warnings());
    warnings.addAll(CalibrationWarnings.of(this, rows.stride));
    return List.copyOf(warnings);
  }
}
