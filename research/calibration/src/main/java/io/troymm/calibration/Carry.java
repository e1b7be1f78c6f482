package io.troymm.calibration;

/**
 * The part of the gap between futures and spot that is carry, at the last row.
 *
 * @param accrual the clock on which it accrues
 * @param level its value, in bp
 * @param levelError the standard error of the level
 * @param rate its change for each day on the clock, in bp
 * @param rateError the standard error of the rate
 */
public record Carry(
    Accrual accrual, double level, double levelError, double rate, double rateError) {}
