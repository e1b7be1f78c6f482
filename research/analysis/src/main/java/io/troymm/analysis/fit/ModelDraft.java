package io.troymm.analysis.fit;

import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.underlying.Underlying;
import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;
import io.troymm.api.internal.Printable;
import io.troymm.api.plugin.Parameter;
import io.troymm.calibration.Calibration;
import io.troymm.calibration.CorrelationCalibrator;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.dynamics.Basis;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.DynamicsProvider;
import io.troymm.marketdata.PriceSeries;
import io.troymm.solver.ContractCalendar;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The model file to be written: a base, then what was fitted, then every {@code --set}. */
public final class ModelDraft {
  /** One metal's price can double or treble between two fits. */
  private static final double OTHER_ASSET_RATIO = 4;

  private static final String DEFAULT_DYNAMICS = "nested-ou";

  private final boolean isExample;
  private final List<Underlying> underlyings;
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
    underlyings = Underlying.of(base, base.model(plugins));
  }

  /** Returns the underlyings to fit. */
  public List<Underlying> underlyings() {
    DynamicsTables.requireOwnTables(underlyings, "--base");
    Underlying first = underlyings.get(0);
    if (first.table().isPresent() && assigned().get("dynamics").isPresent()) {
      throw new InvalidInputException(
          "--set",
          "a book has no [dynamics]; name the underlying, as in "
              + first.dynamicsKey()
              + ".KEY=VALUE");
    }
    return underlyings;
  }

  /**
   * Returns the plugin to fit: the one that {@code --set} names, or else the one given, or else the
   * default. An underlying of a book that has no derivative keeps the base's in place of those two.
   */
  public DynamicsProvider provider(Underlying underlying, Optional<String> given) {
    String key = underlying.dynamicsKey() + ".type";
    Object id =
        underlying.table().isPresent() && underlying.futures().isEmpty()
            ? base.get(key).orElseThrow()
            : given.orElse(DEFAULT_DYNAMICS);
    return plugins.dynamics(assigned().get(key).orElse(id).toString());
  }

  /** Returns the parameters that {@code --set} holds. */
  public Map<String, Object> held(Underlying underlying, DynamicsProvider provider) {
    ModelFile assigned = assigned();
    Map<String, Object> held = assigned.table(underlying.dynamicsKey());
    held.keySet()
        .removeAll(
            underlying.table().isPresent() ? DynamicsTables.OWN_KEYS : List.of("type", "names"));
    for (String key : held.keySet()) {
      Checks.indexOf(
          "key of " + provider.id(),
          key,
          provider.parameters().stream().map(Parameter::name).toList());
    }
    for (String basis :
        underlying.isInBook()
            ? underlying.basis().stream().toList()
            : assigned.table("basis").keySet()) {
      assigned
          .get(ModelFile.key("basis", basis, Calibration.OBSERVATION_NOISE))
          .ifPresent(noise -> held.put(Calibration.OBSERVATION_NOISE, noise));
    }
    return held;
  }

  /** Returns the futures' calendar, as {@code --set} or else the base gives it. */
  public Optional<ContractCalendar> contract(Underlying underlying) {
    ModelFile assigned = assigned();
    ModelFile file = base;
    for (String basis : assigned.table("basis").keySet()) {
      String key = ModelFile.key("basis", basis, "contract");
      Optional<Object> contract = assignments.apply(base).get(key);
      if (contract.isPresent()) {
        file = file.with(key, contract.get());
      }
    }
    return underlying.basis().flatMap(file.model(plugins)::contract);
  }

  /** Returns the fits with their correlations, of which {@code --set} may hold some. */
  public BookFit correlate(Map<Underlying, PriceFit> fits) {
    if (fits.size() == 1) {
      return new BookFit(fits, List.of());
    }
    CorrelationCalibrator calibrator = CorrelationCalibrator.create();
    fits.forEach((underlying, fit) -> calibrator.add(fit.calibration(), underlying.renaming(base)));
    ModelFile assigned = assigned();
    for (String first : assigned.table("correlation").keySet()) {
      for (Map.Entry<String, Object> held :
          assigned.table(ModelFile.key("correlation", first)).entrySet()) {
        if (!(held.getValue() instanceof Number value)) {
          throw new InvalidInputException(
              "--set " + ModelFile.key("correlation", first, held.getKey()),
              "is " + held.getValue() + "; it must be a number from -1 to 1");
        }
        calibrator.hold(first, held.getKey(), value.doubleValue());
      }
    }
    return new BookFit(fits, calibrator.fit());
  }

  /** Returns the model file, once it is known to load. */
  public ModelFile finish(Optional<BookFit> fit, Optional<List<TierFit>> flow) {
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
  public List<String> otherAssets(ModelFile fitted) {
    List<String> warnings = new ArrayList<>();
    for (Underlying underlying : underlyings) {
      String key =
          (underlying.table().isPresent() ? underlying.dynamicsKey() + "." : "")
              + "reference_price";
      if (!isExample
          && base.get(key).orElse(null) instanceof Number given
          && fitted.get(key).orElse(null) instanceof Number found
          && Math.abs(Math.log(found.doubleValue() / given.doubleValue()))
              >= Math.log(OTHER_ASSET_RATIO)) {
        warnings.add(
            underlying.label(
                "the base's reference_price is %s and the last price is %s, so its name, sizes, costs and ticks, which are kept, may be those of another metal or unit"
                    .formatted(
                        NumberText.plain(given.doubleValue()),
                        NumberText.plain(found.doubleValue()))));
      }
    }
    return warnings;
  }

  /** Says if informed tiers of the base gave way to tiers of other names, with no markout. */
  public Optional<String> lostMarkouts(ModelFile fitted) {
    Set<String> before = base.table("flow").keySet();
    Set<String> after = fitted.table("flow").keySet();
    List<String> lost =
        before.stream()
            .filter(tier -> hasMarkout(base, tier) && FlowTables.namesake(tier, after).isEmpty())
            .toList();
    List<String> bare =
        after.stream()
            .filter(
                tier -> !hasMarkout(fitted, tier) && FlowTables.namesake(tier, before).isEmpty())
            .toList();
    return lost.isEmpty() || bare.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the base's markouts of %s are lost, because the log of quotes has no such tier, and %s %s none; measure them with --fills, or give --set flow.NAME.markout=BP"
                .formatted(
                    String.join(", ", lost),
                    String.join(", ", bare),
                    bare.size() == 1 ? "has" : "have"));
  }

  private static boolean hasMarkout(ModelFile file, String tier) {
    return MarkoutKeys.keys(tier).stream().anyMatch(key -> file.get(key).isPresent());
  }

  /** Returns the base with nothing of what is fitted but for what {@code --set} gives. */
  private ModelFile assigned() {
    ModelFile bare = base.without("basis").with("correlation", Map.of());
    for (Underlying underlying : underlyings) {
      bare = bare.with(underlying.dynamicsKey(), Map.of());
    }
    return assignments.apply(bare);
  }

  private ModelFile withFit(BookFit fit) {
    List<DynamicsTables> tables = new ArrayList<>();
    fit.parts()
        .forEach(
            (underlying, part) -> {
              PriceSeries series = part.data().series();
              int last = series.size() - 1;
              String span = " from " + series.time(0) + " to " + series.time(last);
              tables.add(
                  new DynamicsTables(underlying, part.calibration(), series.spot(last), span));
            });
    ModelFile start = isExample ? exampleFor(fit.parts().values().iterator().next()) : base;
    return CorrelationTables.applyTo(
        DynamicsTables.applyTo(start, tables, "The last spot price."), fit.correlations());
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
