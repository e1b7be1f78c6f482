package io.troymm.calibration;

/**
 * The correlation of the noise of two instruments or factors that belong to different underlyings.
 *
 * @param first the name of one in the book
 * @param second that of the other
 * @param value the correlation for a model. Together, these values are a valid matrix.
 * @param measured what the two series alone gave, which chance can put beyond ±1
 * @param standardError that of what was measured: 0 for a held value, and infinite where the prices
 *     say nothing
 * @param status {@code ESTIMATED}; {@code HELD}, also for that of a basis with another spot; or
 *     {@code NOT_IDENTIFIED} if the error is over 0.5. The value is then 0, unless the matrix needs
 *     another.
 * @since 0.2.0
 */
public record FittedCorrelation(
    String first,
    String second,
    double value,
    double measured,
    double standardError,
    FittedParameter.Status status) {
  /** Returns whether the value had to be changed to make the matrix valid. */
  public boolean isRepaired() {
    return value != (status == FittedParameter.Status.NOT_IDENTIFIED ? 0 : measured);
  }
}
