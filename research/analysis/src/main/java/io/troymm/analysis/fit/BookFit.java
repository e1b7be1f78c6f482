package io.troymm.analysis.fit;

import io.troymm.analysis.underlying.Underlying;
import io.troymm.calibration.FittedCorrelation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The fit of each underlying of a model, of which there may be one, and the correlations between
 * them.
 *
 * @param parts in the model's order
 */
public record BookFit(Map<Underlying, PriceFit> parts, List<FittedCorrelation> correlations) {
  /** Returns whether there are several underlyings. */
  public boolean isBook() {
    return parts.size() > 1;
  }

  public boolean converged() {
    return parts.values().stream().allMatch(part -> part.calibration().converged());
  }

  /** Returns whether any correlation was changed to make the matrix valid. */
  public boolean isRepaired() {
    return correlations.stream().anyMatch(FittedCorrelation::isRepaired);
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    parts.forEach(
        (underlying, fit) -> fit.warnings().stream().map(underlying::label).forEach(warnings::add));
    warnings.addAll(CorrelationTables.warnings(correlations));
    return warnings;
  }
}
