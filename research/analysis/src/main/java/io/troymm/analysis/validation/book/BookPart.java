package io.troymm.analysis.validation.book;

import io.troymm.solver.Model;
import java.util.List;

/**
 * One or two underlyings of a book, as a model of their own.
 *
 * @param holdsBasesFixed whether the model lacks factors and derivatives that they have in the book
 * @param isApproximate whether holding them fixed changed a terminal penalty or a permanent impact
 */
public record BookPart(
    List<String> underlyings, Model model, boolean holdsBasesFixed, boolean isApproximate) {
  /** Returns some underlyings with all that they have in a book. One of them must have clients. */
  static BookPart of(Model book, List<String> underlyings) {
    return new BookPart(
        underlyings, book.toBuilder().restrictTo(underlyings).build(), false, false);
  }

  /** Returns this part with one position for each underlying. */
  BookPart withFixedBases() {
    return model.dimension() == underlyings.size()
        ? this
        : new BookPart(underlyings, FixedBases.of(model), true, FixedBases.isApproximate(model));
  }

  /** Returns a name like {@code gold_spot+silver_spot}. */
  public String name() {
    return String.join("+", underlyings);
  }

  /** Returns the name, and how the part differs from the book. */
  public String label() {
    return name()
        + (underlyings.size() == 1 ? " alone" : "")
        + (holdsBasesFixed ? ", bases fixed" : "");
  }
}
