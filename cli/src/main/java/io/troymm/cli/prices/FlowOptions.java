package io.troymm.cli.prices;

import io.troymm.analysis.fit.FittedFlow;
import io.troymm.analysis.fit.TierFit;
import io.troymm.api.ComputationException;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Side;
import io.troymm.calibration.flow.FlowCalibration;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.intensity.KernelProvider;
import io.troymm.marketdata.DecimalMark;
import io.troymm.marketdata.QuoteLog;
import io.troymm.marketdata.QuoteLog.Shown;
import io.troymm.marketdata.ReadOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that fit client flow to a log of quotes. A picocli mixin. */
public final class FlowOptions {
  private static final int ORDER = 400;

  @Option(
      names = "--flow",
      order = ORDER,
      paramLabel = "LOG",
      description = "Fit client flow to a log of tier,size,offset_bp,seconds_shown,fills.")
  private @Nullable Path log;

  @Option(
      names = "--kernel",
      order = ORDER + 1,
      paramLabel = "NAME",
      description = "The fill kernel to fit. Default: logistic.")
  private @Nullable String kernel;

  @Option(
      names = "--kernel-fix",
      order = ORDER + 2,
      paramLabel = "KEY=VALUE",
      description = "Hold a parameter of the kernel, such as alpha=-0.8.")
  private List<String> fixed = new ArrayList<>();

  @Option(
      names = "--kernel-by-size",
      order = ORDER + 3,
      split = ",",
      paramLabel = "KEY",
      description = "Fit a value for each size of these parameters of the kernel, such as beta.")
  private Set<String> bySize = new LinkedHashSet<>();

  @Option(
      names = "--flow-by-side",
      order = ORDER + 4,
      description = "Fit bids and asks apart, and write a markout for each.")
  private boolean bySide;

  @Option(
      names = "--flow-decimal-mark",
      order = ORDER + 5,
      paramLabel = "point|comma",
      description = "How to read a number like 1,234 in the log.")
  private @Nullable DecimalMark decimalMark;

  @Option(
      names = "--flow-part",
      order = ORDER + 6,
      paramLabel = "NAME",
      description = "The sheet of a workbook, or the file in an archive, that holds the log.")
  private @Nullable String part;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  /** Returns whether a log was named. */
  public boolean isGiven() {
    return log != null;
  }

  /** Returns whether bids and asks are to be told apart. */
  public boolean isBySide() {
    return bySide;
  }

  /**
   * Reads the log and fits each of its tiers; empty if no log was named.
   *
   * @param hasFills whether there is a log of fills, to which {@code --flow-by-side} applies too
   */
  public Optional<FittedFlow> fit(Plugins plugins, boolean hasFills) {
    if (log == null) {
      if (kernel != null
          || !fixed.isEmpty()
          || !bySize.isEmpty()
          || (bySide && !hasFills)
          || decimalMark != null
          || part != null) {
        throw new InvalidInputException(
            "--kernel, --kernel-fix, --kernel-by-size, --flow-by-side, --flow-part and --flow-decimal-mark need --flow LOG");
      }
      return Optional.empty();
    }
    KernelProvider provider = plugins.kernel(kernel == null ? "logistic" : kernel);
    QuoteLog quotes =
        QuoteLog.read(
            log,
            ReadOptions.builder()
                .decimalMark(decimalMark)
                .part(part)
                .formats(PriceOptions.formats(command))
                .build());
    List<TierFit> fits = new ArrayList<>();
    for (QuoteLog.Tier tier : quotes.tiers()) {
      List<Optional<Side>> sides =
          bySide
              ? List.of(Optional.of(Side.BID), Optional.of(Side.ASK))
              : List.of(Optional.empty());
      sides.forEach(side -> fits.add(fit(tier, side, provider)));
    }
    return Optional.of(new FittedFlow(quotes.account(), provider, fits));
  }

  private TierFit fit(QuoteLog.Tier tier, Optional<Side> side, KernelProvider provider) {
    List<Shown> shown =
        tier.quotes().stream()
            .filter(quote -> side.isEmpty() || quote.side().equals(side))
            .toList();
    String where = log + ": " + TierFit.label(tier.name(), side) + ": ";
    if (shown.isEmpty()) {
      throw new InvalidInputException(
          where + "no such quotes; --flow-by-side needs a column named side, with bids and asks");
    }
    try {
      return new TierFit(
          tier.name(),
          tier.instrument(),
          side,
          provider,
          FlowCalibration.fit(shown, provider, fixedValues(), bySize));
    } catch (InvalidInputException e) {
      throw new InvalidInputException(where + e.getMessage(), e);
    } catch (ComputationException e) {
      throw new ComputationException(where + e.getMessage(), e);
    }
  }

  /** Values are written as for {@code --set}, so the model file's parser reads them. */
  private Map<String, Object> fixedValues() {
    ModelFile values = ModelFile.parse("", "--kernel-fix");
    for (String assignment : fixed) {
      if (assignment.indexOf('=') <= 0) {
        throw new InvalidInputException(
            "--kernel-fix", "is \"" + assignment + "\"; write one like alpha=-0.8");
      }
      values = values.with(assignment);
    }
    Map<String, Object> byName = new LinkedHashMap<>();
    ((Map<?, ?>) values.get("").orElseThrow())
        .forEach((key, value) -> byName.put(key.toString(), value));
    return byName;
  }
}
