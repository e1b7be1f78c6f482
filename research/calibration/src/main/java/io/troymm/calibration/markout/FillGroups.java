package io.troymm.calibration.markout;

import io.troymm.api.InvalidInputException;
import io.troymm.api.Side;
import io.troymm.marketdata.FillLog;
import io.troymm.marketdata.FillLog.Fill;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntToLongFunction;

/** Every fill in the order of time, with its cell and its group: a tier, a side and a size. */
final class FillGroups {
  /** A tier with more sizes has them gathered into {@link #BANDS} of equal ratio. */
  private static final int MAX_SIZES = 12;

  private static final int BANDS = 8;
  private static final int MAX_GROUPS = 240;

  /** The fills of one tier, side and band of sizes. Only those in a block are counted. */
  static final class Group {
    final int index;
    final int tier;
    final Side side;
    final int band;
    final DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();

    Group(int index, int tier, Side side, int band) {
      this.index = index;
      this.tier = tier;
      this.side = side;
      this.band = band;
    }

    long fills() {
      return sizes.getCount();
    }

    /** Returns the sign of a move against the dealer. */
    int adverse() {
      return -side.sign();
    }
  }

  /** One fill. One that is stamped at the time of a price is taken to follow that price. */
  record Placed(long cell, Group group) {}

  private record Key(int tier, Side side, int band) {}

  final List<Group> groups = new ArrayList<>();
  private final List<Placed> placed = new ArrayList<>();

  FillGroups(List<FillLog.Tier> tiers, long origin, Lags lags, List<ReturnBlock> blocks) {
    Map<Key, Group> byKey = new HashMap<>();
    for (int tier = 0; tier < tiers.size(); tier++) {
      DoubleToIntFunction bands = bands(tiers.get(tier).fills());
      for (Fill fill : tiers.get(tier).fills()) {
        Group group =
            byKey.computeIfAbsent(
                new Key(tier, fill.side(), bands.applyAsInt(fill.size())), this::newGroup);
        long cell = Math.floorDiv(fill.epochNanos() - origin, lags.cell);
        placed.add(new Placed(cell, group));
        int block = countBelow(cell + 1, blocks.size(), b -> blocks.get(b).first) - 1;
        if (block >= 0 && cell < blocks.get(block).end()) {
          group.sizes.accept(fill.size());
        }
      }
    }
    placed.sort(Comparator.comparingLong(Placed::cell));
  }

  private Group newGroup(Key key) {
    if (groups.size() == MAX_GROUPS) {
      throw new InvalidInputException(
          "the fills have over %d combinations of tier, side and size; merge some tiers"
              .formatted(MAX_GROUPS));
    }
    var group = new Group(groups.size(), key.tier(), key.side(), key.band());
    groups.add(group);
    return group;
  }

  private static DoubleToIntFunction bands(List<Fill> fills) {
    double[] all = fills.stream().mapToDouble(Fill::size).sorted().toArray();
    double[] distinct = Arrays.stream(all).distinct().toArray();
    if (distinct.length <= MAX_SIZES) {
      return size -> Arrays.binarySearch(distinct, size);
    }
    // A few odd lots must not stretch the bands.
    double least = all[all.length / 100];
    double width = Math.log(all[all.length - 1] / least) / BANDS;
    return size -> Math.max(0, Math.min(BANDS - 1, (int) (Math.log(size / least) / width)));
  }

  /** Returns the fills from one cell up to but not including another. */
  List<Placed> between(long from, long to) {
    IntToLongFunction cells = i -> placed.get(i).cell();
    return placed.subList(
        countBelow(from, placed.size(), cells), countBelow(to, placed.size(), cells));
  }

  long priced() {
    return groups.stream().mapToLong(Group::fills).sum();
  }

  long unpriced() {
    return placed.size() - priced();
  }

  /** Returns how many of some rising values are below a limit, by bisection. */
  private static int countBelow(long limit, int count, IntToLongFunction values) {
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (values.applyAsLong(middle) < limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
