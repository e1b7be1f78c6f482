package io.troymm.analysis.study.result;

import io.troymm.analysis.sampled.Curve;
import java.util.List;
import java.util.Optional;

/**
 * The mean positions after a flat dealer buys a large trade from a client.
 *
 * @param largestError the largest standard error of any mean
 * @param early a closer look at the start, where the position is shed in a small part of the path
 */
public record Relaxation(
    long paths, double largestError, Optional<MeanPositions> early, MeanPositions whole) {
  /** Each traded position, and their sum, against the time since the trade in some unit. */
  public record MeanPositions(TimeScale timeScale, List<InstrumentCurve> positions, Curve net) {}
}
