package io.troymm.analysis.performance;

import io.troymm.simulation.Estimate;
import io.troymm.simulation.Part;
import io.troymm.simulation.Performance;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One number of a {@link Performance}, as tables, JSON and CSV name it.
 *
 * @param group the object that holds it in JSON
 * @param key its name for programs
 * @param label its name for people
 */
public record Statistic(Group group, String key, String label, Estimate estimate) {
  /** A kind of figure. */
  public enum Group {
    /** The P&amp;L as a whole. Its keys stand at the top of the JSON. */
    PNL,
    /** The mean over the standard deviation. Its key stands at the top of the JSON. */
    RATIO,
    /** The mean of each part of the P&amp;L. */
    SPLIT,
    /** The standard deviation of each part. */
    SPLIT_SD,
    /** The mean quantities traded. */
    VOLUME,
    /** Their shares of the whole, from 0 to 1. */
    VOLUME_SHARE;

    /** Returns whether these figures stand alone, and are the ones that are compared. */
    public boolean isHeadline() {
      return this == PNL || this == RATIO;
    }

    /** Returns the name for programs. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Returns the parts of a model's P&amp;L. Without markouts they are those of the first release.
   */
  public static List<Part> parts(Model model) {
    return Stream.of(Part.values())
        .filter(part -> part != Part.MARKOUT || model.hasMarkouts())
        .toList();
  }

  /** Returns every figure, group by group. */
  public static List<Statistic> of(Performance result) {
    List<Statistic> figures = new ArrayList<>(headlines(result));
    List<Part> parts = parts(result.model());
    for (Part part : parts) {
      figures.add(of(Group.SPLIT, part, result.pnlMean(part)));
    }
    for (Part part : parts) {
      figures.add(of(Group.SPLIT_SD, part, result.pnlDeviation(part)));
    }
    Map<String, Estimate> volumes = new LinkedHashMap<>();
    volumes.put("client", result.clientVolume());
    for (Hedge hedge : result.model().hedges()) {
      String name = result.model().layout().instruments().get(hedge.instrument());
      volumes.put(volumes.containsKey(name) ? name + " hedge" : name, result.hedgeVolume(name));
    }
    volumes.forEach((key, volume) -> figures.add(ofVolume(Group.VOLUME, key, volume)));
    volumes.forEach(
        (key, volume) ->
            figures.add(ofVolume(Group.VOLUME_SHARE, key, volume.dividedBy(result.volume()))));
    return figures;
  }

  /** Returns a figure of one part of the P&amp;L. */
  public static Statistic of(Group group, Part part, Estimate estimate) {
    String label =
        switch (part) {
          case SPREAD -> "spread earned";
          case HEDGE_COST -> "hedge cost";
          case SPOT -> "spot risk";
          case BASIS -> "basis";
          case IMPACT -> "permanent impact";
          case TERMINAL_PENALTY -> "terminal penalty";
          case MARKOUT -> "markouts";
        };
    return new Statistic(group, part.name().toLowerCase(Locale.ROOT), label, estimate);
  }

  /** Returns the headline figures of one result less those of another, path by path. */
  public static List<Statistic> differences(Performance result, Performance base) {
    return differences(headlines(result), headlines(base));
  }

  /** Returns each figure less the one in the same place of another list, path by path. */
  public static List<Statistic> differences(List<Statistic> figures, List<Statistic> base) {
    List<Statistic> differences = new ArrayList<>();
    for (Statistic ours : figures) {
      Estimate difference = ours.estimate.minus(base.get(differences.size()).estimate);
      differences.add(new Statistic(ours.group, ours.key, ours.label, difference));
    }
    return differences;
  }

  private static List<Statistic> headlines(Performance result) {
    return List.of(
        new Statistic(Group.PNL, "pnl_mean", "mean", result.pnlMean()),
        new Statistic(Group.PNL, "pnl_sd", "standard deviation", result.pnlDeviation()),
        new Statistic(
            Group.PNL,
            "certainty_equivalent",
            result.model().objective().valueName(),
            result.certaintyEquivalent()),
        new Statistic(Group.RATIO, "sharpe_ratio", "Sharpe ratio", result.sharpeRatio()));
  }

  private static Statistic ofVolume(Group group, String key, Estimate estimate) {
    return new Statistic(group, key, key.equals("client") ? "clients" : key + " hedge", estimate);
  }
}
