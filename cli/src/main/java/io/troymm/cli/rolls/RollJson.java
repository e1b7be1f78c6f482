package io.troymm.cli.rolls;

import io.troymm.carry.events.Dislocation;
import io.troymm.carry.events.RollSource;
import io.troymm.cli.output.Json;
import java.time.Instant;
import java.util.List;
import java.util.Locale;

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
