package io.troymm.cli.prices;

import io.troymm.analysis.underlying.Underlying;
import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The values of one option. In a book each may start with the name of an underlying or of an
 * instrument, as in {@code --zone silver=Europe/Athens}, and is then for that alone.
 */
public final class ScopedValues {
  /** The scope of a value that has no name. */
  private static final String ALL = "";

  private final String option;
  private final List<String> names = new ArrayList<>();
  private final Map<String, List<String>> byScope = new HashMap<>();

  /** Sorts an option's values by what they name among some underlyings. */
  public ScopedValues(String option, List<String> texts, Collection<Underlying> underlyings) {
    this.option = option;
    underlyings.stream()
        .filter(Underlying::isInBook)
        .flatMap(each -> Stream.concat(Stream.of(each.name()), each.instruments().stream()))
        .distinct()
        .forEach(names::add);
    for (String text : texts) {
      Optional<String> name =
          names.stream().filter(each -> text.startsWith(each + "=")).findFirst();
      byScope
          .computeIfAbsent(name.orElse(ALL), scope -> new ArrayList<>())
          .add(text.substring(name.map(each -> each.length() + 1).orElse(0)));
    }
  }

  /** Refuses a value that starts with an unknown name, unless it can be meant whole. */
  public ScopedValues requireKnownNames(Predicate<String> isWhole) {
    for (String text : unnamed()) {
      if (!names.isEmpty() && text.contains("=") && !isWhole.test(text)) {
        throw new InvalidInputException(
            option,
            Checks.unknown(
                "underlying or instrument", text.substring(0, text.indexOf('=')), names));
      }
    }
    return this;
  }

  /**
   * Refuses a value for anything but the names given, which are those that the option applies to.
   */
  public ScopedValues requireAmong(Collection<String> allowed) {
    for (String name : names) {
      if (byScope.containsKey(name) && !allowed.contains(name)) {
        throw new InvalidInputException(
            option, "does not apply to " + name + "; it can name " + String.join(", ", allowed));
      }
    }
    return this;
  }

  /** Returns the values that name nothing. */
  public List<String> unnamed() {
    return byScope.getOrDefault(ALL, List.of());
  }

  /** Returns the values for a name. */
  public List<String> named(String name) {
    return name.isEmpty() ? List.of() : byScope.getOrDefault(name, List.of());
  }

  /** Returns the one value that names nothing. */
  Optional<String> shared() {
    return only(unnamed(), "");
  }

  /** Returns the one value for an instrument or, failing that, for its underlying. */
  Optional<String> own(Underlying underlying, String instrument) {
    Optional<String> wider = only(named(underlying.name()), " for " + underlying.name());
    return only(named(instrument), " for " + instrument).or(() -> wider);
  }

  private Optional<String> only(List<String> values, String scope) {
    if (values.size() > 1) {
      throw new InvalidInputException(
          option,
          ("should be specified only once" + scope)
              + (names.isEmpty() || !scope.isEmpty()
                  ? ""
                  : ", or else as NAME=VALUE, with a NAME of " + String.join(", ", names)));
    }
    return values.stream().findFirst();
  }
}
