package io.troymm.analysis.fit;

import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.underlying.Underlying;
import io.troymm.api.InvalidInputException;
import io.troymm.calibration.Calibration;
import io.troymm.calibration.FittedParameter;
import io.troymm.config.ModelFile;
import io.troymm.dynamics.Basis;
import io.troymm.dynamics.Dynamics;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Writes fitted dynamics, with their carry and noise, into a model file.
 *
 * @param referencePrice the underlying's spot price, of which prices are basis points
 * @param span what follows the number of rows in the comment, such as their dates; may be empty
 */
public record DynamicsTables(
    Underlying underlying, Calibration calibration, double referencePrice, String span) {
  private static final String PRICE = "reference_price";

  /** The keys of an underlying's table that are not its plugin's. */
  static final List<String> OWN_KEYS = List.of("type", "names", PRICE, "unit");

  /** Refuses a base whose underlyings cannot be fitted one by one. An error has the key given. */
  public static void requireOwnTables(List<Underlying> underlyings, String key) {
    if (underlyings.size() > 1 && underlyings.get(0).table().isEmpty()) {
      throw new InvalidInputException(
          key, "has several underlyings in one table of dynamics; give each an [underlying.NAME]");
    }
  }

  /**
   * Returns a model with the dynamics of some underlyings, under the names that the base gives to
   * its own. A book's reference price follows that of the first underlying which had the same.
   *
   * @param priceComment stands above each price that is set
   */
  public static ModelFile applyTo(ModelFile base, List<DynamicsTables> fits, String priceComment) {
    ModelFile model = base;
    boolean isPriced = false;
    for (DynamicsTables fit : fits) {
      String own =
          fit.underlying.table().isEmpty() ? PRICE : fit.underlying.dynamicsKey() + "." + PRICE;
      model = fit.withDynamics(model).with(own, fit.referencePrice).withComment(own, priceComment);
      if (!isPriced && price(base, own) == price(base, PRICE)) {
        model = model.with(PRICE, fit.referencePrice);
        isPriced = true;
      }
    }
    return model;
  }

  private static double price(ModelFile file, String key) {
    return ((Number) file.get(key).orElseThrow()).doubleValue();
  }

  private ModelFile withDynamics(ModelFile base) {
    String table = underlying.dynamicsKey();
    Dynamics dynamics = calibration.dynamics();
    Map<String, Object> names = base.table(table + ".names");
    names
        .keySet()
        .removeIf(
            old -> !dynamics.instruments().contains(old) && !dynamics.factors().contains(old));
    Map<String, Object> section = base.table(table);
    section.keySet().retainAll(List.of(PRICE, "unit"));
    section.put("type", calibration.dynamicsId());
    section.putAll(calibration.values());
    if (!names.isEmpty()) {
      section.put("names", names);
    }
    ModelFile model =
        base.with(table, section)
            .withComment(
                table,
                "Fitted to " + NumberText.fixed(calibration.rows(), 0) + " rows" + span + ".");
    if (!underlying.isInBook()) {
      model = model.without("basis");
    } else if (underlying.basis().isPresent()) {
      model = model.without(ModelFile.key("basis", underlying.basis().get()));
    }
    String basisKey = "basis";
    for (Basis basis : dynamics.bases()) {
      String name = dynamics.factors().get(basis.factor());
      basisKey = ModelFile.key("basis", underlying.renaming(base).apply(name));
      model =
          model
              .with(basisKey + ".carry", calibration.carry().level())
              .withComment(basisKey + ".carry", FitTables.carry(calibration.carry()))
              .with(basisKey + "." + Calibration.OBSERVATION_NOISE, calibration.observationNoise());
      Optional<Object> contract = base.get(basisKey + ".contract");
      if (contract.isPresent()) {
        model = model.with(basisKey + ".contract", contract.get());
      }
    }
    for (FittedParameter estimate : calibration.estimates()) {
      boolean isNoise = estimate.name().equals(Calibration.OBSERVATION_NOISE);
      String key = (isNoise ? basisKey : table) + "." + ModelFile.key(estimate.name());
      model = model.withComment(key, FitTables.remark(estimate));
    }
    return model;
  }
}
