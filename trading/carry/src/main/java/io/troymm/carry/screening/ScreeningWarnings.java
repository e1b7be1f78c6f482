package io.troymm.carry.screening;

import io.troymm.carry.events.RollSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Puts the doubts about the rolls into words. */
final class ScreeningWarnings {
  private static final int MOST_NAMED = 4;

  private final GapSeries series;
  private final List<String> warnings = new ArrayList<>();

  ScreeningWarnings(GapSeries series) {
    this.series = series;
  }

  List<String> list() {
    return List.copyOf(warnings);
  }

  void realSteps(List<Step> steps, RollSource source) {
    String reason =
        switch (source) {
          case GIVEN -> "no roll is given there";
          case CONTRACT -> "the file names no new contract there";
          case CALENDAR -> "it does not fit the calendar and the carry as a roll would";
          case INFERRED -> "it does not fit the carry as a roll would";
        };
    add(
        "the gap steps by %s and stays; that is taken as a real move, because "
            + reason
            + ". If the contract changed, give every roll with --roll TIME",
        steps,
        step -> String.format(Locale.ROOT, "%+.0f bp at %s", step.size(), series.time(step.row())));
  }

  void missedWindows(List<RollWindow> windows) {
    add(
        "the contract's calendar expects a roll from %s, and the prices show none: it may be too"
            + " small to see, or the futures may be back-adjusted or of one contract. Give every"
            + " roll with --roll TIME, or --roll none",
        windows, window -> window.opens() + " to " + window.firstNotice());
  }

  void offCalendar(List<ContractChange> changes) {
    add(
        "a roll is inferred at %s, where the contract's calendar expects none; check the model's"
            + " contract, or give every roll with --roll TIME, or --roll none",
        changes, change -> series.time(change.row()).toString());
  }

  void outside(List<String> given) {
    add(
        "the roll given at %s is not between two rows of the prices, and is ignored",
        given, s -> s);
  }

  void late(List<Integer> rows, String takenFor) {
    add(
        "the gap steps at %s, too near the end of the prices to show whether it holds; that is taken"
            + " as "
            + takenFor
            + ". Give every roll with --roll TIME, or --roll none",
        rows,
        row -> series.time(row).toString());
  }

  void moved(List<Step> steps) {
    add(
        "a roll is moved to %s, where the gap steps, from a row nearby where it does not",
        steps, step -> series.time(step.row()).toString());
  }

  void unseen(List<ContractChange> changes, RollSource source) {
    add(
        source == RollSource.GIVEN
            ? "the gap shows no step at the roll given at %s; check its time, which is in UTC, or"
                + " give --roll the date alone"
            : "the file names a new contract at %s, where the gap shows no step; if the contract"
                + " did not change there, give every roll with --roll TIME, or --roll none",
        changes,
        change -> series.time(change.row()).toString());
  }

  void strays(int rows) {
    if (rows > 0) {
      warnings.add(
          "the file changes contract and soon changes back; the rows between are left out: "
              + rows);
    }
  }

  private <T> void add(String sentence, List<T> items, Function<T, String> name) {
    if (!items.isEmpty()) {
      String named = items.stream().limit(MOST_NAMED).map(name).collect(Collectors.joining(", "));
      int more = items.size() - MOST_NAMED;
      warnings.add(sentence.formatted(more > 0 ? named + " and " + more + " more" : named));
    }
  }
}
