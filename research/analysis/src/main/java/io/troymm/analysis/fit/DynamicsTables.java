package io.troymm.analysis.fit;

import io.troymm.analysis.format.NumberText;
import io.troymm.api.InvalidInputException;
import io.troymm.calibration.Calibration;
import io.troymm.calibration.FittedParameter;
import io.troymm.config.ModelFile;
import io.troymm.dynamics.Basis;
import io.troymm.dynamics.Dynamics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Writes fitted dynamics, with their carry and noise, into a model file.
 *
 * @param span what follows the number of rows in the comment, such as their dates; may be empty
 */
public record DynamicsTables(Calibration calibration, String span) {
  /** Refuses a base that is a book. An error has the key given. */
  public static void requireOneUnderlying(ModelFile base, String key) {
    if (base.get("dynamics").isEmpty()) {
      throw new InvalidInputException(
          key, "is a book; calibrate each underlying apart and copy in its [dynamics]");
    }
  }

  /** Returns a model with these dynamics, under the names that the base gives to its own. */
  public ModelFile applyTo(ModelFile base) {
    Dynamics dynamics = calibration.dynamics();
    Map<String, Object> names = base.table("dynamics.names");
    names
        .keySet()
        .removeIf(
            old -> !dynamics.instruments().contains(old) && !dynamics.factors().contains(old));
    Map<String, Object> section = new LinkedHashMap<>(Map.of("type", calibration.dynamicsId()));
    section.putAll(calibration.values());
    if (!names.isEmpty()) {
      section.put("names", names);
    }
    ModelFile model =
        base.with("dynamics", section)
            .withComment(
                "dynamics",
                "Fitted to " + NumberText.fixed(calibration.rows(), 0) + " rows" + span + ".")
            .without("basis");
    String basisKey = "basis";
    for (Basis basis : dynamics.bases()) {
      String name = dynamics.factors().get(basis.factor());
      basisKey = ModelFile.key("basis", names.getOrDefault(name, name).toString());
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
      String key = (isNoise ? basisKey : "dynamics") + "." + ModelFile.key(estimate.name());
      model = model.withComment(key, FitTables.remark(estimate));
    }
    return model;
  }
}
