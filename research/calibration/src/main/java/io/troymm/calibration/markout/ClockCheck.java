package io.troymm.calibration.markout;

import io.troymm.calibration.markout.FillGroups.Placed;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Looks in the residuals for a markout where none should be: before the fills, or hours away from
 * them. Either suggests that the log and the prices are on different clocks.
 */
final class ClockCheck {
  /** In standard errors. Each is passed by chance in about one tier of a thousand. */
  private static final double BEFORE = 3.7;

  private static final double ELSEWHERE = 4;

  private static final long HALF_HOUR = Duration.ofMinutes(30).toNanos();
  private static final int HALF_HOURS = 28;

  /** The mean move against the dealer over a range of cells, counted from each fill's own. */
  private record Move(long shift, double mean, double z) {}

  private final List<ReturnBlock> residuals;
  private final FillGroups fills;

  /** The moves of each tier in windows that end at its fills, and at whole half hours from them. */
  private final List<Move[]> before = new ArrayList<>();

  private final List<Move[]> elsewhere = new ArrayList<>();

  ClockCheck(List<ReturnBlock> residuals, FillGroups fills, Lags lags, int tiers) {
    this.residuals = residuals;
    this.fills = fills;
    for (int stretch = 0; stretch < lags.stretches(); stretch++) {
      before.add(moves(tiers, lags.to(stretch) * lags.cell, -lags.to(stretch), 0));
    }
    for (int k = -HALF_HOURS; k <= HALF_HOURS; k++) {
      long from = Math.floorDiv(k * HALF_HOUR, lags.cell);
      long to = from + lags.horizon / 2 + 1;
      if (to <= 0 || from >= lags.window()) {
        elsewhere.add(moves(tiers, k * HALF_HOUR, from, to));
      }
    }
  }

  /** Returns the stronger sign, if there is one, that a tier's times are wrong. */
  Optional<String> warning(int tier) {
    Optional<Move> early =
        before.stream()
            .map(moves -> moves[tier])
            .filter(move -> Math.abs(move.z()) > BEFORE)
            .max(Comparator.comparingDouble(move -> Math.abs(move.z())));
    Optional<Move> far =
        elsewhere.stream()
            .map(moves -> moves[tier])
            .filter(move -> move.z() > ELSEWHERE)
            .filter(move -> move.z() > early.map(other -> Math.abs(other.z())).orElse(0.0))
            .max(Comparator.comparingDouble(Move::z));
    return far.map(ClockCheck::aboutZone).or(() -> early.map(ClockCheck::aboutLead));
  }

  private static String aboutZone(Move move) {
    String shift = Lags.spell(Math.abs(move.shift()));
    return String.format(
        Locale.ROOT,
        "the price moves against the dealer by %.2g bp %s %s the fills, so the log and the prices"
            + " may be in different zones; give --fills-zone, or --fills-shift=%s%s",
        move.mean(),
        shift,
        move.shift() < 0 ? "before" : "after",
        move.shift() < 0 ? "-" : "",
        shift);
  }

  private static String aboutLead(Move move) {
    return String.format(
        Locale.ROOT,
        "the price moves %s the dealer by %.2g bp in the %s before the fills. If the log's clock is"
            + " late, correct it with --fills-shift. If these clients follow the price, the move"
            + " between the last price and a fill counts as markout, and finer prices lessen that",
        move.mean() > 0 ? "against" : "in favour of",
        Math.abs(move.mean()),
        Lags.spell(move.shift()));
  }

  private Move[] moves(int tiers, long shift, long from, long to) {
    double[] sums = new double[tiers];
    double[] squares = new double[tiers];
    long[] counts = new long[tiers];
    for (ReturnBlock block : residuals) {
      double[] scores = new double[tiers];
      for (Placed fill : fills.between(block.first - to + 1, block.end() - from)) {
        int tier = fill.group().tier;
        scores[tier] += fill.group().adverse() * block.sum(fill.cell() + from, fill.cell() + to);
        counts[tier] += fill.cell() + from >= block.first ? 1 : 0;
      }
      for (int tier = 0; tier < tiers; tier++) {
        sums[tier] += scores[tier];
        squares[tier] += scores[tier] * scores[tier];
      }
    }
    Move[] moves = new Move[tiers];
    for (int tier = 0; tier < tiers; tier++) {
      double z = squares[tier] > 0 ? sums[tier] / Math.sqrt(squares[tier]) : 0;
      moves[tier] = new Move(shift, sums[tier] / (double) Math.max(1, counts[tier]), z);
    }
    return moves;
  }
}
