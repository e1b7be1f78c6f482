package io.troymm.carry.screening;

import io.troymm.carry.events.KnownRolls;
import io.troymm.carry.events.RollSource;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Puts the rolls that the user or the price file states at their rows. */
final class StatedRolls {
  final List<ContractChange> changes = new ArrayList<>();

  /** Rows of another contract, from which the file returns without a roll. */
  final BitSet strays = new BitSet();

  /** The times and dates that were given, and that no two rows lie either side of. */
  final List<String> outside = new ArrayList<>();

  private final GapSeries series;
  private final List<Step> steps;

  StatedRolls(GapSeries series, KnownRolls known, List<Step> steps) {
    this.series = series;
    this.steps = steps;
    TreeSet<Integer> rows = new TreeSet<>();
    for (Instant time : known.times()) {
      add(series.rowAt(time), time.toString(), rows);
    }
    for (LocalDate date : known.dates()) {
      add(largestStepOn(date), date.toString(), rows);
    }
    if (known.source() == RollSource.GIVEN) {
      rows.forEach(this::addGiven);
    } else {
      outside.clear();
      addNamed(List.copyOf(rows));
    }
  }

  private void add(int row, String name, Set<Integer> rows) {
    if (row > 0 && row < series.size()) {
      rows.add(row);
    } else {
      outside.add(name);
    }
  }

  /** A day on which the market is shut gives the first row after it. */
  private int largestStepOn(LocalDate date) {
    int first = series.rowAt(RollWindow.midnight(date));
    int end = series.rowAt(RollWindow.midnight(date.plusDays(1)));
    return steps.stream()
        .filter(step -> step.row() >= first && step.row() < end)
        .max(Comparator.comparingDouble(step -> Math.abs(step.size())))
        .map(Step::row)
        .or(
            () ->
                IntStream.range(Math.max(1, first), end)
                    .boxed()
                    .max(Comparator.comparingDouble(row -> Math.abs(series.move(row)))))
        .orElse(first);
  }

  private void addGiven(int row) {
    Flicker flicker =
        steps.stream()
            .filter(step -> step.flicker().first() <= row && row <= step.flicker().last())
            .max(Comparator.comparingDouble(step -> Math.abs(step.size())))
            .map(Step::flicker)
            .orElse(new Flicker(List.of(row)));
    changes.add(ContractChange.of(row, RollSource.GIVEN, flicker));
  }

  /** Changes that follow each other closely are flicker between two contracts. */
  private void addNamed(List<Integer> rows) {
    int from = 0;
    for (int to = 1; to <= rows.size(); to++) {
      if (to == rows.size() || isSettled(rows.get(to - 1), rows.get(to))) {
        Flicker flicker = new Flicker(rows.subList(from, to));
        if (flicker.endsOnNewContract()) {
          changes.add(ContractChange.of(flicker.bestRow(), RollSource.CONTRACT, flicker));
        } else {
          strays.or(flicker.wrongRows(series.size()));
        }
        from = to;
      }
    }
  }

  /** A weekend may lie between two switches. */
  private boolean isSettled(int change, int next) {
    return series.days(change, next) > Flicker.QUIET_DAYS + 2;
  }
}
