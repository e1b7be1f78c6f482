package io.troymm.analysis.fit;

import io.troymm.api.Side;
import io.troymm.calibration.flow.FlowFit;
import io.troymm.calibration.flow.FlowFit.Rate;
import io.troymm.config.ModelFile;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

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
      for (String name : fit.bySize()) {
        table.put(name, sizes.stream().map(size -> value(fit.fit(), name, size)).toList());
      }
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
    for (String tier : fits.stream().map(TierFit::tier).distinct().toList()) {
      model = withMarkouts(model, base, tier);
    }
    return model;
  }

  /** A size that only the other side quoted takes the value of the nearest. */
  private static Object value(FlowFit fit, String name, double size) {
    int rung = nearest(fit.rates().stream().map(Rate::size).toList(), size);
    return Objects.requireNonNull(fit.kernels().get(rung).toMap().get(name));
  }

  private static int nearest(List<Double> sizes, double size) {
    return IntStream.range(0, sizes.size())
        .boxed()
        .min(Comparator.comparingDouble(i -> Math.abs(Math.log(sizes.get(i) / size))))
        .orElseThrow();
  }

  /** A log of quotes says nothing of markouts, so a tier keeps those that it has in the base. */
  private ModelFile withMarkouts(ModelFile model, ModelFile base, String tier) {
    ModelFile kept = model;
    String source = namesake(tier, base.table("flow").keySet()).orElse(tier);
    List<String> keys = MarkoutKeys.keys(tier);
    for (int k = 0; k < keys.size(); k++) {
      String key = keys.get(k);
      Object markout = base.get(MarkoutKeys.keys(source).get(k)).orElse(null);
      if (markout instanceof List<?> values
          && base.get(ModelFile.key("flow", source, "sizes")).orElse(null) instanceof List<?> old) {
        List<Double> oldSizes = old.stream().map(size -> ((Number) size).doubleValue()).toList();
        markout = sizes(tier).stream().map(size -> values.get(nearest(oldSizes, size))).toList();
      }
      if (markout != null) {
        kept = kept.with(key, markout).withComment(key, "From the base, at the nearest sizes.");
      }
    }
    return kept;
  }

  /** Returns the tier of the same name, which in a log may be in another case. */
  static Optional<String> namesake(String tier, Collection<String> tiers) {
    return tiers.contains(tier)
        ? Optional.of(tier)
        : tiers.stream().filter(tier::equalsIgnoreCase).findFirst();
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
    Collection<String> tiers = base.table("flow").keySet();
    return namesake(tier, tiers)
        .or(() -> tiers.stream().findFirst())
        .flatMap(name -> base.get(ModelFile.key("flow", name, "instrument")))
        .map(Object::toString);
  }
}
