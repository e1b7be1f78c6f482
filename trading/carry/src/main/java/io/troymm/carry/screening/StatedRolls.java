package io.troymm.carry.screening;

import io.troymm.carry.events.KnownRolls;
import io.troymm.carry.events.RollSource;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Puts the rolls that the user or the price file states at their rows. */
final class StatedRolls {
  /** The trade date starts at 17:00 in New York, at most this long before the day in UTC. */
  private static final Duration EVENING = Duration.ofHours(3);

  final List<ContractChange> changes = new ArrayList<>();

  /** Rows of another contract, from which the file returns without a roll. */
  final BitSet strays = new BitSet();

  /** The times and dates that were given, and that no two rows lie either side of. */
  final List<String> outside = new ArrayList<>();

  /** The steps to which a roll was moved, from a row nearby that shows none. */
  final List<Step> moved = new ArrayList<>();

  private final GapSeries series;
  private final boolean isIntraday;
  private final List<Step> steps;

  StatedRolls(GapSeries series, OrdinaryMoves moves, KnownRolls known, List<Step> steps) {
    this.series = series;
    isIntraday = moves.rowsPerDay() > 1;
    this.steps = steps;
    TreeSet<Integer> rows = new TreeSet<>();
    for (Instant time : known.times()) {
      add(series.rowAt(time), time.toString(), rows);
    }
    for (LocalDate date : known.dates()) {
      add(largestStepOn(date), date.toString(), rows);
    }
    if (known.source() == RollSource.GIVEN) {
      rows.forEach(row -> addAt(row, RollSource.GIVEN));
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
    Instant midnight = RollWindow.midnight(date);
    int first = series.rowAt(midnight);
    int opens = isIntraday ? series.rowAt(midnight.minus(EVENING)) : first;
    int end = series.rowAt(RollWindow.midnight(date.plusDays(1)));
    return largest(step -> step.row() >= opens && step.row() < end)
        .map(Step::row)
        .or(
            () ->
                IntStream.range(Math.max(1, first), end)
                    .boxed()
                    .max(Comparator.comparingDouble(row -> Math.abs(series.move(row)))))
        .orElse(first);
  }

  /** A roll that misses a step by no more than a spike's length belongs at that step. */
  private void addAt(int row, RollSource source) {
    Optional<Step> own =
        largest(step -> step.flicker().first() <= row && row <= step.flicker().last());
    Optional<Step> near =
        own.isPresent() ? Optional.empty() : largest(step -> isJustBeside(step.flicker(), row));
    near.ifPresent(moved::add);
    Flicker flicker = own.or(() -> near).map(Step::flicker).orElse(new Flicker(List.of(row)));
    changes.add(ContractChange.of(near.map(Step::row).orElse(row), source, flicker));
  }

  private boolean isJustBeside(Flicker step, int row) {
    return row < step.first()
        ? SpikeFinder.isShort(series, row, step.first())
        : SpikeFinder.isShort(series, step.last(), row);
  }

  private Optional<Step> largest(Predicate<Step> among) {
    return steps.stream()
        .filter(among)
        .max(Comparator.comparingDouble(step -> Math.abs(step.size())));
  }

  /** Changes that follow each other closely are flicker between two contracts. */
  private void addNamed(List<Integer> rows) {
    int from = 0;
    for (int to = 1; to <= rows.size(); to++) {
      if (to == rows.size() || isSettled(rows.get(to - 1), rows.get(to))) {
        Flicker flicker = new Flicker(rows.subList(from, to));
        if (to - from == 1) {
          addAt(flicker.first(), RollSource.CONTRACT);
        } else if (flicker.endsOnNewContract()) {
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
