package io.troymm.analysis.fit;

import io.troymm.analysis.format.NumberText;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Side;
import io.troymm.calibration.markout.MarkoutFit;
import io.troymm.calibration.markout.Markouts;
import io.troymm.calibration.markout.Markouts.Value;
import io.troymm.config.ModelFile;
import io.troymm.marketdata.FillLog;
import io.troymm.solver.Flow;
import io.troymm.solver.Model;
import io.troymm.solver.Tier;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Writes measured markouts into the tiers of a model file, at those tiers' own sizes.
 *
 * <p>A tier takes the markouts of the log's tier of its name. If the log names no tiers, it takes
 * those of all the fills in its instrument.
 */
public final class MarkoutKeys {
  private static final String KEY = "markout";
  private static final String UNNAMED = "default";
  private static final MathContext DIGITS = new MathContext(4);

  /** A size so many times beyond those that traded is more guessed than measured. */
  private static final double FAR = 3;

  private final FittedMarkouts markouts;
  private final Model model;
  private final boolean bySide;
  private final List<String> warnings = new ArrayList<>();
  private final Set<String> used = new HashSet<>();
  private ModelFile file;

  /**
   * @param model that of the file
   * @param assignments those of {@code --set}; a markout that one of them gives stays
   */
  public MarkoutKeys(
      FittedMarkouts markouts,
      ModelFile file,
      Model model,
      boolean bySide,
      List<String> assignments) {
    this.markouts = markouts;
    this.file = file;
    this.model = model;
    this.bySide = bySide;
    List<String> set = assignments.stream().map(text -> text.split("=", 2)[0].strip()).toList();
    Map<String, List<String>> takers = new LinkedHashMap<>();
    for (Tier tier : model.tiers()) {
      Optional<MarkoutFit.Tier> measured = measured(tier);
      measured.ifPresent(found -> used.add(found.name()));
      if (measured.isEmpty()) {
        warnings.add(
            "tier " + tier.name() + " has no fills in the log, so its markout is as it was");
      } else if (keys(tier.name()).stream().anyMatch(set::contains)) {
        warnings.add("tier " + tier.name() + " keeps the markout of --set, not the measured one");
      } else {
        write(tier, measured.get());
        takers.computeIfAbsent(measured.get().name(), name -> new ArrayList<>()).add(tier.name());
      }
    }
    takers.values().stream()
        .filter(tiers -> tiers.size() > 1)
        .map(
            tiers ->
                "the log does not tell the tiers %s apart, so each takes the mean markouts of them all; name the column of the clients' tiers \"tier\""
                    .formatted(String.join(", ", tiers)))
        .forEach(warnings::add);
    List<String> unused =
        markouts.fits().values().stream()
            .flatMap(fit -> fit.tiers().stream().map(MarkoutFit.Tier::name))
            .filter(name -> !used.contains(name))
            .toList();
    if (!unused.isEmpty()) {
      String problem =
          "the model has no tier for the markouts of %s; its tiers are %s. Give them in --base, or fit them with --flow"
              .formatted(
                  String.join(", ", unused),
                  model.tiers().stream().map(Tier::name).collect(Collectors.joining(", ")));
      if (used.isEmpty()) {
        throw new InvalidInputException("--out", problem);
      }
      warnings.add(problem);
    }
  }

  public ModelFile file() {
    return file;
  }

  /** Returns what was not written, and what was written but is hardly known. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private Optional<MarkoutFit.Tier> measured(Tier tier) {
    MarkoutFit fit = markouts.fits().get(FittedMarkouts.underlying(tier.instrument(), model));
    List<MarkoutFit.Tier> candidates = fit == null ? List.of() : fit.tiers();
    List<String> names =
        new ArrayList<>(List.of(tier.name(), tier.name() + "-" + tier.instrument()));
    if (markouts.log().tiers().stream().allMatch(MarkoutKeys::isUnnamed)) {
      names.addAll(List.of(UNNAMED, UNNAMED + "-" + tier.instrument()));
    }
    return names.stream()
        .flatMap(name -> candidates.stream().filter(each -> each.name().equalsIgnoreCase(name)))
        .findFirst();
  }

  private static boolean isUnnamed(FillLog.Tier tier) {
    return tier.name().equals(UNNAMED)
        || tier.name().equals(UNNAMED + "-" + tier.instrument().orElse(""));
  }

  /** Returns the keys of a tier's markout: that of both sides, the bid's and the ask's. */
  static List<String> keys(String tier) {
    return List.of(
        ModelFile.key("flow", tier, KEY),
        ModelFile.key("flow", tier, "bid", KEY),
        ModelFile.key("flow", tier, "ask", KEY));
  }

  private void write(Tier tier, MarkoutFit.Tier measured) {
    List<String> keys = keys(tier.name());
    keys.forEach(key -> file = file.without(key));
    if (bySide) {
      for (Side side : Side.values()) {
        String key = keys.get(side == Side.BID ? 1 : 2);
        write(key, tier, measured.bySide().getOrDefault(side, measured.bothSides()));
      }
    } else {
      write(keys.get(0), tier, measured.bothSides());
    }
  }

  private void write(String key, Tier tier, Markouts source) {
    boolean isOneNumber = source.sizes().size() == 1 || tier.sizes().size() == 1;
    List<Value> values =
        source.sizes().size() == 1
            ? List.of(source.level())
            : tier.sizes().stream().map(source::level).toList();
    List<Double> numbers =
        values.stream().map(v -> new BigDecimal(v.estimate(), DIGITS).doubleValue()).toList();
    String errors =
        values.stream()
            .map(value -> NumberText.significant(value.standardError(), 2))
            .collect(Collectors.joining(", "));
    file =
        file.with(key, isOneNumber ? numbers.get(0) : numbers)
            .withComment(
                key, "In bp, from %d fills. Standard error: %s.".formatted(source.fills(), errors));
    double least = source.sizes().get(0).size();
    double most = source.sizes().get(source.sizes().size() - 1).size();
    if (tier.sizes().stream().anyMatch(size -> size * FAR < least || size > most * FAR)) {
      warnings.add(
          "%s: the fills have sizes from %s to %s, and some of the tier's sizes are far from those; they take the markout of the nearest"
              .formatted(key, NumberText.significant(least, 3), NumberText.significant(most, 3)));
    }
    double error = source.level().standardError();
    if (2 * error > narrowestOffset(tier)) {
      warnings.add(
          "%s: its standard error of %s bp is over half of the tier's usual offset, so it is too rough to quote on; use more fills or finer prices"
              .formatted(key, NumberText.significant(error, 2)));
    }
  }

  /** Returns the least offset of a dealer who has no risk to price. */
  private double narrowestOffset(Tier tier) {
    return model.flows().stream()
        .filter(flow -> flow.rung().tier().equals(tier.name()))
        .map(Flow::hamiltonian)
        .mapToDouble(hamiltonian -> hamiltonian.offset(0))
        .min()
        .orElseThrow();
  }
}
