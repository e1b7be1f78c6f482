package io.troymm.config;

import io.troymm.api.InvalidInputException;
import io.troymm.api.plugin.Range;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.DynamicsBuilder;
import io.troymm.solver.InstrumentTerms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads {@code [dynamics]}, or a book's {@code [underlying.NAME]} and {@code [correlation]}. */
final class DynamicsReader {
  private final Section root;
  private final Plugins plugins;
  private final Map<String, InstrumentTerms> terms = new HashMap<>();

  DynamicsReader(Section root, Plugins plugins) {
    this.root = root;
    this.plugins = plugins;
  }

  /** Returns the dynamics, or null after noting why there are none. */
  @Nullable Dynamics read(String unit) {
    boolean single = root.has("dynamics");
    if (single == root.has("underlying")) {
      root.fault(
          "dynamics",
          (single ? "stands beside [underlying]" : "is missing")
              + "; give either [dynamics], or one [underlying.NAME] for each part of a book");
      root.table("correlation");
      return null;
    }
    try {
      return single ? single(root.table("dynamics")) : book(unit);
    } catch (InvalidInputException e) {
      root.table(single ? "dynamics" : "correlation").note(e);
      return null;
    }
  }

  /** Returns the unit and price that an instrument has from its underlying's table, if any. */
  @Nullable InstrumentTerms termsOf(String instrument) {
    return terms.get(instrument);
  }

  private @Nullable Dynamics single(Section section) {
    if (root.has("correlation")) {
      root.fault("correlation", "joins the parts of a book; here, use the keys of [dynamics]");
    }
    Section names = section.table("names");
    Dynamics dynamics = section.plugin(plugins, Service.DYNAMICS);
    return dynamics == null || names.keys().isEmpty()
        ? dynamics
        : Dynamics.builder().include(dynamics, renaming(names, dynamics, "")).build();
  }

  private @Nullable Dynamics book(String unit) {
    DynamicsBuilder book = Dynamics.builder();
    List<Section> correlations = root.tables("correlation");
    Map<String, String> owners = new HashMap<>();
    boolean whole = true;
    for (Section section : root.tables("underlying")) {
      Section names = section.table("names");
      String ownUnit = Objects.requireNonNullElse(section.text("unit"), unit);
      Double price = section.requiredNumber("reference_price", "", Range.POSITIVE);
      Dynamics part = section.plugin(plugins, Service.DYNAMICS);
      if (part == null || price == null) {
        whole = false;
        continue;
      }
      UnaryOperator<String> rename = renaming(names, part, section.name() + "_");
      try {
        book.include(part, rename);
      } catch (InvalidInputException e) {
        names.note(e);
        whole = false;
      }
      variables(part).forEach(name -> owners.put(rename.apply(name), section.name()));
      for (String instrument : part.instruments()) {
        terms.put(rename.apply(instrument), InstrumentTerms.of(ownUnit, price));
      }
    }
    if (!whole) {
      return null;
    }
    correlate(book, correlations, owners);
    return book.build();
  }

  private static void correlate(
      DynamicsBuilder book, List<Section> rows, Map<String, String> owners) {
    Map<List<String>, Double> given = new HashMap<>();
    for (Section row : rows) {
      for (String other : row.keys()) {
        Double value = row.number(other, "", Range.CORRELATION);
        if (value == null) {
          continue;
        }
        given.put(List.of(row.name(), other), value);
        if (!value.equals(given.getOrDefault(List.of(other, row.name()), value))) {
          row.fault(other, "is given twice, with different values");
        } else if (owners.containsKey(other) && owners.get(other).equals(owners.get(row.name()))) {
          row.fault(other, "belongs among the keys of [underlying." + owners.get(other) + "]");
        } else {
          try {
            book.correlation(row.name(), other, value);
          } catch (InvalidInputException e) {
            row.fault(other, String.valueOf(e.getMessage()));
          }
        }
      }
    }
  }

  private static UnaryOperator<String> renaming(Section names, Dynamics dynamics, String prefix) {
    Map<String, String> renamed = new HashMap<>();
    for (String old : names.keys()) {
      String name = names.text(old);
      if (names.knows(old, "instrument or factor", old, variables(dynamics)) && name != null) {
        renamed.put(old, name);
      }
    }
    return old -> renamed.getOrDefault(old, prefix + old);
  }

  private static List<String> variables(Dynamics dynamics) {
    List<String> names = new ArrayList<>(dynamics.instruments());
    names.addAll(dynamics.factors());
    return names;
  }
}
