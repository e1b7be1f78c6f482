package io.troymm.calibration;

import io.troymm.api.Progress;
import io.troymm.calibration.likelihood.DynamicsFamily;
import io.troymm.calibration.likelihood.FilterDiagnostics;
import io.troymm.calibration.likelihood.LocalMaximum;
import io.troymm.calibration.likelihood.MultiStartSearch;
import io.troymm.calibration.likelihood.Observations;
import io.troymm.calibration.likelihood.ParameterEstimates;
import io.troymm.calibration.screening.Screening;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.DynamicsProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The dynamics fitted to a price series, and what was set aside to fit them. Immutable. */
public final class Calibration {
  /** The name of the standard deviation of the white noise on the basis, in bp. */
  public static final String OBSERVATION_NOISE = "observation_noise";

  private final LocalMaximum maximum;
  private final DynamicsFamily family;
  private final Observations rows;
  private final Screening screening;
  private final FilterDiagnostics diagnostics;
  private final ParameterEstimates estimates;
  private final Carry carry;
  private final Dynamics dynamics;

  Calibration(LocalMaximum maximum, Screening screening, Map<String, Object> held) {
    this.maximum = maximum;
    this.screening = screening;
    family = maximum.likelihood.family;
    rows = maximum.likelihood.rows;
    diagnostics = new FilterDiagnostics(maximum);
    estimates = new ParameterEstimates(maximum, diagnostics, !screening.rolls.isEmpty(), held);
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
    return IntStream.range(0, screening.rolls.size())
        .mapToObj(
            i ->
                screening.roll(
                    i, i + 1 < diagnostics.jumps.length ? diagnostics.jumps[i + 1] : Double.NaN))
        .toList();
  }

  /** Returns the spikes, in order. */
  public List<Spike> spikes() {
    return List.copyOf(screening.spikes);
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
    Map<String, Object> held =
        estimates.isFitted(OBSERVATION_NOISE)
            ? Map.of()
            : Map.of(OBSERVATION_NOISE, observationNoise());
    DynamicsFamily rival = new DynamicsFamily(other, held, family.fastest);
    if (rival.hasBasis != family.hasBasis) {
      throw new IllegalArgumentException(
          other.id()
              + " and "
              + dynamicsId()
              + " describe different prices, so they do not compare");
    }
    return new Calibration(
        new MultiStartSearch(rival, rows, progress).with(carry.accrual()), screening, held);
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

  /** Returns what a user should know before trusting the fit, one sentence or two for each. */
  public List<String> warnings() {
    return CalibrationWarnings.of(this, rows.stride);
  }
}
