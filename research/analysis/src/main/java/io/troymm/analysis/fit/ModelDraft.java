package io.troymm.analysis.fit;

import io.troymm.analysis.format.NumberText;
import io.troymm.api.Checks;
import io.troymm.api.internal.Printable;
import io.troymm.api.plugin.Parameter;
import io.troymm.calibration.Calibration;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.dynamics.Basis;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.DynamicsProvider;
import io.troymm.marketdata.PriceSeries;
import io.troymm.solver.ContractCalendar;
import io.troymm.solver.Model;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The model file to be written: a base, then what was fitted, then every {@code --set}. */
public final class ModelDraft {
  /** One metal's price can double or treble between two fits. */
  private static final double OTHER_ASSET_RATIO = 4;

  private final boolean isExample;
  private final ModelFile base;
  private final Plugins plugins;
  private final UnaryOperator<ModelFile> assignments;

  /** Starts from a model file, or else from the gold example. */
  public ModelDraft(
      Optional<ModelFile> given, Plugins plugins, UnaryOperator<ModelFile> assignments) {
    this.plugins = plugins;
    this.assignments = assignments;
    isExample = given.isEmpty();
    // Gold's ticks and lots would be wrong for any other price.
    base =
        given.orElseGet(
            () ->
                GoldExample.modelFile()
                    .without("instrument")
                    .without("objective.terminal_penalty"));
    base.model(plugins);
  }

  /** Returns the plugin to fit: the one that {@code --set} names, or else the one given. */
  public DynamicsProvider provider(String id) {
    requireOneUnderlying();
    return plugins.dynamics(assigned().get("dynamics.type").orElse(id).toString());
  }

  /** Returns the parameters that {@code --set} holds. */
  public Map<String, Object> held(DynamicsProvider provider) {
    ModelFile assigned = assigned();
    Map<String, Object> held = assigned.table("dynamics");
    held.remove("type");
    held.remove("names");
    for (String key : held.keySet()) {
      Checks.indexOf(
          "key of " + provider.id(),
          key,
          provider.parameters().stream().map(Parameter::name).toList());
    }
    for (String basis : assigned.table("basis").keySet()) {
      assigned
          .get(ModelFile.key("basis", basis, Calibration.OBSERVATION_NOISE))
          .ifPresent(noise -> held.put(Calibration.OBSERVATION_NOISE, noise));
    }
    return held;
  }

  /** Returns the futures' calendar, as {@code --set} or else the base gives it. */
  public Optional<ContractCalendar> contract() {
    ModelFile assigned = assigned();
    ModelFile file = base;
    for (String basis : assigned.table("basis").keySet()) {
      String key = ModelFile.key("basis", basis, "contract");
      Optional<Object> contract = assignments.apply(base).get(key);
      if (contract.isPresent()) {
        file = file.with(key, contract.get());
      }
    }
    Model model = file.model(plugins);
    return model.dynamics().factors().stream()
        .flatMap(factor -> model.contract(factor).stream())
        .findFirst();
  }

  /** Returns the model file, once it is known to load. */
  public ModelFile finish(Optional<PriceFit> fit, Optional<List<TierFit>> flow) {
    ModelFile model = fit.map(this::withFit).orElse(base);
    if (flow.isPresent()) {
      model = new FlowTables(flow.get()).applyTo(model);
    }
    model = SolverChoice.applyTo(assignments.apply(model), plugins);
    String heading =
        "Written by troy calibrate. Prices are in bp of the reference price, and time is in days.";
    return model.withComment(
        "",
        heading
            + borrowed(fit.isPresent(), flow.isPresent())
                .map(text -> "\nNote: " + text + ".")
                .orElse(""));
  }

  /** Says what comes from the gold example, if anything does. */
  public Optional<String> borrowed(boolean hasPrices, boolean hasFlow) {
    String parts =
        "objective, " + (hasPrices ? "" : "dynamics, ") + (hasFlow ? "" : "client flow, ");
    return isExample
        ? Optional.of(
            ("the model's " + parts + "unit and hedging costs are the gold example's, not fitted;")
                + " give your own with --base MODEL")
        : Optional.empty();
  }

  /** Says if the base was written for prices so different that it is probably another metal's. */
  public Optional<String> otherAsset(ModelFile fitted) {
    double given = base.model(plugins).referencePrice();
    double found = fitted.model(plugins).referencePrice();
    return isExample || Math.abs(Math.log(found / given)) < Math.log(OTHER_ASSET_RATIO)
        ? Optional.empty()
        : Optional.of(
            "the base's reference_price is %s and the last price is %s, so its name, sizes, costs and ticks, which are kept, may be those of another metal or unit"
                .formatted(NumberText.plain(given), NumberText.plain(found)));
  }

  private void requireOneUnderlying() {
    DynamicsTables.requireOneUnderlying(base, "--base");
  }

  /** Returns the base with nothing of what is fitted but for what {@code --set} gives. */
  private ModelFile assigned() {
    return assignments.apply(base.with("dynamics", Map.of()).without("basis"));
  }

  private ModelFile withFit(PriceFit fit) {
    requireOneUnderlying();
    PriceSeries series = fit.data().series();
    int last = series.size() - 1;
    ModelFile priced =
        (isExample ? exampleFor(fit) : base)
            .with("reference_price", series.spot(last))
            .withComment("reference_price", "The last spot price.");
    String span = " from " + series.time(0) + " to " + series.time(last);
    return new DynamicsTables(fit.calibration(), span).applyTo(priced);
  }

  /**
   * Returns the example, named after the prices and with its flow and costs on these instruments.
   */
  private ModelFile exampleFor(PriceFit fit) {
    Dynamics dynamics = fit.calibration().dynamics();
    String underlying = dynamics.instruments().get(dynamics.underlying(0));
    Map<String, Object> hedges = new LinkedHashMap<>(Map.of(underlying, base.table("hedge.spot")));
    for (Basis basis : dynamics.bases()) {
      hedges.put(dynamics.instruments().get(basis.derivative()), base.table("hedge.futures"));
    }
    String file = String.valueOf(fit.data().files().get(0).file().getFileName());
    return base.with("name", Printable.of(file.replaceFirst("(?<=.)\\.\\w+$", "")))
        .with("flow.default.instrument", underlying)
        .withComment("flow.default", "From the gold example: not fitted.")
        .with("hedge", hedges)
        .withComment(ModelFile.key("hedge", underlying), "From the gold example: not fitted.");
  }
}
