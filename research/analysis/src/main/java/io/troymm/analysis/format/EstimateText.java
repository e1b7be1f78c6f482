package io.troymm.analysis.format;

import io.troymm.simulation.Estimate;
import java.util.List;

/** A Monte Carlo estimate for people. */
public final class EstimateText {
  private static final int MOST_DECIMALS = 9;

  private EstimateText() {}

  /** Rounds a number and its error alike, so that the error shows two digits. */
  public static List<String> cells(Estimate estimate, double scale) {
    double value = estimate.value() * scale;
    double error = estimate.standardError() * scale;
    double finest = Math.max(error, Math.abs(value) * 1e-6);
    int decimals = finest == 0 ? 0 : 1 - (int) Math.floor(Math.log10(finest));
    decimals = Math.max(0, Math.min(MOST_DECIMALS, decimals));
    return List.of(NumberText.fixed(value, decimals), NumberText.fixed(error, decimals));
  }
}
