package io.troymm.solver;

import io.troymm.api.Rung;
import io.troymm.api.Side;
import io.troymm.intensity.FillKernel;
import io.troymm.intensity.QuoteHamiltonian;

/**
 * One side of one rung, and what a client's trade on it does. Immutable.
 *
 * <p>With s the side's sign, z the size and w the instrument's {@linkplain Model#weight weight}:
 *
 * <pre>
 * state    x → x + s z eᵢ                            {@link #applyTo}
 * P&amp;L      w z δ at the offset δ                     {@link #pnl}
 * rate     λ f(δ) trades a day                       {@link #fillRate}
 * price    p = −(θ(x + s z eᵢ) − θ(x)) / (w z)       {@link #reservationPrice}
 * HJB      w z λ H(p)                                {@link #weightedDemand}
 * </pre>
 */
public final class Flow {
  private final Rung rung;
  private final int instrument;
  private final Side side;
  private final double arrivalsPerDay;
  private final FillKernel kernel;
  private final QuoteHamiltonian hamiltonian;
  private final double weightedSize;
  private final double quantity;
  private final double pricePerValue;

  Flow(
      Rung rung,
      int instrument,
      Side side,
      double arrivalsPerDay,
      FillKernel kernel,
      QuoteHamiltonian hamiltonian,
      double weight) {
    this.rung = rung;
    this.instrument = instrument;
    this.side = side;
    this.arrivalsPerDay = arrivalsPerDay;
    this.kernel = kernel;
    this.hamiltonian = hamiltonian;
    this.weightedSize = weight * rung.size();
    this.quantity = side.sign() * rung.size();
    this.pricePerValue = -1 / weightedSize;
  }

  /** Returns the tier, instrument and size by name. */
  public Rung rung() {
    return rung;
  }

  /** Returns i, the index of the instrument. */
  public int instrument() {
    return instrument;
  }

  /** Returns the side. */
  public Side side() {
    return side;
  }

  /** Returns z, in the instrument's unit. */
  public double size() {
    return rung.size();
  }

  /** Returns s z, what a trade adds to the dealer's position. */
  public double quantity() {
    return quantity;
  }

  /** Returns w z, the P&amp;L that a trade makes for each bp of offset. */
  public double weightedSize() {
    return weightedSize;
  }

  /** Returns λ, which can be zero. */
  public double arrivalsPerDay() {
    return arrivalsPerDay;
  }

  /** Returns f. */
  public FillKernel kernel() {
    return kernel;
  }

  /** Returns H, for g = γ w z. */
  public QuoteHamiltonian hamiltonian() {
    return hamiltonian;
  }

  /**
   * Returns w z λ, the quantity that clients ask for in a day, in the model's unit.
   *
   * @since 0.2.0
   */
  public double weightedDemand() {
    return weightedSize * arrivalsPerDay;
  }

  /**
   * Returns λ f(δ), the trades a day at an offset in bp.
   *
   * @since 0.2.0
   */
  public double fillRate(double offset) {
    return arrivalsPerDay * kernel.probability(offset);
  }

  /**
   * Turns a state vector into the one after a trade.
   *
   * @since 0.2.0
   */
  public void applyTo(double[] state) {
    state[instrument] += quantity;
  }

  /**
   * Returns w z δ, the P&amp;L against mid of a trade at an offset in bp.
   *
   * @since 0.2.0
   */
  public double pnl(double offset) {
    return weightedSize * offset;
  }

  /**
   * Returns p, the offset in bp at which the dealer is indifferent to a trade that would raise θ by
   * the given amount.
   *
   * @since 0.2.0
   */
  public double reservationPrice(double valueChange) {
    return valueChange * pricePerValue;
  }

  /**
   * Returns −1 / (w z), the slope of the {@link #reservationPrice}, which is affine. A solver that
   * splits θ into parts prices one with that method and adds the others with this slope.
   *
   * @since 0.2.0
   */
  public double pricePerValue() {
    return pricePerValue;
  }

  /** Returns the best offset, in bp, for a trade that would raise θ by the given amount. */
  public double offset(double valueChange) {
    return hamiltonian.offset(reservationPrice(valueChange));
  }
}
