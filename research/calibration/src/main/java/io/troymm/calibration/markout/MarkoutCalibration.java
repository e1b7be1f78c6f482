package io.troymm.calibration.markout;

import io.troymm.api.InvalidInputException;
import io.troymm.api.Progress;
import io.troymm.api.Side;
import io.troymm.calibration.markout.FillGroups.Group;
import io.troymm.marketdata.FillLog;
import io.troymm.marketdata.FillLog.Fill;
import io.troymm.marketdata.PriceSeries;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.hipparchus.util.ArithmeticUtils;

/**
 * Measures markouts from the fills of a dealer's clients and the prices around them.
 *
 * @since 0.2.0
 */
public final class MarkoutCalibration {
  /** Prices so far beyond the fills are kept, so that a wrong zone can be found. */
  private static final long MARGIN = Duration.ofHours(15).toNanos();

  /** In standard errors: a move or a difference beyond this is not chance. */
  private static final double SIGNIFICANT = 3;

  private static final double MOST_UNPRICED = 0.02;

  private MarkoutCalibration() {}

  /**
   * Measures each tier's markouts.
   *
   * @param tiers every tier that trades one underlying. They are measured together, so that none is
   *     credited with the moves of another
   * @param prices of which spot is used
   * @param horizon the time by which a markout has settled. If it is empty, a minute is taken, or
   *     as much longer as the times of the prices and fills require
   * @throws InvalidInputException if no fill has prices around it, the prices are too few or never
   *     move, or the horizon is shorter than they can show
   */
  public static MarkoutFit fit(
      List<FillLog.Tier> tiers, PriceSeries prices, Optional<Duration> horizon, Progress progress) {
    LongSummaryStatistics span = times(tiers).summaryStatistics();
    if (span.getCount() == 0 || prices.size() < 2) {
      throw new InvalidInputException("a markout needs a fill, and at least two prices");
    }
    var lags = new Lags(prices, times(tiers).reduce(0, ArithmeticUtils::gcd), horizon);
    long margin = Math.max(MARGIN, lags.window() * lags.cell);
    List<ReturnBlock> blocks =
        ReturnBlock.cut(prices, lags, span.getMin() - margin, span.getMax() + margin);
    var fills = new FillGroups(tiers, prices.epochNanos(0), lags, blocks);
    if (fills.priced() == 0) {
      throw new InvalidInputException(
          "no fill has prices around it: the fills run from %s to %s, and the prices from %s to %s"
              .formatted(
                  Instant.EPOCH.plusNanos(span.getMin()),
                  Instant.EPOCH.plusNanos(span.getMax()),
                  prices.time(0),
                  prices.time(prices.size() - 1)));
    }
    if (blocks.stream().flatMapToDouble(b -> Arrays.stream(b.sums)).allMatch(sum -> sum == 0)) {
      throw new InvalidInputException("the spot price never moves around the fills");
    }
    var curves = new Curves(new LagRegression(blocks, fills, lags, progress), lags);
    var clocks = new ClockCheck(blocks, fills, lags, tiers.size());

    List<String> warnings = new ArrayList<>();
    if ((double) fills.unpriced() > MOST_UNPRICED * (double) span.getCount()) {
      warnings.add(
          "%d of %d fills are outside the prices or in a break of them, and are left out; if the market was open then, check --fills-zone"
              .formatted(fills.unpriced(), span.getCount()));
    }
    List<MarkoutFit.Tier> measured = new ArrayList<>();
    for (int t = 0; t < tiers.size(); t++) {
      int index = t;
      String label = "tier " + tiers.get(t).name() + ": ";
      List<Group> own =
          fills.groups.stream().filter(g -> g.tier == index && g.fills() > 0).toList();
      if (own.isEmpty()) {
        warnings.add(label + "none of its fills has prices around it, so it has no markout");
        continue;
      }
      MarkoutFit.Tier tier = measure(tiers.get(t), own, curves);
      measured.add(tier);
      clocks.warning(t).ifPresent(text -> warnings.add(label + text));
      aboutSettling(tier.bothSides(), lags).ifPresent(text -> warnings.add(label + text));
      aboutSides(tier, own, curves).ifPresent(text -> warnings.add(label + text));
    }
    return new MarkoutFit(
        Duration.ofNanos(lags.horizon * lags.cell),
        Duration.ofNanos(lags.cell),
        measured,
        fills.unpriced(),
        warnings);
  }

  private static LongStream times(List<FillLog.Tier> tiers) {
    return tiers.stream().flatMap(tier -> tier.fills().stream()).mapToLong(Fill::epochNanos);
  }

  private static MarkoutFit.Tier measure(FillLog.Tier tier, List<Group> groups, Curves curves) {
    Map<Side, Markouts> bySide = new EnumMap<>(Side.class);
    for (Side side : Side.values()) {
      if (!on(side, groups).isEmpty()) {
        bySide.put(side, curves.of(on(side, groups)));
      }
    }
    return new MarkoutFit.Tier(tier.name(), tier.instrument(), curves.of(groups), bySide);
  }

  private static List<Group> on(Side side, List<Group> groups) {
    return groups.stream().filter(group -> group.side == side).toList();
  }

  private static boolean isSignificant(Markouts.Value value) {
    return Math.abs(value.estimate()) > SIGNIFICANT * value.standardError();
  }

  private static Optional<String> aboutSettling(Markouts markouts, Lags lags) {
    String end = Lags.spell((lags.window() - 1) * lags.cell);
    return Optional.of(markouts.laterChange())
        .filter(MarkoutCalibration::isSignificant)
        .map(
            change ->
                String.format(
                    Locale.ROOT,
                    "the markout has not settled at %s: it moves by another %.2g +/- %.2g bp by %s;"
                        + " try --markout-horizon %s",
                    Lags.spell(lags.horizon * lags.cell),
                    change.estimate(),
                    change.standardError(),
                    end,
                    end));
  }

  private static Optional<String> aboutSides(
      MarkoutFit.Tier tier, List<Group> groups, Curves curves) {
    if (tier.bySide().size() < 2) {
      return Optional.empty();
    }
    return Optional.of(curves.difference(on(Side.BID, groups), on(Side.ASK, groups)))
        .filter(MarkoutCalibration::isSignificant)
        .map(
            difference ->
                String.format(
                    Locale.ROOT,
                    "the sides differ: the bid's markout less the ask's is %.2g +/- %.2g bp;"
                        + " --flow-by-side writes one for each",
                    difference.estimate(),
                    difference.standardError()));
  }
}
