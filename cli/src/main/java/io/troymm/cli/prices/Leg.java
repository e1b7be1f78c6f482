package io.troymm.cli.prices;

import io.troymm.analysis.underlying.Underlying;
import java.util.List;
import java.util.stream.Stream;

/** Spot or futures, as the options of price files name them. */
enum Leg {
  SPOT("--spot-"),
  FUTURES("--futures-");

  /** What the options for this leg alone start with. */
  final String prefix;

  Leg(String prefix) {
    this.prefix = prefix;
  }

  /** Returns an underlying's instrument on this leg, or nothing if it has none. */
  String instrument(Underlying underlying) {
    return this == SPOT ? underlying.spot() : underlying.futures().orElse("");
  }

  /** Returns the names by which a value of such an option can pick an underlying. */
  List<String> names(List<Underlying> book) {
    return book.stream()
        .filter(each -> !instrument(each).isEmpty())
        .flatMap(each -> Stream.of(each.name(), instrument(each)))
        .toList();
  }
}
