package io.troymm.analysis.study.result;

import java.util.List;

/**
 * The rate at which each hedge is bought, per minute, against the position in the quoted
 * instrument.
 *
 * @param partnerPosition what the dealer also holds of the second instrument
 */
public record HedgeSchedule(double partnerPosition, List<InstrumentCurve> rates) {}
