package io.troymm.analysis.fit;

import io.troymm.api.Side;
import io.troymm.calibration.flow.FlowFit.Rate;
import io.troymm.config.ModelFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes fitted tiers into a model file. */
public record FlowTables(List<TierFit> fits) {
  /**
   * Returns a model whose tiers are the fitted ones and no others. A tier for which the log names
   * no instrument takes that of the base's tier of the same name, or else that of its first tier.
   */
  public ModelFile applyTo(ModelFile base) {
    ModelFile model = base.with("flow", Map.of());
    for (TierFit fit : fits) {
      String key = ModelFile.key("flow", fit.tier());
      List<Double> sizes = sizes(fit.tier());
      Map<String, Object> table = new LinkedHashMap<>();
      boolean isAsk = fit.side().equals(Optional.of(Side.ASK));
      if (!isAsk) {
        fit.instrument()
            .or(() -> instrument(base, fit.tier()))
            .ifPresent(name -> table.put("instrument", name));
        table.put("sizes", sizes);
      }
      table.put("arrivals_per_day", sizes.stream().map(size -> rate(fit, size)).toList());
      table.put("type", fit.kernel().id());
      table.putAll(fit.fit().kernel().toMap());
      String at = isAsk ? key + ".ask" : key;
      long fills = fit.fit().rates().stream().mapToLong(Rate::fills).sum();
      model =
          model
              .with(at, table)
              .withComment(
                  at,
                  "Fitted to "
                      + fills
                      + " fills of "
                      + TierFit.label(fit.tier(), fit.side())
                      + ".");
    }
    return model;
  }

  private List<Double> sizes(String tier) {
    return fits.stream()
        .filter(fit -> fit.tier().equals(tier))
        .flatMap(fit -> fit.fit().rates().stream().map(Rate::size))
        .distinct()
        .sorted()
        .toList();
  }

  private static double rate(TierFit fit, double size) {
    return fit.fit().rates().stream()
        .filter(rate -> rate.size() == size)
        .mapToDouble(Rate::arrivalsPerDay)
        .sum();
  }

  private static Optional<String> instrument(ModelFile base, String tier) {
    Map<?, ?> tiers = base.get("flow").orElse(null) instanceof Map<?, ?> table ? table : Map.of();
    Optional<String> model =
        tiers.containsKey(tier)
            ? Optional.of(tier)
            : tiers.keySet().stream().findFirst().map(Object::toString);
    return model
        .flatMap(name -> base.get(ModelFile.key("flow", name, "instrument")))
        .map(Object::toString);
  }
}
