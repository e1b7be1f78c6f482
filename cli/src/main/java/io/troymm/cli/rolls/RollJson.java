package io.troymm.cli.rolls;

import io.troymm.analysis.underlying.Underlying;
import io.troymm.carry.events.Dislocation;
import io.troymm.carry.events.RollSource;
import io.troymm.cli.output.Json;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Rolls and dislocations for programs. */
public final class RollJson {
  private RollJson() {}

  /** Returns an element of {@code rolls}. */
  public static Json roll(Instant time, double jump, RollSource source) {
    return Json.object()
        .put("time", time)
        .put("jump_bp", jump)
        .put("source", source.name().toLowerCase(Locale.ROOT));
  }

  /** Returns the elements of every underlying in one list. In a book, each names its own. */
  public static List<Json> merged(
      Collection<Underlying> underlyings, Function<Underlying, List<Json>> elements) {
    return underlyings.stream()
        .flatMap(each -> elements.apply(each).stream().map(json -> owned(json, each)))
        .toList();
  }

  /** Names the underlying in an object, if it is one of a book. */
  public static Json owned(Json json, Underlying underlying) {
    return underlying.isInBook() ? json.put("underlying", underlying.name()) : json;
  }

  /** Returns the value of {@code dislocations}. */
  public static List<Json> dislocations(List<Dislocation> dislocations) {
    return dislocations.stream()
        .map(
            each ->
                Json.object()
                    .put("start", each.start())
                    .put("end", each.end())
                    .put("peak_bp", each.peak()))
        .toList();
  }
}
