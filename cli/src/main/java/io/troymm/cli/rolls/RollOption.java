package io.troymm.cli.rolls;

import io.troymm.api.InvalidInputException;
import io.troymm.carry.events.KnownRolls;
import io.troymm.marketdata.PriceData;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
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
              + " it for every roll, or give none. Default: from the file's contract column, the"
              + " model's calendar, or the prices.")
  private List<String> rolls = new ArrayList<>();

  /** Returns whether any roll is given. */
  public boolean namesRolls() {
    return rolls.stream().anyMatch(roll -> !roll.equals(NONE));
  }

  /** Returns the rolls that are given or, failing that, those that the price file names. */
  public KnownRolls known(PriceData data) {
    if (rolls.isEmpty()) {
      return data.namesContracts()
          ? KnownRolls.contractChanges(data.contractChanges())
          : KnownRolls.unknown();
    }
    if (namesRolls() && rolls.contains(NONE)) {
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
