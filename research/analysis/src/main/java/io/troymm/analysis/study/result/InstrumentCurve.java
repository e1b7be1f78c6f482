package io.troymm.analysis.study.result;

import io.troymm.analysis.sampled.Curve;

/** A curve that belongs to one instrument, given by its index. */
public record InstrumentCurve(int instrument, Curve curve) {}
