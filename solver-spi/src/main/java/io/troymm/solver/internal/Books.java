package io.troymm.solver.internal;

import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.DynamicsBuilder;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The underlyings of a model, of which a book has several. */
public final class Books {
  private Books() {}

  /** Returns the names of the instruments that are not derivatives, in the model's order. */
  public static List<String> underlyings(Model model) {
    Dynamics dynamics = model.dynamics();
    return IntStream.range(0, model.instrumentCount())
        .filter(i -> dynamics.underlying(i) == i)
        .mapToObj(dynamics.instruments()::get)
        .toList();
  }

  /**
   * Returns a book with no correlation between its underlyings, as separate dealers would see it.
   * The layout stays, so a policy for it can be valued in the book itself.
   */
  public static Model uncorrelated(Model book) {
    Dynamics whole = book.dynamics();
    DynamicsBuilder apart = Dynamics.builder().include(whole, name -> name);
    List<List<String>> parts = new ArrayList<>();
    for (String underlying : underlyings(book)) {
      List<String> drivers = new ArrayList<>(whole.restrictedTo(List.of(underlying)).factors());
      drivers.add(underlying);
      parts.add(drivers);
    }
    List<String> all = parts.stream().flatMap(List::stream).distinct().toList();
    for (int a = 0; a < all.size(); a++) {
      String first = all.get(a);
      List<List<String>> own = parts.stream().filter(part -> part.contains(first)).toList();
      for (String second : all.subList(0, a)) {
        if (own.stream().noneMatch(part -> part.contains(second))) {
          apart.correlation(first, second, 0);
        }
      }
    }
    return book.toBuilder().dynamics(apart.build()).build();
  }
}
