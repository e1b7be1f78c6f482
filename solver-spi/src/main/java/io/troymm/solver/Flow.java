package io.troymm.solver;

import io.troymm.api.Rung;
import io.troymm.api.Side;
import io.troymm.intensity.FillKernel;
import io.troymm.intensity.QuoteHamiltonian;
import java.util.Arrays;

/**
 * One side of one rung, and what a client's trade on it does. Immutable.
 *
 * <p>With s the side's sign, z the size, w the instrument's {@linkplain Model#weight weight}, ζ the
 * {@linkplain #markout markout} and n the dealer's net position in the underlying before the trade:
 *
 * <pre>
 * state    x → x + s z eᵢ                            {@link #applyTo}
 * P&amp;L      w z δ at the offset δ                     {@link #pnl}
 * move     −s ζ bp, on every price of the underlying {@link #priceMove}
 * its P&amp;L  m = −s ζ w (n + s z)                      {@link #markoutPnl(double[])}
 * rate     λ f(δ) trades a day                       {@link #fillRate}
 * price    p = −(θ(x + s z eᵢ) − θ(x) + m) / (w z)   {@link #reservationPrice(double, double[])}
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
  private final double markout;

  /** −s ζ w, what the move does to each unit of the underlying that is held. */
  private final double movePnl;

  /** The instruments of the same underlying, which all have one weight. */
  private final int[] moved;

  /** The place is that of the rung's size in the demand's lists. */
  Flow(
      Rung rung,
      int instrument,
      Side side,
      Demand demand,
      int place,
      QuoteHamiltonian hamiltonian,
      double weight,
      int[] moved) {
    this.rung = rung;
    this.instrument = instrument;
    this.side = side;
    this.arrivalsPerDay = demand.arrivalsPerDay().get(place);
    this.kernel = demand.kernels().get(place);
    this.hamiltonian = hamiltonian;
    this.weightedSize = weight * rung.size();
    this.quantity = side.sign() * rung.size();
    this.pricePerValue = -1 / weightedSize;
    this.markout = demand.markouts().get(place);
    this.movePnl = -side.sign() * markout * weight;
    this.moved = moved;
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

  /** Returns H, for g = w z times {@link Model#utilityRiskAversion}. */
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
   * Returns ζ, the bp by which the price moves against the dealer, for good, after a trade.
   *
   * @since 0.2.0
   */
  public double markout() {
    return markout;
  }

  /**
   * Returns −s ζ, the bp that a trade adds to every price of its underlying. No factor moves.
   *
   * @since 0.2.0
   */
  public double priceMove() {
    return -side.sign() * markout;
  }

  /**
   * Returns m, what the {@link #priceMove} does to the positions and to the trade itself.
   *
   * @param state the state vector before the trade
   * @since 0.2.0
   */
  public double markoutPnl(double[] state) {
    if (markout == 0) {
      return 0;
    }
    double net = 0;
    for (int j : moved) {
      net += state[j];
    }
    return markoutPnl(net);
  }

  /**
   * Returns m from n, the sum of the positions in the underlying and its derivatives before the
   * trade. It is affine in n.
   *
   * @since 0.2.0
   */
  public double markoutPnl(double netPosition) {
    return movePnl * (netPosition + quantity);
  }

  /**
   * Returns the slope of m in one entry of the state: −s ζ w for a position in the same underlying,
   * and otherwise zero.
   *
   * @since 0.2.0
   */
  public double markoutPnlPerUnit(int entry) {
    return Arrays.binarySearch(moved, entry) >= 0 ? movePnl : 0;
  }

  /**
   * Returns p, the offset in bp at which the dealer is indifferent to a trade that would raise θ by
   * the given amount, and whose markout falls on the positions of a state vector.
   *
   * @since 0.2.0
   */
  public double reservationPrice(double valueChange, double[] state) {
    return reservationPrice(markout == 0 ? valueChange : valueChange + markoutPnl(state));
  }

  /**
   * Returns p for a trade that is worth the given amount in all. This leaves out the markout,
   * unless the caller has added its P&amp;L to the change in θ.
   *
   * @since 0.2.0
   */
  public double reservationPrice(double valueChange) {
    return valueChange * pricePerValue;
  }

  /**
   * Returns −1 / (w z), the slope of the {@link #reservationPrice(double)}, which is affine. A
   * solver that splits θ into parts prices one with that method and adds the others with this
   * slope.
   *
   * @since 0.2.0
   */
  public double pricePerValue() {
    return pricePerValue;
  }

  /**
   * Returns the best offset, in bp, for a trade that would raise θ by the given amount, and whose
   * markout falls on the positions of a state vector.
   *
   * @since 0.2.0
   */
  public double offset(double valueChange, double[] state) {
    return hamiltonian.offset(reservationPrice(valueChange, state));
  }

  /**
   * Returns the best offset, in bp, for a trade that would raise θ by the given amount. Like {@link
   * #reservationPrice(double)}, it leaves out the markout.
   */
  public double offset(double valueChange) {
    return hamiltonian.offset(reservationPrice(valueChange));
  }
}
