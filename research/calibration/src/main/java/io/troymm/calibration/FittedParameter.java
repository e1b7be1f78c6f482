package io.troymm.calibration;

/**
 * The fitted value of one parameter.
 *
 * @param name its key in a model file
 * @param unit the unit of the value and the error; empty for a pure number
 * @param value the estimate
 * @param standardError 0 for a held value, and infinite where the prices say nothing. At a bound,
 *     1.96 of these reach the far end of the 95% interval
 * @param status how far to trust it
 */
public record FittedParameter(
    String name, String unit, double value, double standardError, Status status) {
  /** What the prices said about a parameter. Later releases may add to these. */
  public enum Status {
    /** It is inside its range, and the prices pin it down. */
    ESTIMATED,
    /** The best value is at an end of its range, or of the search. */
    AT_BOUND,
    /** Its standard error is as large as the value, or as a quarter of a finite range. */
    NOT_IDENTIFIED,
    /** It only sets the level of the basis, which went to carry. The error is that of the carry. */
    IN_CARRY,
    /** It was given, or its plugin does not let it be estimated. */
    HELD
  }
}
