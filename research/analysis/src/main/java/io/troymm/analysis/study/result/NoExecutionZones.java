package io.troymm.analysis.study.result;

import io.troymm.analysis.sampled.Curve;
import java.util.List;

/** Where the policy at one γ does not hedge, against the deviation of the basis. */
public record NoExecutionZones(double riskAversion, List<Zone> zones) {
  /** The positions in the quoted instrument between which one hedge is not traded. */
  public record Zone(int instrument, Curve lower, Curve upper) {}
}
