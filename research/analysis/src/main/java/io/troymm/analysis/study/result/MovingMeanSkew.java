package io.troymm.analysis.study.result;

import io.troymm.analysis.sampled.Curve;

/** A flat dealer's skew at a deviation of σ_E, in bp, against σ_D/σ_E. */
public record MovingMeanSkew(Curve skew) {}
