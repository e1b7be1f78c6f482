package io.troymm.calibration.markout;

import io.troymm.calibration.markout.FillGroups.Group;
import io.troymm.calibration.markout.LagRegression.Contrast;
import io.troymm.calibration.markout.Markouts.Point;
import io.troymm.calibration.markout.Markouts.Size;
import io.troymm.calibration.markout.Markouts.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/** Reads curves and levels from a regression, as means over the fills of some groups. */
record Curves(LagRegression regression, Lags lags) {
  Markouts of(List<Group> groups) {
    List<Point> curve = new ArrayList<>();
    for (int stretch = 0; stretch < lags.stretches(); stretch++) {
      curve.add(new Point(lags.lag(stretch), move(groups, 0, stretch).value()));
    }
    List<Size> sizes = new ArrayList<>();
    List<Contrast> levels = new ArrayList<>();
    for (List<Group> band :
        groups.stream()
            .collect(Collectors.groupingBy(group -> group.band, TreeMap::new, Collectors.toList()))
            .values()) {
      Contrast level = move(band, 0, lags.settled());
      levels.add(level);
      sizes.add(new Size(meanSize(band), fills(band), level.value()));
    }
    Value mean = curve.get(lags.settled()).markout();
    var kriging =
        new SizeKriging(
            sizes.stream().mapToDouble(Size::size).toArray(),
            levels.stream().mapToDouble(level -> level.value().estimate()).toArray(),
            levels.stream()
                .map(level -> levels.stream().mapToDouble(level::covariance).toArray())
                .toArray(double[][]::new),
            mean);
    Value later = move(groups, lags.settled() + 1, lags.stretches() - 1).value();
    return new Markouts(mean, later, curve, sizes, kriging);
  }

  /** Returns the level of some groups less that of others. */
  Value difference(List<Group> groups, List<Group> others) {
    RealVector c = weights(groups, 0, lags.settled()).subtract(weights(others, 0, lags.settled()));
    return regression.contrast(c, Math.min(fills(groups), fills(others))).value();
  }

  /** Returns the mean move from the start of one stretch to the end of another. */
  private Contrast move(List<Group> groups, int first, int last) {
    return regression.contrast(weights(groups, first, last), fills(groups));
  }

  private RealVector weights(List<Group> groups, int first, int last) {
    RealVector weights = new ArrayRealVector(regression.columns());
    for (Group group : groups) {
      double share = (double) group.fills() / (double) fills(groups);
      for (int stretch = first; stretch <= last; stretch++) {
        int cells = lags.to(stretch) - lags.from(stretch);
        weights.setEntry(regression.column(group, stretch), share * cells);
      }
    }
    return weights;
  }

  private static long fills(List<Group> groups) {
    return groups.stream().mapToLong(Group::fills).sum();
  }

  /** Rounding must not turn a single size into its neighbour in the last digit. */
  private static double meanSize(List<Group> band) {
    double least = band.stream().mapToDouble(group -> group.sizes.getMin()).min().orElseThrow();
    double most = band.stream().mapToDouble(group -> group.sizes.getMax()).max().orElseThrow();
    double total = band.stream().mapToDouble(group -> group.sizes.getSum()).sum();
    return Math.max(least, Math.min(most, total / (double) fills(band)));
  }
}
