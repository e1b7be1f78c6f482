package io.troymm.analysis.validation;

import io.troymm.analysis.sampled.Curve;
import io.troymm.api.Rung;
import io.troymm.api.Side;
import java.util.List;

/**
 * Every policy beside the optimal one at time 0, as one entry of the flat state moves. In each list
 * of curves the optimal policy comes first.
 *
 * @param variable the instrument or the factor that moves
 * @param isPosition whether that is an instrument
 * @param values each policy's own value less that of the flat state, in bp times the model's unit
 */
public record PolicyProfile(
    String variable,
    boolean isPosition,
    List<Offsets> offsets,
    List<HedgeRates> hedgeRates,
    List<PolicyCurve> values) {
  /** One policy's curve. */
  public record PolicyCurve(String policy, Curve curve) {}

  /** The offsets from mid of one quote, in bp. */
  public record Offsets(Rung rung, Side side, List<PolicyCurve> curves) {}

  /** The rates at which one instrument is bought, in its unit per minute. */
  public record HedgeRates(int instrument, List<PolicyCurve> curves) {}
}
