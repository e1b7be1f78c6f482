package io.troymm.analysis.study.result;

/**
 * The level to which the basis reverts, as the model has it.
 *
 * @param reversion k_D, per day
 * @param volatility σ_D, in bp/√day
 */
public record MeanProcess(double reversion, double volatility) {}
