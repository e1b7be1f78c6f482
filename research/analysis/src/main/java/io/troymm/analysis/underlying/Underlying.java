package io.troymm.analysis.underlying;

import io.troymm.api.InvalidInputException;
import io.troymm.config.ModelFile;
import io.troymm.dynamics.Basis;
import io.troymm.dynamics.Dynamics;
import io.troymm.solver.Model;
import io.troymm.solver.internal.Books;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One underlying of a model, such as a metal of a book, with its derivative.
 *
 * @param name what users call it, such as {@code gold}; empty if the model has no other
 * @param table the name of its table {@code [underlying.NAME]}, if it has one to itself
 * @param spot its name as an instrument, such as {@code gold_spot}
 * @param futures the name of its derivative
 * @param basis the name of the factor between the two
 */
public record Underlying(
    String name,
    Optional<String> table,
    String spot,
    Optional<String> futures,
    Optional<String> basis) {
  /** Remedies that would apply to every underlying of a book unless they named one. */
  private static final Pattern OPTION = Pattern.compile("(--roll|--\\w+-scale) (?=\\d|TIME|none)");

  /** Returns the underlyings of a model, which the file describes, in order. */
  public static List<Underlying> of(ModelFile file, Model model) {
    Dynamics dynamics = model.dynamics();
    List<String> spots = Books.underlyings(model);
    List<String> tables = List.copyOf(file.table("underlying").keySet());
    List<Underlying> all = new ArrayList<>();
    for (String spot : spots) {
      Optional<String> table =
          tables.size() == spots.size() ? Optional.of(tables.get(all.size())) : Optional.empty();
      Optional<Basis> basis =
          dynamics.bases().stream()
              .filter(each -> dynamics.instruments().get(each.underlying()).equals(spot))
              .findFirst();
      all.add(
          new Underlying(
              spots.size() == 1 ? "" : table.orElse(spot),
              table,
              spot,
              basis.map(each -> dynamics.instruments().get(each.derivative())),
              basis.map(each -> dynamics.factors().get(each.factor()))));
    }
    return List.copyOf(all);
  }

  /** Returns whether the model has other underlyings. */
  public boolean isInBook() {
    return !name.isEmpty();
  }

  /** Returns its instruments: spot, and then any derivative. */
  public List<String> instruments() {
    return Stream.concat(Stream.of(spot), futures.stream()).toList();
  }

  /** Returns the key of the table that has its dynamics. */
  public String dynamicsKey() {
    return table.map(own -> ModelFile.key("underlying", own)).orElse("dynamics");
  }

  /** Returns how a file names each instrument and factor of this underlying's plugin. */
  public UnaryOperator<String> renaming(ModelFile file) {
    Map<String, Object> names = file.table(dynamicsKey() + ".names");
    String prefix = table.map(own -> own + "_").orElse("");
    return old -> names.getOrDefault(old, prefix + old).toString();
  }

  /** Returns a title or a message about this underlying. In a book it and its remedies name it. */
  public String label(String text) {
    if (!isInBook()) {
      return text;
    }
    String scoped = OPTION.matcher(text).replaceAll("$1 " + Matcher.quoteReplacement(name + "="));
    return name + ": " + scoped.replace("--dynamics ", "--set " + dynamicsKey() + ".type=");
  }

  /** Does some work for this underlying, and labels any refusal of its input. */
  public <T> T labelling(Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException e) {
      throw isInBook() ? new InvalidInputException(label(String.valueOf(e.getMessage())), e) : e;
    }
  }
}
