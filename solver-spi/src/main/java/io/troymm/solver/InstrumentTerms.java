package io.troymm.solver;

import io.troymm.api.Checks;
import java.util.OptionalDouble;

/** How an instrument is counted and traded. Immutable. Solvers use only the reference price. */
public final class InstrumentTerms {
  private final String unit;
  private final double referencePrice;
  private final OptionalDouble tickSize;
  private final OptionalDouble lotSize;
  private final OptionalDouble positionLimit;

  private InstrumentTerms(
      String unit,
      double referencePrice,
      OptionalDouble tickSize,
      OptionalDouble lotSize,
      OptionalDouble positionLimit) {
    this.unit = unit;
    this.referencePrice = Checks.positive("reference_price", referencePrice);
    this.tickSize = tickSize;
    this.lotSize = lotSize;
    this.positionLimit = positionLimit;
  }

  /**
   * Returns terms with no tick, lot or limit. The price is of one unit, in the model's currency.
   */
  public static InstrumentTerms of(String unit, double referencePrice) {
    OptionalDouble none = OptionalDouble.empty();
    return new InstrumentTerms(unit, referencePrice, none, none, none);
  }

  /** Returns these terms with a step between prices. */
  public InstrumentTerms withTickSize(double value) {
    OptionalDouble tick = OptionalDouble.of(Checks.positive("tick_size", value));
    return new InstrumentTerms(unit, referencePrice, tick, lotSize, positionLimit);
  }

  /**
   * Returns these terms with a quantity, a lot or contract, of which hedge orders are multiples.
   */
  public InstrumentTerms withLotSize(double value) {
    OptionalDouble lot = OptionalDouble.of(Checks.positive("lot_size", value));
    return new InstrumentTerms(unit, referencePrice, tickSize, lot, positionLimit);
  }

  /** Returns these terms with a largest position, long or short. */
  public InstrumentTerms withPositionLimit(double value) {
    OptionalDouble limit = OptionalDouble.of(Checks.positive("position_limit", value));
    return new InstrumentTerms(unit, referencePrice, tickSize, lotSize, limit);
  }

  /** Returns the name of the unit of quantity. */
  public String unit() {
    return unit;
  }

  /** Returns the price of which offsets and volatilities are basis points. */
  public double referencePrice() {
    return referencePrice;
  }

  /** Returns the step between prices, if there is one. */
  public OptionalDouble tickSize() {
    return tickSize;
  }

  /** Returns the quantity in a lot or contract, if there is one. */
  public OptionalDouble lotSize() {
    return lotSize;
  }

  /** Returns the largest position, if there is one. */
  public OptionalDouble positionLimit() {
    return positionLimit;
  }
}
