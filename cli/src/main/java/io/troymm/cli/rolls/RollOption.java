package io.troymm.cli.rolls;

import io.troymm.analysis.underlying.Underlying;
import io.troymm.api.InvalidInputException;
import io.troymm.carry.events.KnownRolls;
import io.troymm.cli.prices.ScopedValues;
import io.troymm.marketdata.PriceData;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** {@code --roll}. A picocli mixin. */
public final class RollOption {
  private static final String NONE = "none";

  /** A time with no offset is in UTC. */
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ISO_DATE_TIME.withZone(ZoneOffset.UTC);

  @Option(
      names = "--roll",
      order = 20,
      paramLabel = "TIME",
      description =
          "When the futures change contract, such as 2024-01-30 or 2024-01-30T09:00 (UTC). Repeat"
              + " it for every roll, or give none. In a book, name the underlying: silver=2026-02-23. Default: from the file's contract column, the"
              + " model's calendar, or the prices.")
  private List<String> rolls = new ArrayList<>();

  /** Returns whether any roll is given. */
  public boolean namesRolls() {
    return rolls.stream().anyMatch(roll -> !roll.equals(NONE) && !roll.endsWith("=" + NONE));
  }

  /** Returns each underlying's rolls: those given or, failing that, those that its file names. */
  public Map<Underlying, KnownRolls> known(Map<Underlying, PriceData> prices) {
    List<Underlying> rolling =
        prices.keySet().stream().filter(each -> each.futures().isPresent()).toList();
    ScopedValues values =
        new ScopedValues("--roll", rolls, prices.keySet())
            .requireKnownNames(text -> false)
            .requireAmong(
                rolling.stream()
                    .flatMap(each -> Stream.of(each.name(), each.futures().orElseThrow()))
                    .toList());
    for (String roll : values.unnamed()) {
      if (prices.size() > 1 && !roll.equals(NONE)) {
        throw new InvalidInputException(
            "--roll",
            "is "
                + roll
                + "; in a book it must name the underlying whose futures roll"
                + rolling.stream()
                    .findFirst()
                    .map(first -> ", as in --roll " + first.name() + "=" + roll)
                    .orElse(""));
      }
    }
    Map<Underlying, KnownRolls> known = new LinkedHashMap<>();
    prices.forEach(
        (underlying, data) -> {
          List<String> own =
              Stream.concat(Stream.of(underlying.name()), underlying.futures().stream())
                  .distinct()
                  .flatMap(name -> values.named(name).stream())
                  .toList();
          known.put(underlying, known(own.isEmpty() ? values.unnamed() : own, data));
        });
    return known;
  }

  private static KnownRolls known(List<String> rolls, PriceData data) {
    if (rolls.isEmpty()) {
      return data.namesContracts()
          ? KnownRolls.contractChanges(data.contractChanges())
          : KnownRolls.unknown();
    }
    if (rolls.contains(NONE) && !rolls.stream().allMatch(NONE::equals)) {
      throw new InvalidInputException("--roll", "is both none and a time; give one or the other");
    }
    List<Instant> times = new ArrayList<>();
    List<LocalDate> dates = new ArrayList<>();
    for (String roll : rolls) {
      try {
        if (roll.contains(":")) {
          times.add(TIME.parse(roll.replace(' ', 'T'), Instant::from));
        } else if (!roll.equals(NONE)) {
          dates.add(LocalDate.parse(roll));
        }
      } catch (DateTimeException e) {
        throw new InvalidInputException(
            ("--roll: is \"" + roll + "\"; write a day like 2024-01-30, a moment like")
                + " 2024-01-30T09:00, or none",
            e);
      }
    }
    return KnownRolls.given(times, dates);
  }
}
