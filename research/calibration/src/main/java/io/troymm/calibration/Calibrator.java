package io.troymm.calibration;

import io.troymm.api.Checks;
import io.troymm.api.Days;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Progress;
import io.troymm.calibration.likelihood.DynamicsFamily;
import io.troymm.calibration.likelihood.MultiStartSearch;
import io.troymm.calibration.likelihood.Observations;
import io.troymm.carry.events.KnownRolls;
import io.troymm.carry.screening.GapSeries;
import io.troymm.carry.screening.Screening;
import io.troymm.dynamics.DynamicsProvider;
import io.troymm.marketdata.PriceSeries;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Fits any dynamics plugin to spot and futures prices by maximum likelihood, net of carry, rolls
 * and spikes. Set it up on one thread, then call {@link #fit}.
 *
 * <p>The plugin must describe one underlying and at most one derivative. Its declarations say which
 * parameters are estimated, within what bounds, and where the search starts.
 */
public final class Calibrator {
  /** The fewest rows that can be fitted. */
  static final int LEAST_ROWS = 30;

  /** Reversion faster than this many times a step looks like noise, and is left to the noise. */
  private static final double MOST_DECAY = 2;

  private final DynamicsProvider provider;
  private final Map<String, Object> held = new HashMap<>();
  private @Nullable Accrual accrual;
  private KnownRolls rolls = KnownRolls.unknown();
  private OptionalDouble rollThreshold = OptionalDouble.empty();
  private OptionalDouble spikeThreshold = OptionalDouble.empty();
  private int mostRows = 200_000;
  private Progress progress = Progress.NONE;

  private Calibrator(DynamicsProvider provider) {
    this.provider = provider;
  }

  /** Starts a calibration of a plugin. */
  public static Calibrator of(DynamicsProvider provider) {
    return new Calibrator(provider);
  }

  /** Holds a parameter of the plugin, or {@link Calibration#OBSERVATION_NOISE}, at a value. */
  public Calibrator hold(String name, Object value) {
    held.put(name, value);
    return this;
  }

  /** Sets the clock of carry. By default the likelihood chooses it. */
  public Calibrator accrual(Accrual value) {
    accrual = value;
    return this;
  }

  /**
   * Sets what is known of the rolls. By default they are inferred from the prices.
   *
   * @since 0.2.0
   */
  public Calibrator rolls(KnownRolls known) {
    rolls = known;
    return this;
  }

  /**
   * Sets the least jump, in bp, that can be a roll. Any such jump that holds and has a roll's sign
   * is then taken for one. By default its size must fit the carry.
   */
  public Calibrator rollThreshold(double bp) {
    rollThreshold = OptionalDouble.of(Checks.positive("the roll threshold", bp));
    return this;
  }

  /** Sets how far, in bp, a spike is from its neighbours. By default it suits the series. */
  public Calibrator spikeThreshold(double bp) {
    spikeThreshold = OptionalDouble.of(Checks.positive("the spike threshold", bp));
    return this;
  }

  /** Sets the most rows to fit, 200,000 by default. More are screened, then thinned evenly. */
  public Calibrator mostRows(int rows) {
    if (rows < 2 * LEAST_ROWS) {
      throw new InvalidInputException(
          "the most rows to fit", "is " + rows + "; it must be at least " + 2 * LEAST_ROWS);
    }
    mostRows = rows;
    return this;
  }

  /** Sets who hears how far a fit has come. */
  public Calibrator progress(Progress listener) {
    progress = listener;
    return this;
  }

  /**
   * Returns the fit.
   *
   * @throws InvalidInputException if the prices are under 30 rows or never move, or a held value is
   *     bad
   */
  public Calibration fit(PriceSeries prices) {
    requireRows(prices.size(), "");
    double step = Days.of(prices.typicalStep()) * Math.max(1, (double) prices.size() / mostRows);
    DynamicsFamily family = new DynamicsFamily(provider, held, MOST_DECAY / step);
    GapSeries gaps = new GapSeries(prices.size(), prices::epochNanos, prices::basisBp);
    Screening screening =
        family.hasBasis
            ? Screening.of(gaps, rolls, rollThreshold, spikeThreshold)
            : Screening.none(gaps);
    ScreenedPrices screened =
        new ScreenedPrices(prices, screening, screening.untrustedRows(), mostRows);
    requireRows(screened.keptRows(), " once spikes are left out");
    Observations rows = screened.observations();
    if (Arrays.stream(rows.moves).allMatch(move -> move == 0)) {
      throw new InvalidInputException("the spot price never moves, so there is nothing to fit");
    }
    if (family.hasBasis
        && Arrays.stream(rows.bases).allMatch(b -> Math.abs(b - rows.bases[0]) < 1e-6)) {
      throw new InvalidInputException(
          "futures over spot never changes; are both legs the same series?");
    }
    MultiStartSearch search = new MultiStartSearch(family, rows, progress);
    Accrual chosen = family.hasBasis ? accrual : Accrual.NONE;
    return new Calibration(
        chosen == null ? search.withBestAccrual() : search.with(chosen), screened, held);
  }

  private static void requireRows(int rows, String when) {
    if (rows < LEAST_ROWS) {
      throw new InvalidInputException(
          ("the prices have " + rows + " rows" + when)
              + ("; a calibration needs at least " + LEAST_ROWS));
    }
  }
}
