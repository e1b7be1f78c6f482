package io.troymm.dynamics;

import io.troymm.api.Checks;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * How n prices P and k factors Y move, in bp and days. Immutable.
 *
 * <pre>
 * dP = (μ + G Y) dt + noise
 * dY = (c − K Y) dt + noise
 * </pre>
 *
 * <p>The noise of (P, Y) has the covariance Σ per day, which is usually singular. K can be singular
 * too. Each price is in bp of its own instrument's reference price.
 */
public final class Dynamics {
  private final Structure structure;
  private final double[] constant;
  private final DMatrixRMaj slope;
  private final DMatrixRMaj covariance;
  private final double[] longRunMeans;
  private final @Nullable Dynamics physical;

  /** The names, and what ties them together. Filtered factors are given by index. */
  record Structure(
      List<String> instruments, List<String> factors, List<Basis> bases, Set<Integer> filtered) {}

  /** The drift of (P, Y) is {@code constant + slope · Y}. */
  Dynamics(
      Structure structure,
      double[] constant,
      DMatrixRMaj slope,
      DMatrixRMaj covariance,
      double[] longRunMeans,
      @Nullable Dynamics physical) {
    this.structure = structure;
    this.constant = constant;
    this.slope = slope;
    this.covariance = covariance;
    this.longRunMeans = longRunMeans;
    this.physical = physical;
  }

  /** Starts a description of dynamics by name. */
  public static DynamicsBuilder builder() {
    return new DynamicsBuilder();
  }

  /**
   * Returns one instrument, {@code spot}, that is a Brownian motion with a volatility in bp/√day.
   */
  public static Dynamics brownian(double volatility) {
    return builder().instrument("spot", volatility).build();
  }

  /** Returns the names of the n instruments. */
  public List<String> instruments() {
    return structure.instruments();
  }

  /** Returns the names of the k factors. */
  public List<String> factors() {
    return structure.factors();
  }

  /** Returns the factors that are read from two prices. Any other factor is hidden. */
  public List<Basis> bases() {
    return structure.bases();
  }

  /** Returns the index of the instrument that a derivative is tied to; any other one's own. */
  public int underlying(int instrument) {
    for (Basis basis : bases()) {
      if (basis.derivative() == instrument) {
        return underlying(basis.underlying());
      }
    }
    return instrument;
  }

  /** Returns μ, the constant drift of a price, in bp/day. */
  public double drift(int instrument) {
    return constant[instrument];
  }

  /** Returns G, the drift of a price for each bp of a factor, per day. */
  public double loading(int instrument, int factor) {
    return slope.get(instrument, factor);
  }

  /** Returns c, the constant drift of a factor, in bp/day. */
  public double factorDrift(int factor) {
    return constant[instruments().size() + factor];
  }

  /** Returns K, the pull down on a factor for each bp of another factor or itself, per day. */
  public double reversion(int factor, int other) {
    return 0 - slope.get(instruments().size() + factor, other);
  }

  /** Returns Σ in bp²/day. Instrument i has the index i, and factor j the index n + j. */
  public double covariance(int row, int column) {
    return covariance.get(row, column);
  }

  /** Returns the level at which a factor rests, in bp. */
  public double longRunMean(int factor) {
    return longRunMeans[factor];
  }

  /** Returns the level at which a named factor rests, in bp. */
  public double longRunMean(String factor) {
    return longRunMean(Checks.indexOf("factor", factor, factors()));
  }

  /** Returns whether a factor stands for its estimate from the prices seen so far. */
  public boolean isFiltered(int factor) {
    return physical != null && structure.filtered().contains(factor);
  }

  /**
   * Returns the dynamics of the hidden factors themselves, where these dynamics have their
   * estimates. The two differ only in Σ, and give prices the same law. Solvers and simulations use
   * these dynamics; filters and calibrations use the physical ones.
   */
  public Dynamics physical() {
    return physical == null ? this : physical;
  }

  /**
   * Returns the dynamics of some of the underlyings, with their derivatives and every factor that
   * moves them. Names and their order stay. A filtered factor is estimated from the prices that are
   * kept.
   *
   * @throws io.troymm.api.InvalidInputException if a name is not that of an underlying
   * @since 0.2.0
   */
  public Dynamics restrictedTo(Collection<String> underlyings) {
    return builder().include(this, name -> name).retain(underlyings).build();
  }

  /** Returns these dynamics with the covariance of the filtered factors' estimates. */
  Dynamics filteredTo(DMatrixRMaj estimated) {
    return new Dynamics(structure, constant, slope, estimated, longRunMeans, this);
  }

  @Override
  public String toString() {
    return "Dynamics[instruments=" + instruments() + ", factors=" + factors() + "]";
  }
}
