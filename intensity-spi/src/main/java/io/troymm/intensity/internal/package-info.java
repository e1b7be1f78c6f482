/**
 * The service providers of the built-in fill kernels: {@code logistic}, f(δ) = 1 / (1 + exp(α +
 * βδ)), and {@code exponential}, f(δ) = exp(−decay · δ). Both give their logarithms and hazards in
 * closed form, so neither needs finite differences.
 */
package io.troymm.intensity.internal;
