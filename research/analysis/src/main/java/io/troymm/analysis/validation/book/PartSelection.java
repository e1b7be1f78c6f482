package io.troymm.analysis.validation.book;

import io.troymm.dynamics.Dynamics;
import io.troymm.solver.Flow;
import io.troymm.solver.Model;
import io.troymm.solver.grid.GridSolver;
import io.troymm.solver.internal.Books;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Chooses the parts of a book that go to the grid, and says what is left out. */
final class PartSelection {
  static final int MAX_UNDERLYINGS = 8;

  /** Every pair of four underlyings. */
  static final int MAX_PAIRS = 6;

  private final Model book;
  private final GridSolver grid;
  private final List<String> underlyings;

  /** The value a day that clients ask for, by underlying; one with no tier has no entry. */
  private final Map<String, Double> demand = new HashMap<>();

  private final List<BookPart> parts = new ArrayList<>();
  private final List<String> omissions = new ArrayList<>();

  PartSelection(Model book, GridSolver grid) {
    this.book = book;
    this.grid = grid;
    underlyings = Books.underlyings(book);
    Dynamics dynamics = book.dynamics();
    for (Flow flow : book.flows()) {
      String underlying = dynamics.instruments().get(dynamics.underlying(flow.instrument()));
      demand.merge(underlying, flow.weightedDemand(), Double::sum);
    }
    chooseUnderlyings();
    choosePairs();
  }

  /** Returns the underlyings and then the pairs, each in the book's order. */
  List<BookPart> parts() {
    return List.copyOf(parts);
  }

  /** Returns a sentence for each thing that the grid does not check. */
  List<String> omissions() {
    return List.copyOf(omissions);
  }

  private void chooseUnderlyings() {
    List<String> quoted = underlyings.stream().filter(demand::containsKey).toList();
    if (quoted.size() < underlyings.size()) {
      omissions.add(
          "an underlying with no clients is not checked alone: "
              + String.join(", ", underlyings.stream().filter(u -> !quoted.contains(u)).toList()));
    }
    if (quoted.size() > MAX_UNDERLYINGS) {
      omissions.add(
          "of %d underlyings with clients, only the %d with the most demand are checked alone"
              .formatted(quoted.size(), MAX_UNDERLYINGS));
    }
    for (String name : greatest(quoted, MAX_UNDERLYINGS, u -> demand.getOrDefault(u, 0.0))) {
      BookPart whole = BookPart.of(book, List.of(name));
      admit(grid.refusal(whole.model()).isEmpty() ? whole : whole.withFixedBases());
    }
  }

  private void choosePairs() {
    List<List<String>> pairs = new ArrayList<>();
    for (int a = 0; a < underlyings.size(); a++) {
      for (String second : underlyings.subList(a + 1, underlyings.size())) {
        if (demand.containsKey(underlyings.get(a)) || demand.containsKey(second)) {
          pairs.add(List.of(underlyings.get(a), second));
        }
      }
    }
    if (pairs.size() > MAX_PAIRS) {
      omissions.add(
          "of %d pairs with clients, only the %d most strongly correlated are checked"
              .formatted(pairs.size(), MAX_PAIRS));
    }
    for (List<String> pair : greatest(pairs, MAX_PAIRS, this::strength)) {
      admit(BookPart.of(book, pair).withFixedBases());
    }
  }

  private double strength(List<String> pair) {
    List<String> names = book.dynamics().instruments();
    return Math.abs(
        FixedBases.correlation(
            book.dynamics(), names.indexOf(pair.get(0)), names.indexOf(pair.get(1))));
  }

  private void admit(BookPart part) {
    Optional<String> refusal = grid.refusal(part.model());
    if (refusal.isPresent()) {
      omissions.add(part.label() + " is not checked: " + refusal.get());
    } else {
      parts.add(part);
    }
  }

  /** Returns those with the highest scores, in their given order. A tie goes to the earlier. */
  private static <T> List<T> greatest(List<T> all, int count, ToDoubleFunction<T> score) {
    List<T> chosen =
        all.stream().sorted(Comparator.comparingDouble(score).reversed()).limit(count).toList();
    return all.stream().filter(chosen::contains).toList();
  }
}
