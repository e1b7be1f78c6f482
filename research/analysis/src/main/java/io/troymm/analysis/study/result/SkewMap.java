package io.troymm.analysis.study.result;

import io.troymm.analysis.sampled.Surface;

/**
 * The skew of the policy at one γ, in bp, over the deviation of the basis and the position in it.
 */
public record SkewMap(double riskAversion, Surface skew) {}
